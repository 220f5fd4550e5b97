"""A linear model of a building in three dimensions, from a grid or from another program."""
