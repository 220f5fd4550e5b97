"""`gempa check`: find the wrong cell in somebody else's calculation.

`reading` makes any file sheets of cells. `finding` turns those into labelled entries, with what
`workings` has parsed. `scope` parts them into cases. For each, `solver` settles what an entry is
and whether it follows, by what `topics` declares, and `reporting` says so. `calculation` runs them.
"""
