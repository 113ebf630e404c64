"""The spreadsheet table on which every editor is built."""
