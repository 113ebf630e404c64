"""The product's own JSON format, `ffsgui/1`: problems, results, and projects that hold both."""
