import pytest

from support.results import flat
from support.verification import PAGE, label


def _plain(value):
    """Without numpy's types, which cannot be passed between the processes that run the tests."""
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return value.tolist() if hasattr(value, "tolist") else value


@pytest.fixture
def verify(record_property, pytestconfig):
    """Assert a value against its reference, and keep both for `docs/verification.md`.

    `case` is (title, source). Give `published` for a value that the source prints, or
    `recomputed` for one worked out from its inputs apart from Gempa; and `rel` or `abs`.
    """

    def check(case, quantity, ours, *, published=None, recomputed=None, rel=0, abs=0):
        assert (published is None) != (recomputed is None), "give exactly one reference"
        kind, reference = (
            ("recomputed", recomputed) if published is None else ("published", published)
        )
        ours, reference = (flat(_plain(value)) for value in (ours, reference))
        assert ours == [
            value if isinstance(value, str | bool) else pytest.approx(value, rel=rel, abs=abs)
            for value in reference
        ], quantity
        if not pytestconfig.getoption("--write-verification"):
            is_listed = f"| {label(quantity)} |" in PAGE.read_text(encoding="utf-8")
            assert is_listed, "run pytest tests/validation --write-verification"
        record_property("verified", (*case, quantity, kind, reference, ours))

    return check
