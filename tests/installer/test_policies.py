"""What `gempa doctor` reads in a made-up registry. The test under Wine has a real one."""

import pytest

from gempa_installer import policies

RULE = "d4f940ab-401b-4efc-aadc-ad5f3c50688a"
DEFENDER = r"HKLM\Software\Policies\Microsoft\Windows Defender"
ASR = rf"{DEFENDER}\Windows Defender Exploit Guard\ASR"
LOCAL_RULES = rf"{ASR}\Rules".replace(r"\Policies", "")
BLOCKED = {rf"{ASR}\Rules": {RULE: "1"}}
POLICY = r"HKCU\Software\Policies\Microsoft\Office\16.0"
OWN = POLICY.replace(r"\Policies", "")
UNTRUSTED = {rf"{POLICY}\Excel\Security\Trusted Locations": {"alllocationsdisabled": 1}}


@pytest.mark.parametrize(
    ("keys", "stopped"),
    [
        ({}, False),
        (BLOCKED, True),
        ({rf"{ASR}\Rules": {RULE: "2"}}, False),
        ({LOCAL_RULES: {RULE: 1}}, True),
        ({LOCAL_RULES: {RULE: 1}, rf"{ASR}\Rules": {RULE: "0"}}, False),
        ({rf"{DEFENDER}\Policy Manager": {"asrrules": f"other=2|{RULE.upper()}=1"}}, True),
        ({rf"{DEFENDER}\Policy Manager": {"asrrules": f"other=1|{RULE}=2"}}, False),
        (BLOCKED | {rf"{ASR}\ASROnlyExclusions": {r"c:\users\*\gempa": "0"}}, False),
        (BLOCKED | {rf"{ASR}\ASROnlyExclusions": {r"c:\other": "0"}}, True),
    ],
)
def test_defenders_rule_is_found_unless_python_is_excluded(monkeypatch, keys, stopped):
    monkeypatch.setattr(policies, "registry", lambda key: keys.get(key, {}))
    assert policies.defender_stops(r"C:\Users\A\Gempa\python.exe") == stopped


@pytest.mark.parametrize(
    ("keys", "if_unsigned", "if_signed"),
    [
        ({}, 0, 0),
        ({rf"{POLICY}\Common": {"vbaoff": 1}}, 1, 1),
        ({rf"{OWN}\Excel\Security": {"disablealladdins": 1}}, 1, 1),
        ({rf"{OWN}\Excel\Security": {"requireaddinsig": 1}}, 1, 0),
        ({rf"{POLICY}\Common\Security": {"requirealwaysonmacrosig": 1}}, 1, 0),
        ({rf"{POLICY}\Excel\Security": {"vbawarnings": 4}}, 0, 0),  # XLSTART is trusted
        (UNTRUSTED | {rf"{POLICY}\Excel\Security": {"vbawarnings": 3}}, 1, 0),
        (UNTRUSTED | {rf"{POLICY}\Excel\Security": {"vbawarnings": 2}}, 0, 0),
    ],
)
def test_each_setting_that_bars_the_add_in_is_found(monkeypatch, keys, if_unsigned, if_signed):
    monkeypatch.setattr(policies, "registry", lambda key: keys.get(key, {}))
    found = [len(list(policies.macro_bars(is_signed))) for is_signed in (False, True)]
    assert found == [if_unsigned, if_signed]
