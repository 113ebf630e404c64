"""Step 1: reads a file into sheets of cells, and cells as numbers and dates."""
