"""The editors of the problem: jobs, stages, machines, setups and working hours."""
