"""ETABS' text models, .e2k and .$et, of versions 9 to 23."""

from pathlib import Path


def is_text_model(path: Path) -> bool:
    return path.suffix.lower() in (".e2k", ".$et")
