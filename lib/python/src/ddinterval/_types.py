"""The names that annotations use."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._core import Interval

Value: TypeAlias = Interval | int | float | str | Fraction | Decimal | np.integer | np.floating
"""What an Interval is made from."""

Array: TypeAlias = NDArray[Any]
"""NumPy's annotations have no way to name a dtype from outside NumPy."""

Values: TypeAlias = Value | Array | Sequence[Any]

Progress: TypeAlias = Callable[[int, int], bool | None]
"""Is given the work done and the boxes waiting. Returning False stops the call."""
