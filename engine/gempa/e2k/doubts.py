"""What a model has that has never been compared with ETABS' own results."""

from collections.abc import Iterator

from gempa.e2k import cases
from gempa.e2k.building import EtabsBuilding
from gempa.space.model import TOLERANCE
from gempa.text import Text, joined

_NOT_COMPARED = Text(
    "Gempa has never been compared with ETABS on what this model has: {features}",
    "Gempa belum pernah dibandingkan dengan ETABS untuk yang ada di model ini: {features}",
)
_LOOSE = Text(
    "No member joins {count} objects to a support, so they count as mass alone; the first: {first}",
    "{count} objek tidak terhubung ke tumpuan, jadi hanya dihitung massanya; yang pertama: {first}",
)


def doubts(building: EtabsBuilding) -> list[Text]:
    found = []
    if features := [feature for feature, is_there in _features(building) if is_there]:
        found.append(_NOT_COMPARED.format(features=joined("; ", *features)))
    if loose := building.loose_objects:
        found.append(_LOOSE.format(count=len(loose), first=loose[0]))
    return found


def _features(building: EtabsBuilding) -> Iterator[tuple[Text, bool]]:
    file, layout = building.file, building.layout
    frames = [(frame, frame.section) for frame in layout.frames.frames if frame.section]
    shells = [(area, area.area.section) for area in layout.areas if area.area.section]
    walls = [area for area, _ in shells if area.is_wall]
    on_walls = {
        j for a, js in zip(layout.areas, layout.area_joints, strict=True) if a.is_wall for j in js
    }
    yield Text("a whole building with walls", "gedung utuh dengan dinding geser"), bool(walls)
    yield Text("openings in walls", "bukaan di dinding"), any(area.region.holes for area in walls)
    yield (
        Text("joints tied to the edges of walls", "joint yang diikat ke tepi dinding"),
        any(tie.start in on_walls and tie.end in on_walls for tie in layout.ties),
    )
    yield (
        Text("sloping slabs", "pelat miring"),
        any(not area.is_wall and not area.area.is_level for area, _ in shells),
    )
    yield Text("thick shells", "shell tebal"), any(section.plate.is_thick for _, section in shells)
    yield Text("drop panels", "drop panel"), any(section.kind == "DROP" for _, section in shells)
    yield Text("braces", "bresing"), any(frame.kind == "BRACE" for frame, _ in frames)
    yield (
        Text("sections that are not rectangles", "penampang selain persegi"),
        any(section.shape != "RECTANGULAR" for _, section in frames),
    )
    yield (
        Text("insertion points off the top centre", "titik sisip selain tengah atas"),
        any(
            frame.entry.flag("TRANSFORMSTIFF")
            and (
                frame.entry.number("CARDINALPT", 10) not in (5, 8, 10)
                or any(key.startswith("OFFSET") for key in frame.entry.fields)
            )
            for frame, _ in frames
        ),
    )
    yield (
        Text("masses on joints", "massa pada joint"),
        any(key.startswith("MASS") for entry in layout.objects.points for key in entry.fields),
    )
    modal = cases.modal_case(file)
    yield (
        Text("Ritz modes, found here as eigenmodes", "ragam Ritz, di sini dihitung sebagai eigen"),
        "RITZ" in modal.word("TYPE", "") + modal.word("MODETYPE", ""),
    )
    yield (
        Text("P-delta from the mass", "P-delta berdasarkan massa"),
        bool(building.p_delta and building.p_delta.is_from_mass),
    )
    yield Text("US units", "satuan Amerika"), file.units[1].upper() in ("IN", "FT")
    yield (
        Text("joints above the top storey", "joint di atas tingkat teratas"),
        bool(layout.joints[:, 2].max() > max(file.elevations.values()) + TOLERANCE),
    )
