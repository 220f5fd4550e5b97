"""The functions' answers, in the workbook's language."""

from collections.abc import Mapping

from gempa.frames.capacity import Mechanism
from gempa.frames.model import MemberKind
from gempa.text import Text

STATUSES: Mapping[str, Text] = {
    "complete": Text("complete", "lengkap"),
    "partial": Text("partial", "sebagian"),
}
KINDS: Mapping[str, Text] = {
    MemberKind.COLUMN: Text("column", "kolom"),
    MemberKind.BEAM: Text("beam", "balok"),
    MemberKind.INFILL: Text("wall", "dinding"),
}
MECHANISMS: Mapping[str, Text] = {
    Mechanism.ELASTIC: Text("no hinge", "tanpa sendi"),
    Mechanism.BASE: Text("column feet only", "kaki kolom saja"),
    Mechanism.BEAM: Text("beam sway", "goyangan balok"),
    Mechanism.MIXED: Text("beams and columns", "balok dan kolom"),
    Mechanism.STOREY: Text("storey mechanism", "mekanisme tingkat"),
}
