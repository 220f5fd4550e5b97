"""One of our workbooks after use: what it is, what it gives, and what was changed in it."""
