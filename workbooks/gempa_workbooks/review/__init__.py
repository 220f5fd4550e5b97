"""Reviewing an ETABS text model as a board would, alone or against a workbook."""
