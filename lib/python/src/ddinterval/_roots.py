"""Real and complex roots, and the solutions of systems."""

from collections.abc import Sequence

import numpy as np

from . import _core
from ._arrays import array, as_intervals, require_bounded
from ._linalg import require_proof
from ._problems import (
    Box,
    coefficients,
    compile_formula,
    compile_function,
    compile_system,
    settings,
)
from ._results import ComplexRoots, Roots, Status
from ._types import Array, Progress, Value, Values


def sort_roots(
    found: tuple[int, int, Array, list[str | None]], box: Box, shape: tuple[int, ...]
) -> Roots:
    """Parts the proved from the unresolved. A root at an inexact end may lie just outside."""
    code, work, enclosures, causes = found
    for k, row in enumerate(enclosures.reshape(len(causes), len(box.sides))):
        if not all(side.surely_holds(x) for side, x in zip(box.sides, row, strict=True)):
            causes[k] = causes[k] or _core.cause_at_end()
    proved = np.array([cause is None for cause in causes], dtype=bool)
    status = Status.UNPROVED if Status(code) is Status.OK and not proved.all() else Status(code)
    enclosures = enclosures.reshape(len(causes), *shape)
    return Roots(status, enclosures[proved], enclosures[~proved], tuple(filter(None, causes)), work)


def roots(
    f: Values,
    /,
    *,
    abs_tol: float = 0,
    rel_tol: float = 0,
    work_limit: int | None = None,
    progress: Progress | None = None,
    **variable: Values,
) -> Roots:
    """Every real root of f, in ascending order, as in roots('sin(x) - x/10', x=(-20, 20)).

    f is a formula, or a polynomial's coefficients with the constant term first. By default x runs
    over the whole line, and roots are as narrow as the arithmetic allows.
    """
    box = Box.read(variable)
    if len(box.names) != 1:
        raise ValueError(f"roots takes one variable, not {box.names}; for a system use solutions")
    options = settings(work_limit, progress, abs_tol, rel_tol)
    return sort_roots(_core.roots(compile_function(f, box.names), box.outer, options), box, ())


def square_system(equations: str | Sequence[str], names: Sequence[str]) -> tuple[object, ...]:
    system = compile_system(equations, names)
    if len(system) != len(names):
        raise ValueError(f"{len(system)} equations need as many variables, not {tuple(names)}")
    return system


def solutions(
    equations: str | Sequence[str],
    /,
    *,
    abs_tol: float = 0,
    rel_tol: float = 0,
    work_limit: int | None = None,
    progress: Progress | None = None,
    **variables: Values,
) -> Roots:
    """Every point of a box at which all the formulas are 0.

    As in solutions(['x^2 + y^2 - 1', 'x - y'], x=(-2, 2), y=(-2, 2)). A solution is a row of
    intervals, in the order of the keywords.
    """
    box = Box.read(variables)
    options = settings(work_limit, progress, abs_tol, rel_tol)
    found = _core.solutions(square_system(equations, box.names), box.outer, options)
    return sort_roots(found, box, (len(box.names),))


def solution_near(
    equations: str | Sequence[str],
    /,
    *,
    work_limit: int | None = None,
    progress: Progress | None = None,
    **guess: Value,
) -> Array:
    """Intervals that hold exactly one solution, which Newton's method reaches from the guess.

    Raises UnprovedError if it reaches none. `work_limit` counts Newton steps.
    """
    system = square_system(equations, tuple(guess))
    x = array([_core.Interval(value) for value in guess.values()])
    require_bounded(x, "a guess")
    code = _core.solution_near(x, system, settings(work_limit, progress))
    require_proof(code, "from this guess, Newton's method reaches no solution, or a singular one")
    return x


def complex_coefficients(coef: Values, imag: Values | None) -> Array:
    """Rows of a real and an imaginary part."""
    entries = np.asarray(coef, dtype=object)
    if imag is None and entries.ndim == 1:
        is_complex = [isinstance(c, complex | np.complexfloating) for c in entries]
        coef = [c.real if split else c for c, split in zip(entries, is_complex, strict=True)]
        imag = [c.imag if split else 0 for c, split in zip(entries, is_complex, strict=True)]
    real = coefficients(coef)
    imag = coefficients(() if imag is None else imag)
    if len(imag) != len(real):
        raise ValueError(f"there are {len(real)} real parts, but {len(imag)} imaginary ones")
    rows = as_intervals(np.stack([real, imag], axis=1))
    require_bounded(rows, "a coefficient")
    nonzero = [row for row in rows if any(part != 0 for part in row)]
    if not nonzero or all(0 in part for part in nonzero[-1]):
        raise ValueError("the degree is not definite: the leading coefficient may be zero")
    return rows


def complex_roots(
    f: Values,
    /,
    imag: Values | None = None,
    *,
    abs_tol: float = 0,
    rel_tol: float = 0,
    work_limit: int | None = None,
    progress: Progress | None = None,
) -> ComplexRoots:
    """All the roots of a polynomial in the complex plane.

    f is a formula in x, or the coefficients with the constant term first. They may be Python's
    complex numbers, or else `imag` may give their imaginary parts.
    """
    options = settings(work_limit, progress, abs_tol, rel_tol)
    if not isinstance(f, str):
        found = _core.complex_roots(complex_coefficients(f, imag), options)
    elif imag is not None:
        raise ValueError("imag goes with coefficients, not with a formula")
    else:
        found = _core.complex_roots(compile_formula(f, "x"), options)
    code, work, boxes, multiplicity = found
    return ComplexRoots(Status(code), boxes[0::2], boxes[1::2], tuple(multiplicity), work)
