"""The findings: for the terminal, as JSON and in a marked copy."""
