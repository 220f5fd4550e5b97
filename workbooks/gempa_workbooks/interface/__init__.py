"""What `gempa_workbooks` offers to a program. The commands call the same."""
