"""What a text model assumes, as the tables of a design basis."""

from collections import Counter
from collections.abc import Callable, Mapping

from gempa.e2k.building import EtabsBuilding
from gempa.e2k.cases import patterns
from gempa.text import Text, joined
from gempa.units import KPA_PER_MPA

Row = tuple[str | float | None, ...]


def _materials(building: EtabsBuilding) -> list[Row]:
    objects = building.layout.objects
    sections = [
        *(frame.section for frame in objects.frames.values()),
        *(area.section for area in objects.areas.values()),
    ]
    return [
        (
            m.name,
            m.E / KPA_PER_MPA,
            m.poisson,
            m.unit_weight,
            m.strength and m.strength / KPA_PER_MPA,
        )
        for m in dict.fromkeys(section.material for section in sections if section)
    ]


def _frames(building: EtabsBuilding) -> list[Row]:
    """A row for each section and set of modifiers."""
    used = Counter(frame.section for frame in building.layout.objects.frames.values())
    return sorted(
        (s.name, s.material.name, s.width, s.depth, count, m.I_major, m.I_minor, m.J, m.weight)
        for s, count in used.items()
        if s and (m := s.modifiers)
    )


def _shells(building: EtabsBuilding) -> list[Row]:
    """Each factor is the least of its three, and that on bending is 0 for a membrane."""
    used = Counter(area.section for area in building.layout.objects.areas.values())
    return sorted(
        (s.name, s.material.name, p.thickness, s.weight, count, min(p.membrane), min(p.bending))
        for s, count in used.items()
        if s and (p := s.plate)
    )


def _loads(building: EtabsBuilding) -> list[Row]:
    """The patterns of gravity load, each with its whole downward load."""
    in_mass = building.mass_source.factors
    in_p_delta = building.p_delta.factors if building.p_delta else {}
    return [
        (
            name,
            pattern.self_weight,
            float(building.weights.of({name: 1.0}).sum()),
            in_mass.get(name, 0.0),
            in_p_delta.get(name, 0.0),
        )
        for name, pattern in patterns(building.file).items()
        if pattern.is_dead or pattern.is_live or name in in_mass or name in in_p_delta
    ]


_FRAME_FACTORS = ("I_major_factor", "I_minor_factor", "J_factor", "weight_factor")
_SHELL_FACTORS = ("membrane_factor", "bending_factor")
TABLES: Mapping[str, tuple[tuple[str, ...], Callable[[EtabsBuilding], list[Row]]]] = {
    "materials": (
        ("name", "E (MPa)", "poisson", "unit_weight (kN/m³)", "strength (MPa)"),
        _materials,
    ),
    "frames": (("name", "material", "b (m)", "h (m)", "count", *_FRAME_FACTORS), _frames),
    "shells": (("name", "material", "t (m)", "weight (kN/m²)", "count", *_SHELL_FACTORS), _shells),
    "loads": (("name", "self_weight", "total (kN)", "mass_factor", "p_delta_factor"), _loads),
}
"""The header of each, and what makes its rows."""


def settings(building: EtabsBuilding) -> Text:
    """The size of the model, its mass source, its floors and its P-delta, in a paragraph."""
    source, objects, model = building.mass_source, building.layout.objects, building.model
    is_added = any(key.startswith("MASS") for entry in objects.points for key in entry.fields)
    masses = [
        text
        for text, is_used in (
            (Text("the elements' own mass", "massa elemen sendiri"), source.has_elements),
            (Text("added masses", "massa tambahan"), source.has_added_mass and is_added),
            (Text("the factored load patterns", "pola beban terfaktor"), source.factors),
        )
        if is_used
    ]
    return Text(
        "The model is from ETABS {version}, with {frames} frames and {areas} areas on {storeys} "
        "storeys. It has {diaphragms} rigid diaphragms. Its mass comes from {masses}. It asks for "
        "{modes} modes, {p_delta} P-delta.",
        "Model berasal dari ETABS {version}, dengan {frames} batang dan {areas} area pada "
        "{storeys} tingkat. Diafragma kakunya ada {diaphragms}. Massanya berasal dari {masses}. "
        "Ragam yang diminta {modes}, {p_delta} P-delta.",
    ).format(
        version=building.file.version,
        frames=len(objects.frames),
        areas=len(objects.areas),
        storeys=len(building.storeys) - 1,
        diaphragms=sum(model.joints[tied[0], 2] > model.levels[0] for tied in model.diaphragms),
        masses=joined(" + ", *masses),
        modes=building.mode_count,
        p_delta=Text("with", "dengan") if building.p_delta else Text("without", "tanpa"),
    )
