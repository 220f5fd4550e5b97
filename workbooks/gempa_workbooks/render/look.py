"""What a firm may change in how its calculations look."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Look:
    firm: str = ""
    logo: bytes | None = None
    primary: str = "1F3A5F"
    accent: str = "C8553D"
    input: str = "FFF6D6"
    locked: bool = False

    def colour(self, name: str) -> str:
        """A colour of the look by its role; anything else is already a colour."""
        roles = {
            "primary": self.primary,
            "pale": tint(self.primary, 0.88),
            "input": self.input,
            "unused input": tint(self.input, 0.7),
        }
        return roles.get(name, name)

    @property
    def chart_colours(self) -> tuple[str, ...]:
        return self.primary, self.accent, "2A9D8F", "E0A100", "7B5EA7", "6B7580", "4C8BD0", "8C6D46"


def tint(colour: str, whiteness: float) -> str:
    return "".join(f"{round(c + (255 - c) * whiteness):02X}" for c in bytes.fromhex(colour))
