"""Settling what each entry is, and whether it follows from the others. It names no quantity."""
