"""Keeping a copy of a firm's profile, since the folder that IT installs from seldom lasts."""

import os
import tomllib
from pathlib import Path

from gempa.files.reading import read_bytes, read_text
from gempa.files.writing import make_folder, write_together
from gempa.text import folded
from gempa_installer.removal import remove


def keep(profile: Path, folder: Path) -> Path:
    """Copy a valid profile into `folder`, with its logo in the same place relative to it."""
    profile = Path(os.path.abspath(profile))  # noqa: PTH100, a link's own folder is the one meant
    sources = {path: read_bytes(path) for path in (profile, *_logo(profile))}
    root = os.path.commonpath([path.parent for path in sources])
    copies = {folder / path.relative_to(root): data for path, data in sources.items()}
    for copy in copies:
        make_folder(copy.parent)
    write_together(copies, force=True)
    wanted = {place for copy in copies for place in (copy, *copy.parents)}
    remove(*(path for path in sorted(folder.rglob("*"), reverse=True) if path not in wanted))
    return folder / profile.relative_to(root)


def _logo(profile: Path) -> list[Path]:
    """The logo, where the profile names it from its own folder. A full path stays as it is."""
    table = {folded(key): value for key, value in tomllib.loads(read_text(profile)).items()}
    logo = Path(str(table.get("logo", "")).strip())
    return [] if logo.anchor or not logo.name else [Path(os.path.normpath(profile.parent / logo))]
