"""Values and derivatives of polynomials and formulas, on arrays.

A formula is text, such as 'exp(-x^2) * sin(pi*y)'. Its numbers are enclosed, so 0.1 is one tenth.
Its variables are given as keywords, which broadcast.
"""

import math
import operator
from collections.abc import Mapping
from typing import Any

import numpy as np

from . import _core
from ._arrays import DTYPE, as_intervals
from ._problems import coefficients, compile_formula
from ._types import Array, Values


def polyval(x: Values, coef: Values, *, tight: bool = False) -> Any:
    """The polynomial coef[0] + coef[1] x + ... at each x.

    With `tight`, it takes more precision where terms cancel, so that the value at a point keeps
    about 31 digits, and a wide x gives close to the true range.
    """
    x = as_intervals(x)
    out = np.empty(x.shape, DTYPE)
    _core.polyval(out, x, coefficients(coef), tight)
    return out if out.ndim else out[()]


def tabulate(
    kind: str, axes: tuple[int, ...], formula: str, variables: Mapping[str, Values]
) -> Array:
    """An array with the variables' common shape, and then the given axes."""
    compiled = compile_formula(formula, variables)
    columns = [as_intervals(values) for values in variables.values()]
    shape = np.broadcast_shapes(*(column.shape for column in columns))
    x = np.empty((len(columns), *shape), DTYPE)
    for i, column in enumerate(columns):
        x[i] = column
    out = np.empty((math.prod(axes), *shape), DTYPE)
    _core.evaluate(out, compiled, x, kind)
    return np.moveaxis(out, 0, -1).reshape(shape + axes)


def evaluate(formula: str, /, **variables: Values) -> Any:
    """The formula's values. Points where it is undefined are dropped."""
    return tabulate("v", (), formula, variables)[()]


def gradient(formula: str, /, **variables: Values) -> Array:
    """The derivatives by each variable, along a last axis.

    They are the whole line where the formula is not proved continuous.
    """
    return tabulate("g", (1 + len(variables),), formula, variables)[..., 1:]


def hessian(formula: str, /, **variables: Values) -> Array:
    """The second derivatives, along two last axes.

    They are the whole line where the formula is not proved smooth.
    """
    return tabulate("h", (len(variables), len(variables)), formula, variables)


def taylor(formula: str, order: int, /, **variables: Values) -> Array:
    """The Taylor coefficients 0 to `order` by the first variable, along a last axis.

    All but the first are the whole line where the formula is not proved smooth.
    """
    if not 0 <= operator.index(order) <= _core.max_order:
        raise ValueError(f"the order must be from 0 to {_core.max_order}, not {order}")
    if not variables:
        raise ValueError("a Taylor series needs a variable, as in x=0")
    return tabulate("t", (order + 1,), formula, variables)
