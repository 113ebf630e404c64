"""Updating the orders of an open problem from a file, while its shop stays."""
