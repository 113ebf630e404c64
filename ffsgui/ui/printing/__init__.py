"""The plan on paper and in pictures."""
