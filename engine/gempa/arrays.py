"""The array types that the engine's signatures use."""

from collections.abc import Iterator, Sequence
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]


class ArrayLike(Protocol):
    """A NumPy array of any kind of number, or a pandas column."""

    def __array__(self) -> NDArray[Any]: ...
    def __iter__(self) -> Iterator[Any]: ...
    def __len__(self) -> int: ...


Numbers = Sequence[float] | ArrayLike
