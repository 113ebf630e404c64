"""Compiled code. Importing anything here loads numba, so callers import it late."""
