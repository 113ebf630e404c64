"""Rerun the paper: the page, and its figures."""
