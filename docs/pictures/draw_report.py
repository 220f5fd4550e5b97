"""Prints the manual's page of a report with LibreOffice: python docs/pictures/draw_report.py"""

import subprocess
import tempfile
from pathlib import Path

from PIL import Image, ImageOps

import gempa_workbooks
from gempa.text import Language, Text, say

ON_THE_PAGE = Text("The base shear follows", "Gaya geser dasar dihitung")


def draw(language: Language, folder: Path) -> None:
    book, pdf = folder / f"{language}.xlsx", folder / f"{language}.pdf"
    gempa_workbooks.new(book, example="padang", lang=language, storeys=4)
    gempa_workbooks.report(book, pdf)
    pages = subprocess.check_output(["pdftotext", pdf, "-"], text=True).split("\f")
    page = str(1 + next(n for n, text in enumerate(pages) if say(ON_THE_PAGE, language) in text))
    options = ["-png", "-r", "110", "-f", page, "-l", page, "-singlefile"]
    subprocess.run(["pdftoppm", *options, pdf, folder / "page"], check=True)
    framed = ImageOps.expand(Image.open(folder / "page.png").convert("RGB"), 1, "silver")
    framed.quantize(128).save(Path(__file__).with_name(f"report.{language}.png"), optimize=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        draw("en", Path(scratch))
        draw("id", Path(scratch))
