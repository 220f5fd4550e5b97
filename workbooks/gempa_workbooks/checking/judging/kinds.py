"""The quantities that are checked, each after all that it follows from."""

import math
from dataclasses import dataclass

from gempa.catalogue import Quantity, drift, elf, site
from gempa.catalogue import checker as q


@dataclass(frozen=True, eq=False)
class Sought:
    name: str
    quantity: Quantity
    low: float = 0.0
    high: float = math.inf
    """No value outside these, in kN, m and s, is this quantity, even by mistake."""
    dimension: str = ""
    """As in `units`; `words` for a text, and `any` where the unit does not matter."""
    step: float | None = None
    """The coarsest rounding that is allowed for; 0 for a value that is never rounded."""
    per_row: bool = False
    given: bool = False
    """It may be an input, or follow a convention that we do not know."""
    safer: int = 1
    """1 where a larger value is on the safe side, -1 where a smaller is, and 0 for neither."""


_ORDER = (
    Sought("g", q.g, 9.7, 10, "gravity", 0, given=True),
    Sought("site_class", site.site_class, dimension="words", given=True),
    Sought("risk", site.risk_category, dimension="words", given=True),
    Sought("system", elf.system, dimension="words", given=True),
    Sought("drift_limit", drift.structure, dimension="words", given=True),
    Sought("Ss", site.Ss, 0.01, 4, "acceleration", 0, given=True),
    Sought("S1", site.S1, 0.005, 2, "acceleration", 0, given=True),
    Sought("TL", site.TL, 2, 30, "time", 0, given=True),
    Sought("Fa", site.Fa, 0.5, 4.5, step=0.01),
    Sought("Fv", site.Fv, 0.5, 5, step=0.01),
    Sought("SMS", site.SMS, 0.005, 20, "acceleration", 0.01),
    Sought("SM1", site.SM1, 0.005, 20, "acceleration", 0.01),
    Sought("SDS", site.SDS, 0.005, 20, "acceleration", 0.01),
    Sought("SD1", site.SD1, 0.005, 20, "acceleration", 0.01),
    Sought("Ts", site.Ts, 0.02, 10, "time", 0.01, safer=0),
    Sought("T0", site.T0, 0.005, 5, "time", 0.01, safer=0),
    Sought("Ie", site.Ie, 0.5, 4, step=0),
    Sought("SDC_short", site.SDC_short, dimension="words"),
    Sought("SDC_1s", site.SDC_1s, dimension="words"),
    Sought("SDC", site.SDC, dimension="words"),
    Sought("R", elf.R, 1, 10, step=0, safer=-1),
    Sought("Omega0", elf.Omega0, 1, 8, step=0),
    Sought("Cd", elf.Cd, 1, 8.5, step=0),
    Sought("rho", drift.rho, 1, 1.3, step=0, given=True),
    Sought("storeys", q.storeys, 1, 200, "count", 0, given=True),
    Sought("storey_height", elf.storey_height, 0.5, 700, "length", 0.01, per_row=True, safer=0),
    Sought("elevation", elf.elevation, 0.5, 1000, "length", 0.01, per_row=True, safer=0),
    Sought("hn", elf.hn, 2, 1000, "length", 0.1, given=True, safer=-1),
    Sought("Ct", elf.Ct, 0.004, 0.8, step=0.001, safer=-1),
    Sought("x", elf.x, 0.5, 1, step=0, safer=-1),
    Sought("Ta", elf.Ta, 0.02, 30, "time", 0.01, safer=-1),
    Sought("Cu", elf.Cu, 1, 2, step=0.01, safer=-1),
    Sought("T_max", elf.T_max, 0.02, 30, "time", 0.01, safer=-1),
    Sought("T_model", elf.T_model, 0.03, 15, "time", 0.001, given=True),
    Sought("T", elf.T, 0.02, 30, "time", 0.01, safer=-1),
    Sought("period", site.period, 0, 100, "time", 0.01, per_row=True, given=True, safer=0),
    Sought("Sa", site.Sa, 1e-4, 20, "acceleration", 0.01, per_row=True),
    Sought("Cs_basic", elf.Cs_basic, 0.001, 5, "ratio", 0.001),
    Sought("Cs_max", elf.Cs_max, 0.001, 5, "ratio", 0.001),
    Sought("Cs_min_SDS", elf.Cs_min, 0.001, 1, "ratio", 0.001),
    Sought("Cs_min_S1", elf.Cs_min_S1, 0, 1, "ratio", 0.001),
    Sought("Cs_min", elf.Cs_min, 0.001, 1, "ratio", 0.001),
    Sought("Cs", elf.Cs, 0.001, 5, "ratio", 0.001),
    Sought("floor_weight", q.floor_weight, dimension="force"),
    Sought("weight", elf.weight, 1, dimension="force", per_row=True, given=True),
    Sought("W", elf.W, 10, dimension="force"),
    Sought("V", elf.V, 1, dimension="force"),
    Sought("V_dynamic", drift.V_dynamic, 1, dimension="force", given=True),
    Sought("V_target", q.V_target, 1, dimension="force"),
    Sought("shear_ratio", q.V_over_Vt, 1e-3, 1e4, step=0.01),
    Sought("dynamic_share", q.Vt_over_V, 0.05, 5, "ratio", 0.01, safer=-1),
    Sought("force_scale", drift.force_scale, 1e-3, 1e4, step=0.01),
    Sought("case_factor", drift.load_case_factor, 0.1, 15, "gravity", 0.01),
    Sought("scaled_case_factor", drift.load_case_factor, 0.1, 1e3, "gravity", 0.01),
    Sought("V_scaled", q.V_scaled, 1, dimension="force"),
    Sought("k", elf.k, 0.5, 3, step=0.01, safer=0),
    Sought("h_k", elf.h_k, 0.5, dimension="any", per_row=True, safer=0),
    Sought("w_h_k", elf.w_h_k, 1e-3, dimension="any", per_row=True, safer=0),
    Sought("w_h_k_total", q.w_h_k_total, 1e-3, dimension="any", safer=0),
    Sought("Cvx", elf.Cvx, 1e-5, 1.5, "ratio", 0.01, per_row=True),
    Sought("Cvx_total", q.Cvx_total, dimension="ratio", step=0.01, safer=0),
    Sought("Fx", elf.Fx, 0.01, dimension="force", per_row=True),
    Sought("Fx_total", q.Fx_total, dimension="force"),
    Sought("Fx_orthogonal", q.orthogonal, 0.01, dimension="force", per_row=True, given=True),
    Sought("Vx", elf.Vx, 0.01, dimension="force", per_row=True),
    Sought("F_h", q.Fx_h, dimension="moment", per_row=True, given=True),
    Sought("Mx", elf.Mx, dimension="moment", per_row=True, given=True),
    Sought("M_base", elf.Mx, 1, dimension="moment", given=True),
    Sought("displacement", elf.displacement, 2e-4, 1.5, "length", 1e-4, per_row=True, given=True),
    Sought("amplified_displacement", q.design_displacement, 2e-4, 5, "length", 1e-3, per_row=True),
    Sought("elastic_drift", elf.elastic_drift, 1e-4, 0.3, "length", 1e-4, per_row=True),
    Sought("drift", drift.drift, 2e-4, 3, "length", 1e-3, per_row=True),
    Sought("drift_max", drift.drift, 1e-3, 1, "length", 1e-3, given=True),
    Sought("limit_ratio", drift.limit_ratio, 0.004, 0.03, "ratio", 1e-4, safer=-1),
    Sought("allowed_basic", drift.allowed, 0.008, 6, "length", 1e-3, per_row=True, safer=-1),
    Sought("allowed", drift.allowed, 0.008, 6, "length", 1e-3, per_row=True, safer=-1),
    Sought("drift_ratio", q.drift_ratio, 1e-5, 0.1, "ratio", 1e-3, per_row=True, given=True),
    Sought("utilisation", drift.utilisation, 0.005, 10, "ratio", 0.01, per_row=True, given=True),
    Sought("verdict", q.verdict, dimension="words", per_row=True, safer=-1),
    Sought("total", q.total, dimension="any", given=True, safer=0),
)
KINDS = {kind.name: kind for kind in _ORDER}
RANKS = {name: rank for rank, name in enumerate(KINDS)}

TOTALS = {
    "storey_height": "hn",
    "weight": "W",
    "w_h_k": "w_h_k_total",
    "Cvx": "Cvx_total",
    "Fx": "Fx_total",
    "F_h": "M_base",
}
"""What the sum under a column is. Under any other column it is just a `total`."""
