"""Integrals and ordinary differential equations."""

from collections.abc import Mapping, Sequence

import numpy as np

from . import _core
from ._arrays import ENTIRE, array, as_intervals, require_bounded
from ._core import Interval
from ._problems import compile_formula, compile_system, settings, two_ends
from ._results import Integral, Status, Trajectory
from ._scalar import infinite_side
from ._types import Progress, Value, Values


def integrate(
    formula: str,
    /,
    *,
    abs_tol: float = 0,
    rel_tol: float = 0,
    work_limit: int | None = None,
    progress: Progress | None = None,
    **variable: Values,
) -> Integral:
    """The integral between two finite ends, as in integrate('sin(x)/x', x=(0, pi)).

    By default it is as narrow as the arithmetic allows. `work_limit` counts pieces of the path.
    """
    if len(variable) != 1:
        raise ValueError(f"integrate takes one variable, as in x=(0, 1), not {tuple(variable)}")
    [(name, path)] = variable.items()
    ends = (path.inf, path.sup) if isinstance(path, Interval) else two_ends(name, path)
    if ends is None:
        raise ValueError(f"{name} must be a pair of ends, as in {name}=(0, 1)")
    if any(infinite_side(end) for end in ends):
        raise ValueError("an integral's ends must be finite")
    limits = as_intervals([Interval(end) for end in ends])  # type: ignore[arg-type]
    require_bounded(limits, "an integral's ends")
    code, value, doubt = _core.integrate(
        compile_formula(formula, variable), limits, settings(work_limit, progress, abs_tol, rel_tol)
    )
    return Integral(Status(code), value, None if _core.is_empty(doubt) else doubt)


def ode(
    derivatives: str | Sequence[str],
    /,
    *,
    t: Values,
    parameters: Mapping[str, Value] | None = None,
    derivative: bool = False,
    abs_tol: float = 0,
    rel_tol: float = 0,
    work_limit: int | None = None,
    progress: Progress | None = None,
    **initial: Value,
) -> Trajectory:
    """Solve an initial value problem, as in ode(['y', '-x'], x=1, y=0, t=[0, 1, 2]).

    Formula i is the derivative of keyword i, and may use t and the `parameters`. The times start
    with the initial one and run forward or backward; a later one may be a whole interval. With
    `derivative`, the derivative by the initial values is enclosed too. `work_limit` counts steps.
    """
    parameters = parameters or {}
    system = compile_system(derivatives, (*initial, "t", *parameters))
    n = len(initial)
    if len(system) != n:
        raise ValueError(
            f"{len(system)} formulas need as many initial values, not {tuple(initial)}"
        )
    times = array(t)
    if times.ndim != 1 or len(times) < 2:
        raise ValueError("t must list the initial time and at least one more, as in t=[0, 1]")
    values = as_intervals([Interval(value) for value in (*initial.values(), *parameters.values())])
    require_bounded(times, "a time")
    require_bounded(values, "an initial value or a parameter")
    x = np.full((len(times), n), ENTIRE)
    slopes = np.full((len(times) if derivative else 0, n, n), ENTIRE)
    code, steps, reached, cause = _core.ode(
        x, slopes, system, values, times, settings(work_limit, progress, abs_tol, rel_tol)
    )
    return Trajectory(Status(code), times, x, slopes if derivative else None, reached, cause, steps)
