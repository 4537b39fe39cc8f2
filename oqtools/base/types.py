"""Names for the types that many packages share."""

import os
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]
PathLike = str | os.PathLike[str]
Progress = Callable[[str, float | None], None]
"""Told what is being done and, where it is known, the share of it that is done."""


def no_progress(step: str, fraction: float | None) -> None:
    """The `Progress` of a caller who gives none."""
