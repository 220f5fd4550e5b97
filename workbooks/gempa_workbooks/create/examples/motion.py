"""Time history and IDA under artificial records, and the water tower by Duhamel's integral."""

from gempa.sni1726.spectrum import DesignSpectrum
from gempa.text import Text
from gempa_workbooks.create.examples.elf import PADANG
from gempa_workbooks.create.examples.example import Example
from gempa_workbooks.document.fields import Entries

_KN_PER_KIP, _M_PER_FT = 4.4482216152605, 0.3048
_PADANG_SPECTRUM = DesignSpectrum(0.752, 0.8)


def _padang_with_records(project: Text, count: int) -> Entries:
    from gempa.records.artificial import artificial_record

    seeds = range(1, count + 1)
    records = [artificial_record(_PADANG_SPECTRUM, seed, 15, 0.02, 2).record for seed in seeds]
    name = Text("Artificial record, seed {seed}", "Rekaman buatan, seed {seed}")
    site = ("in_site_class", "in_Ss", "in_S1", "in_risk_category", "in_system_x", "in_system_y")
    return {
        **{key: PADANG[key] for key in (*site, "in_storey", "in_elevation", "in_weight")},
        "in_project": project,
        "in_remarks": Text(
            "The artificial records are no real earthquakes. Stiffness and strength are assumed.",
            "Rekaman buatan bukan rekaman gempa sebenarnya. Kekakuan dan kekuatan merupakan "
            "asumsi.",
        ),
        "in_stiffness_x": [160_000, 220_000, 260_000, 320_000],
        "in_yield_shear_x": [2600, 4400, 5600, 6200],
        "in_hardening": 0.02,
        "in_p_delta": "yes",
        "in_record_name": [name.format(seed=seed) for seed in seeds],
        "in_record_dt": [record.dt for record in records],
        **{
            f"in_record_{number}": record.acceleration.round(4).tolist()
            for number, record in enumerate(records, start=1)
        },
    }


def _history() -> Entries:
    project = Text("Four-storey office: time history", "Kantor empat lantai: riwayat waktu")
    return {**_padang_with_records(project, 3), "in_history_drift_limit": 0.04}


def _ida() -> Entries:
    project = Text("Four-storey office: IDA", "Kantor empat lantai: IDA")
    return {**_padang_with_records(project, 7), "in_ida_step": 0.2}


WATER_TOWER: Entries = {
    "in_project": Text("Water tower under a blast", "Menara air akibat beban ledakan"),
    "in_remarks": Text(
        "Textbook, chapter 7, in SI units. It prints 5.15 mm at 0.05 s and 7.25 mm at 0.08 s.",
        "Buku ajar, bab 7, dalam satuan SI. Di buku: 5,15 mm pada 0,05 s dan 7,25 mm pada 0,08 s.",
    ),
    "in_duhamel_mass": round(3 * _KN_PER_KIP / _M_PER_FT, 4),
    "in_duhamel_stiffness": round(2700 * _KN_PER_KIP / _M_PER_FT, 1),
    "in_duhamel_damping": 0.05,
    "in_duhamel_dt": 0.005,
    "in_duhamel_load": [round(19.32 * _KN_PER_KIP * max(5 - abs(n - 5), 0), 3) for n in range(19)],
}

EXAMPLES = (
    Example("history", _history, ("history",)),
    Example("ida", _ida, ("ida",)),
    Example("water-tower", WATER_TOWER, ("duhamel",)),
)
