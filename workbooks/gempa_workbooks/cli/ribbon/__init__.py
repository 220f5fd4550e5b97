"""Excel's ribbon tab. Its buttons run the same code as the commands."""
