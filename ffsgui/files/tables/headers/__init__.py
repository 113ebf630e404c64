"""Step 3: reads what the words of a header say."""
