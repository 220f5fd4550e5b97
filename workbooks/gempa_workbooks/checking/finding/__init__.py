"""From a grid of cells to entries: the labelled values and table columns of a calculation."""
