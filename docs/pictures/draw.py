"""Prints the manual's pictures with LibreOffice and poppler: python docs/pictures/draw.py"""

import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image, ImageOps

import gempa_workbooks
from gempa.text import Language, Text, say

DRIFTING = {"in_displacement_x": [41, 35, 25, 11]}
PICTURES = {
    # What is typed beside the Padang office, words on the page, and the share of it to keep.
    "input": ({}, Text("Structural system", "Sistem struktur"), 0.58),
    "elf": ({}, Text("Vertical distribution", "Distribusi vertikal"), 0.7),
    "drift": (DRIFTING, Text("System, drift and", "Sistem, simpangan, dan"), 0.94),
}


def run(*command: object) -> str:
    words = [str(word) for word in command]
    return subprocess.run(words, check=True, capture_output=True, text=True, timeout=300).stdout


def draw(name: str, language: Language, folder: Path) -> None:
    typed, words, share = PICTURES[name]
    book, pdf, profile = folder / "book.xlsx", folder / "book.pdf", folder / "profile"
    choices = {"example": "padang", "sheets": ["checks"], "lang": language, "storeys": 8}
    gempa_workbooks.new(book, inputs={"in_remarks": None, **typed}, force=True, **choices)
    user = f"-env:UserInstallation={profile.as_uri()}"
    run("soffice", user, "--headless", "--convert-to", "pdf", "--outdir", folder, book)
    pages = run("pdftotext", pdf, "-").split("\f")
    page = 1 + next(n for n, text in enumerate(pages) if say(words, language) in text)
    run("pdftoppm", "-png", "-r", 130, "-f", page, "-l", page, "-singlefile", pdf, folder / "page")
    whole = Image.open(folder / "page.png").convert("RGB")
    kept = whole.crop((0, 0, whole.width, int(share * whole.height)))
    trimmed = ImageOps.expand(kept.crop(ImageOps.invert(kept).getbbox()), 12, "white")
    trimmed.quantize(128).save(Path(__file__).with_name(f"{name}.{language}.png"), optimize=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        install = ("install", "--libreoffice", "--profile", Path(scratch, "profile"))
        run(sys.executable, "-m", "gempa_workbooks", *install)
        for picture in PICTURES:
            draw(picture, "en", Path(scratch))
            draw(picture, "id", Path(scratch))
