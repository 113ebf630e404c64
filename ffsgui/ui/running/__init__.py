"""Choosing how to search, and searching on a worker thread."""
