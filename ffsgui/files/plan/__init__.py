"""A plan as tables, for the workbook, CSV and print."""
