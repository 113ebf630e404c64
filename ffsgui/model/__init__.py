"""The shop, its rules and its schedules, in plain Python."""
