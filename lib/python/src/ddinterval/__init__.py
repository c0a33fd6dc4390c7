"""Interval arithmetic with about 31 guaranteed digits, for NumPy.

`Interval` is the scalar, and `array` makes NumPy arrays of them, on which NumPy's own functions
work. Every result contains the exact one.

>>> import numpy as np, ddinterval as ddi
>>> print(f"{np.exp(ddi.array(['0.1', '1/3'])).sum():.25g}")
[2.500783343161737153439833, 2.500783343161737153439834]
"""

from . import plot
from ._arrays import (
    array,
    bounds,
    contains,
    disjoint,
    exact_bounds,
    hull,
    interior,
    intersection,
    is_empty,
    mid,
    rad,
    wid,
)
from ._calculus import integrate, ode
from ._core import (
    Interval,
    IntervalDType,
    UnprovedError,
    backend,
    e,
    pi,
    set_thread_count,
    thread_count,
)
from ._core import version as __version__
from ._formulas import evaluate, gradient, hessian, polyval, taylor
from ._linalg import det, dot_accurate, eigvalsh, inverse, lstsq, prove_positive_definite, solve
from ._ranges import find_range, prove_positive
from ._results import (
    ComplexRoots,
    Determinant,
    Integral,
    Positivity,
    Range,
    Result,
    Roots,
    Status,
    Trajectory,
)
from ._roots import complex_roots, roots, solution_near, solutions

__all__ = [
    "ComplexRoots",
    "Determinant",
    "Integral",
    "Interval",
    "IntervalDType",
    "Positivity",
    "Range",
    "Result",
    "Roots",
    "Status",
    "Trajectory",
    "UnprovedError",
    "__version__",
    "array",
    "backend",
    "bounds",
    "complex_roots",
    "contains",
    "det",
    "disjoint",
    "dot_accurate",
    "e",
    "eigvalsh",
    "evaluate",
    "exact_bounds",
    "find_range",
    "gradient",
    "hessian",
    "hull",
    "integrate",
    "interior",
    "intersection",
    "inverse",
    "is_empty",
    "lstsq",
    "mid",
    "ode",
    "pi",
    "plot",
    "polyval",
    "prove_positive",
    "prove_positive_definite",
    "rad",
    "roots",
    "set_thread_count",
    "solution_near",
    "solutions",
    "solve",
    "taylor",
    "thread_count",
    "wid",
]
