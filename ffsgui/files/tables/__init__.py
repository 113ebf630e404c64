"""Spreadsheets as people keep them: read sheets, guess a mapping, build the problem."""
