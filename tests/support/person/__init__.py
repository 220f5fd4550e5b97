"""A person at a workbook in LibreOffice, who knows it only by what is on the screen.

`desk` has their hands and eyes, `habits` what they do, and `judging` what they should then see.
"""
