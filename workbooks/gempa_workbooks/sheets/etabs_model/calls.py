"""The calls of the ETABS functions on the model that the workbook holds."""

from gempa.text import Text
from gempa_workbooks.document import words
from gempa_workbooks.sheets.space.calls import ModelCalls

LINES = "in_etabs_model"
_STOREYS = "[level:]"


class _EtabsCalls(ModelCalls):
    """Each ends in the names of the storeys, so that its rows are those of the storey table."""

    def floors(self, item: str) -> str:
        return self.of("FLOORS", f'"{item}",{_STOREYS}')

    def static(self, direction: str, item: str, eccentricity: float = 0) -> str:
        return self.under(f"Fx_{direction}", direction, item, eccentricity)

    def under(self, forces: str, direction: str, item: str, eccentricity: float = 0) -> str:
        return self.of("STATIC", f"[{forces}:],{_case(direction, item, eccentricity)},{_STOREYS}")

    def spectral(self, direction: str, item: str, eccentricity: float = 0) -> str:
        design = f"[spectrum:],[R_{direction}],[Ie],[Ie]"
        return self.of("CQC", f'{design},{_case(direction, item, eccentricity)},"","",{_STOREYS}')

    def basis(self, table: str) -> str:
        return self.of("BASIS", f'"{table}",{words(Text("en", "id"))}')


def _case(direction: str, item: str, eccentricity: float) -> str:
    return f'"{direction}","{item}",' + (f"{eccentricity:g}" if eccentricity else '""')


MODEL = _EtabsCalls("ETABS", f"[{LINES}:?]")
