"""The text formats in which the scheduling literature publishes its test instances."""
