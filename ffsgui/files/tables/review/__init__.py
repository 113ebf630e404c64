"""Step 5: checks the mappings, asks what rests on a default, and settles which rows are planned."""
