"""What each entry is, whether it follows from the others, and why not."""
