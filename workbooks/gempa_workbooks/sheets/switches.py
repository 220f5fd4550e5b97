"""Parts that build nothing. By each, an earlier sheet learns that a later one has a say in it."""

from gempa_workbooks.document import Part

STUDY = Part("with_study")
MIXED = Part("with_mixed")
ALLOWANCES = Part("with_allowances")

ALL = (STUDY, MIXED, ALLOWANCES)
