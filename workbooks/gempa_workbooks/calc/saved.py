from gempa_workbooks.xlsx.saved_cells import SavedValues

__all__ = ["SavedValues"]
