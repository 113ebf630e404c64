"""The whole problem as a workbook that people can edit, and that reads back to an equal problem."""
