"""Step 2: finds the tables on a sheet, their headers and their rows of data."""
