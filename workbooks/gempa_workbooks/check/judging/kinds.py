"""The quantities that are checked, each after all that it follows from."""

import math
from dataclasses import dataclass

from gempa.catalogue import Quantity, drift, elf, site
from gempa.catalogue import checker as q


@dataclass(frozen=True, eq=False)
class Kind:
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
    Kind("g", q.g, 9.7, 10, "gravity", 0, given=True),
    Kind("site_class", site.site_class, dimension="words", given=True),
    Kind("risk", site.risk_category, dimension="words", given=True),
    Kind("system", elf.system, dimension="words", given=True),
    Kind("drift_limit", drift.structure, dimension="words", given=True),
    Kind("Ss", site.Ss, 0.01, 4, "acceleration", 0, given=True),
    Kind("S1", site.S1, 0.005, 2, "acceleration", 0, given=True),
    Kind("TL", site.TL, 2, 30, "time", 0, given=True),
    Kind("Fa", site.Fa, 0.5, 4.5, step=0.01),
    Kind("Fv", site.Fv, 0.5, 5, step=0.01),
    Kind("SMS", site.SMS, 0.005, 20, "acceleration", 0.01),
    Kind("SM1", site.SM1, 0.005, 20, "acceleration", 0.01),
    Kind("SDS", site.SDS, 0.005, 20, "acceleration", 0.01),
    Kind("SD1", site.SD1, 0.005, 20, "acceleration", 0.01),
    Kind("Ts", site.Ts, 0.02, 10, "time", 0.01, safer=0),
    Kind("T0", site.T0, 0.005, 5, "time", 0.01, safer=0),
    Kind("Ie", site.Ie, 0.5, 4, step=0),
    Kind("SDC_short", site.SDC_short, dimension="words"),
    Kind("SDC_1s", site.SDC_1s, dimension="words"),
    Kind("SDC", site.SDC, dimension="words"),
    Kind("R", elf.R, 1, 10, step=0, safer=-1),
    Kind("Omega0", elf.Omega0, 1, 8, step=0),
    Kind("Cd", elf.Cd, 1, 8.5, step=0),
    Kind("rho", drift.rho, 1, 1.3, step=0, given=True),
    Kind("storeys", q.storeys, 1, 200, "count", 0, given=True),
    Kind("storey_height", elf.storey_height, 0.5, 700, "length", 0.01, per_row=True, safer=0),
    Kind("elevation", elf.elevation, 0.5, 1000, "length", 0.01, per_row=True, safer=0),
    Kind("hn", elf.hn, 2, 1000, "length", 0.1, given=True, safer=-1),
    Kind("Ct", elf.Ct, 0.004, 0.8, step=0.001, safer=-1),
    Kind("x", elf.x, 0.5, 1, step=0, safer=-1),
    Kind("Ta", elf.Ta, 0.02, 30, "time", 0.01, safer=-1),
    Kind("Cu", elf.Cu, 1, 2, step=0.01, safer=-1),
    Kind("T_max", elf.T_max, 0.02, 30, "time", 0.01, safer=-1),
    Kind("T_model", elf.T_model, 0.03, 15, "time", 0.001, given=True),
    Kind("T", elf.T, 0.02, 30, "time", 0.01, safer=-1),
    Kind("period", site.period, 0, 100, "time", 0.01, per_row=True, given=True, safer=0),
    Kind("Sa", site.Sa, 1e-4, 20, "acceleration", 0.01, per_row=True),
    Kind("Cs_basic", elf.Cs_basic, 0.001, 5, "ratio", 0.001),
    Kind("Cs_max", elf.Cs_max, 0.001, 5, "ratio", 0.001),
    Kind("Cs_min_SDS", elf.Cs_min, 0.001, 1, "ratio", 0.001),
    Kind("Cs_min_S1", elf.Cs_min_S1, 0, 1, "ratio", 0.001),
    Kind("Cs_min", elf.Cs_min, 0.001, 1, "ratio", 0.001),
    Kind("Cs", elf.Cs, 0.001, 5, "ratio", 0.001),
    Kind("floor_weight", q.floor_weight, dimension="force"),
    Kind("weight", elf.weight, 1, dimension="force", per_row=True, given=True),
    Kind("W", elf.W, 10, dimension="force"),
    Kind("V", elf.V, 1, dimension="force"),
    Kind("V_dynamic", drift.V_dynamic, 1, dimension="force", given=True),
    Kind("V_target", q.V_target, 1, dimension="force"),
    Kind("shear_ratio", q.V_over_Vt, 1e-3, 1e4, step=0.01),
    Kind("dynamic_share", q.Vt_over_V, 0.05, 5, "ratio", 0.01, safer=-1),
    Kind("force_scale", drift.force_scale, 1e-3, 1e4, step=0.01),
    Kind("case_factor", drift.load_case_factor, 0.1, 15, "gravity", 0.01),
    Kind("scaled_case_factor", drift.load_case_factor, 0.1, 1e3, "gravity", 0.01),
    Kind("V_scaled", q.V_scaled, 1, dimension="force"),
    Kind("k", elf.k, 0.5, 3, step=0.01, safer=0),
    Kind("h_k", elf.h_k, 0.5, dimension="any", per_row=True, safer=0),
    Kind("w_h_k", elf.w_h_k, 1e-3, dimension="any", per_row=True, safer=0),
    Kind("w_h_k_total", q.w_h_k_total, 1e-3, dimension="any", safer=0),
    Kind("Cvx", elf.Cvx, 1e-5, 1.5, "ratio", 0.01, per_row=True),
    Kind("Cvx_total", q.Cvx_total, dimension="ratio", step=0.01, safer=0),
    Kind("Fx", elf.Fx, 0.01, dimension="force", per_row=True),
    Kind("Fx_total", q.Fx_total, dimension="force"),
    Kind("Fx_orthogonal", q.orthogonal, 0.01, dimension="force", per_row=True, given=True),
    Kind("Vx", elf.Vx, 0.01, dimension="force", per_row=True),
    Kind("F_h", q.Fx_h, dimension="moment", per_row=True, given=True),
    Kind("Mx", elf.Mx, dimension="moment", per_row=True, given=True),
    Kind("M_base", elf.Mx, 1, dimension="moment", given=True),
    Kind("displacement", elf.displacement, 2e-4, 1.5, "length", 1e-4, per_row=True, given=True),
    Kind("amplified_displacement", q.design_displacement, 2e-4, 5, "length", 1e-3, per_row=True),
    Kind("elastic_drift", elf.elastic_drift, 1e-4, 0.3, "length", 1e-4, per_row=True),
    Kind("drift", drift.drift, 2e-4, 3, "length", 1e-3, per_row=True),
    Kind("drift_max", drift.drift, 1e-3, 1, "length", 1e-3, given=True),
    Kind("limit_ratio", drift.limit_ratio, 0.004, 0.03, "ratio", 1e-4, safer=-1),
    Kind("allowed_basic", drift.allowed, 0.008, 6, "length", 1e-3, per_row=True, safer=-1),
    Kind("allowed", drift.allowed, 0.008, 6, "length", 1e-3, per_row=True, safer=-1),
    Kind("drift_ratio", q.drift_ratio, 1e-5, 0.1, "ratio", 1e-3, per_row=True, given=True),
    Kind("utilisation", drift.utilisation, 0.005, 10, "ratio", 0.01, per_row=True, given=True),
    Kind("verdict", q.verdict, dimension="words", per_row=True, safer=-1),
    Kind("total", q.total, dimension="any", given=True, safer=0),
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
