"""The one layer that opens, reads and edits workbook files."""
