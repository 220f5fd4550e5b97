"""Settings of Windows and Office that stop the add-in, although its Python starts from a shell."""

import os
import sys
from collections.abc import Iterator
from pathlib import PureWindowsPath

from gempa.text import Text

_NO_CHILD_PROCESSES = "d4f940ab-401b-4efc-aadc-ad5f3c50688a"
_STOPPING = ("1", "6")
"""Of a Defender rule's states: block, and warn."""
_DEFENDER = (
    r"HKLM\Software\Policies\Microsoft\Windows Defender",
    r"HKLM\Software\Microsoft\Windows Defender",
)
_OFFICE = (
    r"HKLM\Software\Policies\Microsoft\Office\16.0",
    r"HKCU\Software\Policies\Microsoft\Office\16.0",
    r"HKCU\Software\Microsoft\Office\16.0",
)
"""A policy comes before the user's own choice."""
_NO_UNSIGNED_MACROS = (3, 4)
"""Of the Trust Center's macro settings: only signed ones, and none."""


def registry(key: str) -> dict[str, object]:
    """The values of a key by their names in lower case; none where it cannot be read."""
    if sys.platform != "win32":
        return {}
    import winreg

    hive, _, path = key.partition("\\")
    root = winreg.HKEY_LOCAL_MACHINE if hive == "HKLM" else winreg.HKEY_CURRENT_USER
    try:
        with winreg.OpenKey(root, path) as opened:
            found = [winreg.EnumValue(opened, at) for at in range(winreg.QueryInfoKey(opened)[1])]
    except OSError:
        return {}
    return {name.lower(): value for name, value, _ in found}


def defender_stops(interpreter: str) -> bool:
    """Whether Office may start no program, and this one is no exception."""
    states: list[object] = []
    excluded: list[str] = []
    for defender in _DEFENDER:
        rules = rf"{defender}\Windows Defender Exploit Guard\ASR"
        managed = registry(rf"{defender}\Policy Manager")  # Intune writes lists, parted by |
        listed = (rule.partition("=") for rule in str(managed.get("asrrules")).lower().split("|"))
        states.append(registry(rf"{rules}\Rules").get(_NO_CHILD_PROCESSES))
        states += (state for rule, _, state in listed if rule == _NO_CHILD_PROCESSES)
        excluded += registry(rf"{rules}\ASROnlyExclusions")
        excluded += str(managed.get("asronlyexclusions", "")).split("|")
    state = next((str(state) for state in states if state is not None), "")
    python = PureWindowsPath(interpreter)
    return state in _STOPPING and not any(
        place.match(os.path.expandvars(pattern))
        for pattern in filter(None, excluded)
        for place in (python, *python.parents)
    )


def macro_bars(is_signed: bool) -> Iterator[Text]:
    """Each setting of Office under which Excel does not load the add-in."""
    if _office("Common", "vbaoff"):
        yield Text("VBA is turned off for Office", "VBA dimatikan untuk Office")
    if _office(r"Excel\Security", "disablealladdins"):
        yield Text("all add-ins are disabled in Excel", "semua add-in dinonaktifkan di Excel")
    if is_signed:
        return
    if (
        _office(r"Excel\Security", "requireaddinsig")
        or _office(r"Common\Security", "requirealwaysonmacrosig")
        or (
            _office(r"Excel\Security\Trusted Locations", "alllocationsdisabled")
            and _office(r"Excel\Security", "vbawarnings") in _NO_UNSIGNED_MACROS
        )
    ):
        yield Text(
            "Excel loads no add-in that is not signed",
            "Excel tidak memuat add-in yang tidak ditandatangani",
        )


def disabled_after_a_crash(file_name: str) -> bool:
    items = registry(rf"{_OFFICE[-1]}\Excel\Resiliency\DisabledItems").values()
    name = file_name.encode("utf-16-le")
    return any(isinstance(item, bytes) and name in item.lower() for item in items)


def _office(key: str, name: str) -> object:
    found = (registry(rf"{office}\{key}").get(name) for office in _OFFICE)
    return next((value for value in found if value is not None), None)
