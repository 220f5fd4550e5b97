"""The engine works in kN, m and s, with accelerations in g."""

G = 9.80665
"""Standard gravity, m/s²."""

KN_PER_KGF = G / 1000
KN_PER_TONF = G
KN_PER_LBF = 0.45359237 * KN_PER_KGF
KPA_PER_MPA = 1000.0
MM_PER_M = 1000.0
