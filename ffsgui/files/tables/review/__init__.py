"""Step 5: checks that the mappings are complete, and says what they leave out."""
