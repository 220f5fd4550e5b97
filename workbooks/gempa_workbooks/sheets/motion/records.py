"""The sheet of ground motions: each record's measures, and one record's history and spectrum."""

import numpy as np

from gempa.catalogue import motion as q
from gempa.catalogue import site
from gempa.text import Text
from gempa.units import G
from gempa_workbooks.document import Book, Chart, Column, Part, Series, Sheet
from gempa_workbooks.sheets import spectrum
from gempa_workbooks.sheets.motion import matching, record_scaling, suite
from gempa_workbooks.sheets.motion.tripartite import PERIODS, tripartite_chart
from gempa_workbooks.sheets.spectrum import design_Sa

_PERIODS = [PERIODS[0], *(float(f"{T:.3g}") for T in np.geomspace(0.02, PERIODS[1], 60))]
_DESIGN = Text("Design spectrum", "Spektrum desain")


def _measures(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("The records, unscaled", "Rekaman, belum diskalakan"))
    data = [f"[{suite.data_name(number)}:]" for number in suite.numbers(book)]
    measured = suite.measured(book, "measures", data)
    # A time step is refused while its record is empty, so there is nothing else to wait for.
    samples = (column.replace("]", "?]") for column in data)
    peaks = [f'IF([in_record_dt]>0,MAX(MAX({one}),-MIN({one})),"")' for one in samples]
    length = "([record_samples]-1)*[in_record_dt]"
    sheet.table(
        [
            suite.name_column("record_label"),
            Column("record_dt", q.dt, "[in_record_dt]"),
            Column("record_length", q.time, length, heading=Text("Length", "Durasi")),
            Column("record_PGA", q.PGA, peaks, out=True),
            *(
                Column(f"record_{item}", getattr(q, item), measured[item], out=True)
                for item in ("PGV", "PGD", "arias", "duration")
            ),
        ],
        len(data),
    )
    sheet.note(
        Text(
            "Ia: Arias intensity. D5-95: the time in which it grows from 5 to 95 %.",
            "Ia: intensitas Arias. D5-95: selang waktu antara 5 % dan 95 % Ia.",
        )
    )


def _shown_record(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("One record, unscaled", "Satu rekaman, belum diskalakan"))
    suite.say_which(sheet)
    call = f'GM_SPECTRUM({suite.RECORDED_DATA},[shown_dt],[shown_T:],"PSA")'
    sheet.engine_status("shown_PSA@1", call)
    suite.add_array(
        book, "shown_acceleration", f"IFERROR(0+{suite.RECORDED_DATA},0)", suite.rows(book), "0"
    )
    history = [suite.against_time(q.record.label, "shown_acceleration")]
    sheet.charts(Chart(q.acceleration.label, "t (s)", "üg (g)", history), rows=12)

    def curves(record: str, design: str) -> list[Series]:
        return [
            Series(q.record.label, "shown_T", record),
            Series(_DESIGN, "shown_T", design, "dashed"),
        ]

    sheet.charts(
        Chart(q.PSA.label, "T (s)", "PSA (g)", curves("shown_PSA", "shown_design"), False, (0, 4)),
        tripartite_chart(book, curves("shown_PSV", "shown_design_PSV")),
        rows=26,
    )
    sheet.section(
        Text("Its response spectrum, 5 % damping", "Spektrum respons, redaman 5 %"), in_report=False
    )
    to_velocity = f"{G}*[shown_T]/(2*PI())"
    sheet.table(
        [
            Column("shown_T", site.period, values=_PERIODS, out=True),
            Column("shown_PSA", q.PSA, engine=call, out=True, main=True),
            Column("shown_PSV", q.PSV, f"[shown_PSA]*{to_velocity}"),
            Column("shown_SD", q.SD, "[shown_PSV]*[shown_T]/(2*PI())"),
            Column("shown_design", site.Sa, design_Sa("[shown_T]"), heading=_DESIGN, span=2),
            Column("shown_design_PSV", q.PSV, f"[shown_design]*{to_velocity}", hidden=True),
        ],
        len(_PERIODS),
    )


def build(book: Book) -> None:
    suite.add_inputs(book)
    record_scaling.add_inputs(book)
    sheet = book.sheet(Text("Records", "Rekaman"), Text("Ground motions", "Gerak tanah"))
    _measures(book, sheet)
    _shown_record(book, sheet)
    if book.has(MATCHING):
        matching.add_sheet(book)
    record_scaling.add_sheet(book)
    suite.add_data_sheet(book)
    suite.take_from(book, adjusted=book.has(MATCHING))


PART = Part(
    "records",
    build,
    needs=(spectrum.PART,),
    exports="record_factor record_label shown_record shown_dt shown_time",
)
MATCHING = Part("matching", needs=(PART,))
"""A switch: the records are turned and matched before they are scaled."""
