"""Step 6: builds the problem that the mappings describe."""
