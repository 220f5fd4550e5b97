"""Three pushover curves at two hazards, as entries to add to the example `atc40`."""

from gempa_workbooks.create.examples.performance import ATC40

D, V = ATC40["in_pushover_displacement"], ATC40["in_pushover_shear"]
SOFT = [0.55, 0.75, 0.9, 1]
WEAK = [0.8 * shear for shear in V]
HEAVY = [3300, 3300, 3300, 2600]
THREE = {
    "in_pushover_scale_2": 1.3,
    "in_pushover_objective_2": "LS",
    "in_pushover_curve_name": ["cast", "precast", "=soft"],
    "in_pushover_curve_type": [None, "C"],
    "in_pushover_displacement_2": D,
    "in_pushover_shear_2": WEAK,
    "in_pushover_weight_2": HEAVY,
    "in_pushover_displacement_3": [-d for d in D],
    "in_pushover_shear_3": V,
    "in_pushover_mode_shape_3": SOFT,
    **{f"in_pushover_floor_3_{n}": [-d * u for d in D] for n, u in enumerate(SOFT, start=1)},
    **{
        f"in_pushover_hinges_{state}_3": [step * factor for step in range(len(D))]
        for factor, state in enumerate(("AB", "IO", "LS", "CP", "beyond"), start=1)
    },
}
