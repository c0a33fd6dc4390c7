"""The extremes and the sign of a function on a box."""

from typing import Literal

import numpy as np

from . import _core
from ._arrays import as_intervals, hull, intersection
from ._core import Interval
from ._formulas import polyval
from ._problems import Box, compile_function, settings
from ._results import Positivity, Range, Status
from ._types import Array, Progress, Values

# The values of ddi_goal_t.
GOALS = {"range": 0, "minimum": 1, "maximum": 2}
POSITIVE = 4

Extreme = tuple[Interval, Array | None]


def move_inside(found: Extreme, function: object, box: Box, values: Interval) -> Extreme:
    """An extreme and its point, for the box as it was written.

    The search ran on the box rounded outward, so its best point may be just outside. The inner
    bound then has to come from a point that is not.
    """
    extreme, point = found
    if point is None:
        return found
    inside = as_intervals([side.member_near(x) for side, x in zip(box.sides, point, strict=True)])
    if (inside == point).all():
        return found
    if isinstance(function, np.ndarray):
        value = polyval(inside[0], function)
    else:
        value = _core.defined_value(function, inside)
    return intersection(hull(extreme, value), values), inside


def is_narrow(x: Interval, abs_tol: float, rel_tol: float) -> bool:
    if not abs_tol and not rel_tol:
        abs_tol = rel_tol = _core.default_tolerance
    return bool(_core.wid(x) <= abs_tol or _core.rel_wid(x) <= rel_tol)


def find_range(
    f: Values,
    /,
    *,
    goal: Literal["range", "minimum", "maximum"] = "range",
    abs_tol: float = 0,
    rel_tol: float = 0,
    work_limit: int | None = None,
    progress: Progress | None = None,
    **variables: Values,
) -> Range:
    """The least and greatest values of f, as in find_range('x*y - sin(x)', x=(0, 3), y=(-1, 1)).

    f is a formula, or a polynomial's coefficients with the constant term first. Each variable is a
    pair of ends or an Interval. The extremes that `goal` names are refined until they are within
    either tolerance, by default to about 15 digits. `work_limit` counts boxes.
    """
    if goal not in GOALS:
        raise ValueError(f"goal must be one of {list(GOALS)}, not {goal!r}")
    box = Box.read(variables)
    function = compile_function(f, box.names)
    code, work, values, least, greatest, continuous, _ = _core.range(
        function, box.outer, settings(work_limit, progress, abs_tol, rel_tol, GOALS[goal])
    )
    status = Status(code)
    minimum, argmin = move_inside(least, function, box, values)
    maximum, argmax = move_inside(greatest, function, box, values)
    for name, found, moved in ("minimum", least[0], minimum), ("maximum", greatest[0], maximum):
        widened = goal in ("range", name) and moved != found
        if status is Status.OK and widened and not is_narrow(moved, abs_tol, rel_tol):
            status = Status.UNPROVED
    return Range(status, values, minimum, maximum, argmin, argmax, continuous, work)


def prove_positive(
    f: Values,
    /,
    *,
    work_limit: int | None = None,
    progress: Progress | None = None,
    **variables: Values,
) -> Positivity:
    """Prove that every value of f is above 0, or find a point where one is not.

    The operands are as for `find_range`. The result's `ok` is true only after a proof.
    """
    box = Box.read(variables)
    function = compile_function(f, box.names)
    code, work, values, least, _, continuous, positive = _core.range(
        function, box.outer, settings(work_limit, progress, goal=POSITIVE)
    )
    minimum, point = move_inside(least, function, box, values)
    if positive and not _core.is_empty(values):
        return Positivity(Status.OK, None, minimum, continuous, work)
    ended = Status(code) is Status.OK
    counterexample = point if ended and minimum.sup <= 0 else None
    status = Status.UNPROVED if ended else Status(code)
    return Positivity(status, counterexample, minimum, continuous, work)
