"""`gempa check`: find the wrong cell in somebody else's calculation.

`finding` turns cells into labelled entries, `judging` settles what each entry is and whether it
follows from the others, and `reporting` says so. `checker.check` runs the three.
"""
