"""Bringing spreadsheets and other foreign files into the window."""
