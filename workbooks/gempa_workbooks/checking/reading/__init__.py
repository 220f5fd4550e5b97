"""Any file as sheets of cells. A report is one sheet, with a row for each line of its text."""
