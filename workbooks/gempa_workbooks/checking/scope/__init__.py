"""Settled before anything is judged: which code a file follows, and which cases it holds."""
