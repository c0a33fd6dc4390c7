"""Linear algebra. A result holds for every real matrix in the operands.

A function that returns an array raises UnprovedError where it has no proof. `work_limit` counts
steps of about n**2 operations.
"""

import numpy as np

from . import _core
from ._arrays import DTYPE, as_intervals
from ._core import Interval, UnprovedError
from ._problems import settings
from ._results import Determinant, Status
from ._types import Array, Progress, Values

SINGULAR = "the matrix is singular, or too ill-conditioned or too wide for a proof"
DEFICIENT = "the matrix is rank-deficient, or too ill-conditioned or too wide for a proof"


def require_proof(code: int, cause: str) -> None:
    causes = {
        Status.UNPROVED: cause,
        Status.WORK_LIMIT: "the work limit was reached before a proof",
        Status.CANCELLED: "the progress callback stopped the proof",
    }
    if Status(code) is not Status.OK:
        raise UnprovedError(causes[Status(code)])


def without_empty(values: Values, name: str) -> Array:
    result = as_intervals(values)
    empty = _core.is_empty(result)
    if empty.any():
        raise ValueError(f"{name}{np.argwhere(empty)[0].tolist()} is the empty set")
    return result


def matrix(values: Values) -> Array:
    a = without_empty(values, "a")
    if a.ndim != 2:
        raise ValueError(f"a must be a matrix, not of shape {a.shape}")
    return a


def square(values: Values) -> Array:
    a = matrix(values)
    if a.shape[0] != a.shape[1]:
        raise ValueError(f"a must be square, not of shape {a.shape}")
    return a


def dot_accurate(x: Values, y: Values) -> Interval:
    """x @ y for two vectors, summed in more precision. It is narrower where points cancel."""
    x, y = as_intervals(x), as_intervals(y)
    if x.ndim != 1 or x.shape != y.shape:
        raise ValueError(f"x and y must be vectors of one length, not {x.shape} and {y.shape}")
    return _core.dot_accurate(x, y)


def solve(
    a: Values, b: Values, *, work_limit: int | None = None, progress: Progress | None = None
) -> Array:
    """The solution of a @ x = b, for a vector or a matrix b.

    Raises UnprovedError unless `a` is proved nonsingular.
    """
    return lstsq(square(a), b, work_limit=work_limit, progress=progress)


def lstsq(
    a: Values, b: Values, *, work_limit: int | None = None, progress: Progress | None = None
) -> Array:
    """The least-squares solution of a @ x = b; with fewer rows than columns, that of least norm.

    Raises UnprovedError unless `a` is proved to have full rank.
    """
    a, b = matrix(a), without_empty(b, "b")
    rows, columns = a.shape
    if b.ndim not in (1, 2) or len(b) != rows:
        raise ValueError(f"b must be a vector or a matrix of {rows} rows, not of shape {b.shape}")
    x = np.empty((columns, *b.shape[1:]), DTYPE)
    code = _core.lstsq(x, a, b, settings(work_limit, progress))
    require_proof(code, SINGULAR if rows == columns else DEFICIENT)
    return x


def inverse(a: Values, *, work_limit: int | None = None, progress: Progress | None = None) -> Array:
    """The inverse. Raises UnprovedError unless `a` is proved nonsingular."""
    a = square(a)
    out = np.empty(a.shape, DTYPE)
    require_proof(_core.inverse(out, a, settings(work_limit, progress)), SINGULAR)
    return out


def det(
    a: Values, *, work_limit: int | None = None, progress: Progress | None = None
) -> Determinant:
    """The determinant, of any size."""
    code, value, significand, exponent = _core.det(square(a), settings(work_limit, progress))
    return Determinant(Status(code), value, significand, exponent)


def eigvalsh(
    a: Values, *, work_limit: int | None = None, progress: Progress | None = None
) -> Array:
    """The eigenvalues of a symmetric matrix, in ascending order. Their enclosures may overlap."""
    a = square(a)
    values = np.empty(len(a), DTYPE)
    code = _core.eigvalsh(values, a, settings(work_limit, progress))
    require_proof(code, "an entry of the matrix is unbounded")
    return values


def prove_positive_definite(
    a: Values, *, work_limit: int | None = None, progress: Progress | None = None
) -> bool:
    """True if a symmetric matrix is proved positive definite. False proves nothing."""
    code = _core.prove_positive_definite(square(a), settings(work_limit, progress))
    return Status(code) is Status.OK
