"""Sizes and counts that follow from others."""

import numpy as np

from optisteel.core.trace import plain
from optisteel.core.units import Num

# Keeps floating-point noise from adding a step to a size that is exactly enough.
_SLACK = 1e-9


def rounded_up(size: Num, to: float = 1) -> Num:
    return np.ceil(plain(size) - _SLACK) if to == 1 else np.ceil(plain(size) / to - _SLACK) * to
