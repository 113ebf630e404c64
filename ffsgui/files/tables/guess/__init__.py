"""Step 4: guesses what each table and column holds."""
