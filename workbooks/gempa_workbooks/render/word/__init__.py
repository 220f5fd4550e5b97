"""The report. `content/` turns a reading into `blocks`, and `file/` writes those for Word."""
