"""Spreadsheets as people keep them.

The folders are the steps of an import: `sheets`, `locate`, `headers`, `guess`, `review`, `build`. The modules beside
them pass from step to step: the user's `choices`, the `mapping` of each table, and the `findings`.
"""
