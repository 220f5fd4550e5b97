"""Write, calculate, check and report on Gempa's workbooks from a program, as the commands do."""

from typing import TYPE_CHECKING

from gempa.lazy import on_first_use

if TYPE_CHECKING:
    from gempa_workbooks.interface.calculating import calculate
    from gempa_workbooks.interface.checking import check
    from gempa_workbooks.interface.creating import new
    from gempa_workbooks.interface.reporting import report
    from gempa_workbooks.saved.results import Results
else:
    __getattr__, __dir__ = on_first_use(__name__)

__all__ = ["Results", "calculate", "check", "new", "report"]
