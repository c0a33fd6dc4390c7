"""Making arrays of intervals, and reading them.

These functions broadcast as NumPy's do, and give a scalar for scalars.
"""

from collections.abc import Callable
from operator import attrgetter
from typing import Any

import numpy as np
from numpy.typing import DTypeLike

from . import _core
from ._core import Interval
from ._types import Array, Values

DTYPE = Interval.dtype
ENTIRE = Interval("[entire]")


def array(values: Values, upper: Values | None = None, *, dtype: DTypeLike = Interval) -> Array:
    """A new array of intervals: of the values, or from the values to `upper`.

    Each entry is enclosed as by `Interval`, so a list may mix text, fractions and floats. `dtype`
    is accepted so that an array's repr reads back.
    """
    if np.dtype(dtype) != DTYPE:
        raise TypeError(f"ddinterval.array makes arrays of Interval, not of {dtype}")
    if upper is None:
        return as_intervals(values).copy()
    if is_doubles(values) and is_doubles(upper):
        return np.asarray(_core.between(np.asarray(values), np.asarray(upper)))
    return as_intervals(on_each_pair(between, values, upper))


def on_each_pair(function: Callable[[Any, Any], object], first: Values, second: Values) -> Any:
    """Broadcast a function over the entries as they are, with no conversion to a common dtype."""
    operands = (np.asarray(values, dtype=object) for values in (first, second))
    # The library overflows on purpose, and NumPy would warn of it.
    with np.errstate(all="ignore"):
        return np.frompyfunc(function, 2, 1)(*operands)


def between(lower: Any, upper: Any) -> Interval:
    if upper is None:
        raise TypeError("an upper bound is a real number or text, not None")
    return Interval(lower, upper)


def is_doubles(values: Values) -> bool:
    return isinstance(values, float) or (type(values) is np.ndarray and values.dtype == np.float64)


def as_intervals(values: Values) -> Array:
    """The values as a contiguous, aligned array, which may be the one that was given."""
    if getattr(values, "mask", None) is not None and np.ma.is_masked(values):
        raise ValueError("a masked entry has no value to enclose")
    if isinstance(values, np.ndarray) and values.dtype.kind == "T":
        values = values.astype(object)
    result = np.asarray(values, dtype=DTYPE, order="C")
    return result if result.flags.aligned else result.copy()


def require_bounded(values: Array, what: str) -> None:
    if not np.isfinite(values).all():
        raise ValueError(f"{what} must be bounded and not empty")


def bounds(x: Values) -> tuple[Any, Any]:
    """The lower and upper bounds as floats, rounded outward. The empty set gives inf and -inf."""
    x = as_intervals(x)
    return _core.inf(x), _core.sup(x)


def exact_bounds(x: Values) -> tuple[Any, Any]:
    """The lower and upper bounds as Fractions, in arrays of objects. An infinite one is a float."""
    lower, upper = np.frompyfunc(attrgetter("inf", "sup"), 1, 2)(as_intervals(x).astype(object))
    return lower, upper


def mid(x: Values) -> Any:
    """A member at the middle of each interval, as a point interval. The empty set stays empty."""
    return _core.mid(as_intervals(x))


def rad(x: Values) -> Any:
    """The distance from `mid` to the farther bound, as floats rounded up. NaN for the empty set."""
    return _core.rad(as_intervals(x))


def wid(x: Values) -> Any:
    """The widths, as floats rounded up. NaN for the empty set."""
    return _core.wid(as_intervals(x))


def is_empty(x: Values) -> Any:
    """Whether each interval has no members, as 1/0 and the logarithm of -1 have none."""
    return _core.is_empty(as_intervals(x))


def hull(x: Values, y: Values) -> Any:
    """The least intervals that hold both x and y."""
    return _core.hull(as_intervals(x), as_intervals(y))


def intersection(x: Values, y: Values) -> Any:
    """The members that x and y have in common."""
    return _core.intersection(as_intervals(x), as_intervals(y))


def disjoint(x: Values, y: Values) -> Any:
    """Whether x and y have no member in common."""
    return _core.disjoint(as_intervals(x), as_intervals(y))


def interior(x: Values, y: Values) -> Any:
    """Whether x lies in the interior of y."""
    return _core.interior(as_intervals(x), as_intervals(y))


def contains(x: Values, members: Values) -> Any:
    """`member in interval` for each pair: exact for numbers, and the subset test for intervals."""
    x = as_intervals(x)
    if isinstance(members, np.ndarray) and members.dtype == DTYPE:
        return _core.subset(members, x)
    return np.asarray(on_each_pair(Interval.__contains__, x, members), dtype=bool)[()]
