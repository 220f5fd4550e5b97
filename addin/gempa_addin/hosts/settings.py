"""The user's own settings: the only place that says which Python serves the add-in."""

import locale
import re
from dataclasses import asdict, dataclass, fields
from pathlib import Path

from gempa.files.writing import write_whole
from gempa.text import Language

FILE_NAME = "gempa.conf"


def folder() -> Path:
    return Path.home() / ".gempa"


@dataclass(frozen=True)
class Settings:
    """Saved as lines of `"KEY","value"` in the system's code page, which is what VBA reads."""

    interpreter_win: str = ""
    interpreter_options: str = ""
    dll_folder: str = ""
    language: Language = "id"
    firm: str = ""

    @classmethod
    def read(cls, place: Path | None = None) -> "Settings":
        """As strictly as the VBA does, so that `gempa doctor` misses whatever Excel misses."""
        try:
            text = ((place or folder()) / FILE_NAME).read_text(locale.getencoding(), "replace")
        except OSError:
            return cls()
        saved = {key.lower(): value for key, value in re.findall(r'(?m)^"(\w+)","(.*)"$', text)}
        language: Language = "en" if saved.pop("language", "").lower() == "en" else "id"
        known = {field.name: saved[field.name] for field in fields(cls) if field.name in saved}
        return cls(**known, language=language)

    def encoded(self) -> bytes:
        text = "".join(f'"{key.upper()}","{value}"\r\n' for key, value in asdict(self).items())
        return text.encode(locale.getencoding())

    def write(self) -> None:
        write_whole(folder() / FILE_NAME, self.encoded(), force=True)
