"""A calculation as a document: sections, steps, tables, verdicts and charts. It knows no cell.

These are the words with which a part in `sheets` is written.
"""

from gempa_workbooks.document.book import Book, Part
from gempa_workbooks.document.fields import Belongs, Blank, Choice, Field, FreeText, Number, Rule
from gempa_workbooks.document.formulas import (
    DASH,
    FAIL,
    NOT_CHECKED,
    PASS,
    applied,
    sentence,
    value_of,
    words,
)
from gempa_workbooks.document.items import SAME_CALL, Chart, Column, Series, Weight
from gempa_workbooks.document.names import DIRECTIONS
from gempa_workbooks.document.sheet import Sheet, Shown, Work

__all__ = [
    "DASH",
    "DIRECTIONS",
    "FAIL",
    "NOT_CHECKED",
    "PASS",
    "SAME_CALL",
    "Belongs",
    "Blank",
    "Book",
    "Chart",
    "Choice",
    "Column",
    "Field",
    "FreeText",
    "Number",
    "Part",
    "Rule",
    "Series",
    "Sheet",
    "Shown",
    "Weight",
    "Work",
    "applied",
    "sentence",
    "value_of",
    "words",
]
