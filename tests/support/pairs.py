"""Two pairs of records, of which the first is turned to a fault, as a workbook's entries."""

from support.motions import shaking

RECORDS = [shaking(seed, 0.02, length).round(5) for seed, length in enumerate((8, 7.6, 8, 8))]
STOREYS = ([3000, 4000], [7.5, 4], [9e4, 1.5e5])
TYPED = {
    **{"in_SDS": 0.8, "in_SD1": 0.6, "in_site_class": "SD", "in_S1": 0.4, "in_risk_category": "II"},
    **dict(zip(("in_weight", "in_elevation", "in_stiffness_x"), STOREYS, strict=True)),
    **{f"in_record_{n}": record.tolist() for n, record in enumerate(RECORDS, start=1)},
    "in_record_dt": [0.02] * 4,
    "in_record_azimuth": [0, 90, 140, 230],
    "in_record_strike": [30],
    "in_scaling_T": 0.8,
    "in_scaling_rule": "near-fault",
}
