"""Assembling a workbook: from an example, a firm's profile, records or an older workbook."""
