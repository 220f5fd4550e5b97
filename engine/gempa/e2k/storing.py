"""A text model cut down to what its analysis reads, in pieces that fit a cell."""

import re

from gempa.e2k.records import records

LONGEST_PIECE = 8000
"""Excel's cells hold 32,767 characters, but an array passed through COM only some 8,200."""
_READ = """
PROGRAM UNITS STORY DIAPHRAGM MATERIAL FRAMESECTION SHELLPROP POINT LINE AREA POINTASSIGN LINEASSIGN
AREAASSIGN LOADPATTERN LOADCASE POINTLOAD LINELOAD AREALOAD SHELLUNIFORMLOADSET ACTIVEDOF PDELTA
AUTOMESHOPTIONS AUTORECTMESH MASSSOURCE MASSSOURCELOAD MASSOPTIONS DYNAMICS
"""
_UNREAD_FIELD = re.compile(r'\s(?:FILE|FROMFILE|NOTES|GUID)\s+"[^"]*"')
_SPACES_OR_NAME = re.compile(r'("[^"]*")|\s+')


def pieces(text: str) -> list[str]:
    """Of a model that can be analysed. Joined by line breaks, each line keeps its number.

    Titles, paths and the log of saves are left out, since they name people and clients.
    """
    read, lines = set(_READ.split()), list[str]()
    for line, keyword, rest in records(text):
        if keyword in read:
            lines += ["$"] * (line - 1 - len(lines))
            fields = _UNREAD_FIELD.sub("", f" {rest}")
            lines.append(keyword + _SPACES_OR_NAME.sub(lambda found: found[1] or " ", fields))
    found: list[list[str]] = []
    room = 0
    for line_text in (*lines, "END"):
        if len(line_text) >= room:
            found.append([])
            room = LONGEST_PIECE
        found[-1].append(line_text)
        room -= len(line_text) + 1
    return ["\n".join(piece) for piece in found]
