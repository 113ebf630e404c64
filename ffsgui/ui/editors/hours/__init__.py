"""The Calendar tab: the clock, weekly shifts, and holidays, downtime and overtime."""
