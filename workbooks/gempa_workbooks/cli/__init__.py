"""The command line and the ribbon: the only code that prints."""

from gempa_workbooks.cli.app import main

__all__ = ["main"]
