"""A guard for a size or a strength that is about to be squared, or divided into a demand."""

import numpy as np

from optisteel.core.units import Num


def positive(quantity: Num) -> Num:
    """NaN where nothing is left of it, so that every check which depends on it fails."""
    return np.where(quantity > 0, quantity, np.nan)
