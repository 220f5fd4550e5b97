"""SNI 1726:2019: the design spectrum, the static forces and the storey checks.

Units are kN, m, s and g, and names follow the standard's symbols. Storeys are parallel columns,
whose order `Levels` sets.
"""

from typing import TYPE_CHECKING

from gempa.lazy import on_first_use

if TYPE_CHECKING:
    from gempa.levels import Levels
    from gempa.sni1726.category import RiskCategory, design_category, importance_factor
    from gempa.sni1726.drift import DriftCheck, check_drifts, elastic_drifts
    from gempa.sni1726.elf import (
        ResponseCoefficient,
        StoreyForces,
        distribution_exponent,
        response_coefficient,
        seismic_weight,
        storey_forces,
    )
    from gempa.sni1726.period import Cu, Structure, approximate_period, period_used
    from gempa.sni1726.scaling import force_scale
    from gempa.sni1726.site import Fa, Fv, SiteClass
    from gempa.sni1726.spectrum import DesignSpectrum, design_spectrum
    from gempa.sni1726.stability import StabilityCheck, check_stability
    from gempa.sni1726.systems import System, find_system
    from gempa.spectra import Spectrum, TabulatedSpectrum
else:
    __getattr__, __dir__ = on_first_use(__name__)

__all__ = [
    "Cu",
    "DesignSpectrum",
    "DriftCheck",
    "Fa",
    "Fv",
    "Levels",
    "ResponseCoefficient",
    "RiskCategory",
    "SiteClass",
    "Spectrum",
    "StabilityCheck",
    "StoreyForces",
    "Structure",
    "System",
    "TabulatedSpectrum",
    "approximate_period",
    "check_drifts",
    "check_stability",
    "design_category",
    "design_spectrum",
    "distribution_exponent",
    "elastic_drifts",
    "find_system",
    "force_scale",
    "importance_factor",
    "period_used",
    "response_coefficient",
    "seismic_weight",
    "storey_forces",
]
