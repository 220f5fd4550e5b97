"""What the product gave when last reviewed, so that no result changes unnoticed.

These are guards against change and prove nothing right: the other tests do that. After a change
that is meant, run `pytest --repin` and read the difference before committing it.
"""

import json

from support.needs import ROOT

FOLDER = ROOT / "tests" / "pinned"


class Pins:
    def __init__(self, rewrite):
        self.rewrite = rewrite

    def of(self, name, found):
        """The pinned counterpart of `found`, a dictionary. The file has a line for each key."""
        path = FOLDER / f"{name}.json"
        if self.rewrite:
            lines = (
                f"{json.dumps(key)}: {json.dumps(_short(found[key]))}" for key in sorted(found)
            )
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
        return json.loads(path.read_text(encoding="utf-8"))


def _short(value):
    if isinstance(value, list):
        return [_short(item) for item in value]
    return float(f"{value:.9g}") if isinstance(value, float) else value
