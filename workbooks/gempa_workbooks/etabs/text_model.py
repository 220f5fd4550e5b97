"""From an ETABS text model to a workbook's inputs."""

from collections.abc import Sequence
from pathlib import Path

from gempa.e2k.building import read_building
from gempa.e2k.storing import pieces
from gempa.errors import InputError
from gempa.files.reading import read_text
from gempa.text import Text, folded
from gempa_workbooks.etabs.report import Imported
from gempa_workbooks.sheets.etabs_model.calls import LINES


def take_model(paths: Sequence[Path], imported: Imported) -> None:
    """Adds the model to what the exported tables gave, if there were any."""
    path, *others = paths
    if others:
        raise InputError(
            str(others[0]), "a workbook holds one model only", "buku kerja hanya memuat satu model"
        )
    building = read_building(path)
    (_, base), *floors = building.storeys.items()
    inputs = imported.inputs
    given = inputs.get("in_storey")
    names = given if isinstance(given, list) else [name for name, _ in reversed(floors)]
    listed = [folded(str(name)) for name in names]
    elevations = {folded(name): round(z - base, 9) for name, z in building.file.elevations.items()}
    strangers = [name for name in listed if name not in elevations]
    if odd := ", ".join([*strangers, *(name for name, _ in floors if folded(name) not in listed)]):
        raise InputError(
            str(path),
            f"is not the model that the tables came from: only one of them has the storeys {odd}",
            f"bukan model asal tabel-tabel itu: tingkat {odd} hanya ada di salah satunya",
        )
    storeys = {"in_storey": [*names], "in_elevation": [elevations[name] for name in listed]}
    if lacking := {name: column for name, column in storeys.items() if name not in inputs}:
        what = Text("Storeys, from the text model", "Tingkat, dari model teks")
        imported.take_from_text(lacking, what, path, "STORY")
    # Left blank, they come from the model, and not from the workbook's earlier building.
    inputs.setdefault("in_weight", [])
    inputs |= {LINES: [*pieces(read_text(path))], "in_etabs_file": path.name}
    imported.tell(
        f"The workbook holds {path.name} and analyses it; that fills the inputs left blank.",
        f"Buku kerja menyimpan {path.name} dan menganalisisnya; hasilnya mengisi masukan kosong.",
    )
