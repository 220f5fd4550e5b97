"""Turning a document into files: the only code that knows rows, columns and styles."""
