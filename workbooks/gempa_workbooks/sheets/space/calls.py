"""The calls of a family of functions on one space model."""

from dataclasses import dataclass


@dataclass(frozen=True)
class ModelCalls:
    """The family has FLOORS, MODES, STATIC and CQC, which go on as those of BUILDING do.

    A result for levels must have a row for each row of the storey table.
    """

    family: str
    model: str
    """The first arguments, which describe the model. Every call waits for them."""

    def of(self, function: str, arguments: str) -> str:
        return f"{self.family}_{function}({self.model},{arguments})"

    def floors(self, item: str) -> str:
        return self.of("FLOORS", f'"{item}"')

    def modes(self, item: str) -> str:
        return self.of("MODES", f'"{item}"')

    def static(self, direction: str, item: str, eccentricity: float = 0) -> str:
        """Under the ELF forces."""
        forces = f"[model_forces_{direction}:]"
        return self.of("STATIC", f'{forces},"{direction}","{item}"{_moved(eccentricity)}')

    def spectral(self, direction: str, item: str, eccentricity: float = 0) -> str:
        """Ie stands in for Cd, so that deformations stay elastic."""
        design = f"[spectrum:],[R_{direction}],[Ie],[Ie]"
        return self.of("CQC", f'{design},"{direction}","{item}"{_moved(eccentricity)}')


def _moved(eccentricity: float) -> str:
    """A bare 0 would make LibreOffice search every formula, to tell it from an omitted argument."""
    return f",{eccentricity:g}" if eccentricity else ""
