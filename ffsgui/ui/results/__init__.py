"""What runs found: figures, the table of jobs, the list of runs and their curves."""
