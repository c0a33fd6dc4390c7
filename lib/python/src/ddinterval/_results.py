"""What searches return. Every enclosure in a result holds, whatever its status."""

from dataclasses import dataclass
from enum import Enum
from typing import NoReturn

from ._core import Interval
from ._types import Array


class Status(Enum):
    """How a search ended."""

    OK = 0
    """All that was asked for is proved, to the tolerance."""
    UNPROVED = 7
    """It is not, and more work would not help."""
    WORK_LIMIT = 8
    """The work limit stopped it."""
    CANCELLED = 9
    """The progress callback stopped it."""

    def __repr__(self) -> str:
        return str(self)

    def __bool__(self) -> bool:
        return self is Status.OK


@dataclass(frozen=True, eq=False)
class Result:
    """The base of all results. It has no truth value, so that `if result:` cannot mislead."""

    status: Status

    @property
    def ok(self) -> bool:
        """Whether the status is OK."""
        return self.status is Status.OK

    def __bool__(self) -> NoReturn:
        raise TypeError(f"a {type(self).__name__} is neither true nor false: read its fields")


@dataclass(frozen=True, eq=False)
class Determinant(Result):
    """The status is OK if the matrix is proved nonsingular.

    Attributes:
        value: Holds the determinant. It is a half line past the range of floats.
        significand: Times 2**exponent, it holds the determinant at any size.
    """

    value: Interval
    significand: Interval
    exponent: int


@dataclass(frozen=True, eq=False)
class Range(Result):
    """The values of a function on a box.

    Attributes:
        range: Holds every value. It is empty only if the function is defined nowhere.
        minimum, maximum: Hold the infimum and the supremum.
        argmin, argmax: Hold points whose values lie in those, if any were found.
        continuous: Whether the function is proved defined and continuous on the whole box.
        work: The boxes examined.
    """

    range: Interval
    minimum: Interval
    maximum: Interval
    argmin: Array | None
    argmax: Array | None
    continuous: bool
    work: int


@dataclass(frozen=True, eq=False)
class Positivity(Result):
    """The status is OK only if the function is proved positive.

    Attributes:
        counterexample: Holds a point whose value is proved to be at most 0, if one was found.
        minimum, continuous, work: As in a Range.
    """

    counterexample: Array | None
    minimum: Interval
    continuous: bool
    work: int


@dataclass(frozen=True, eq=False)
class Roots(Result):
    """There is no root outside these enclosures. For a system, each is a row of intervals.

    Attributes:
        proved: Each holds exactly one root.
        unresolved: Each may hold any number of roots, or none.
        causes: Why each of those is unresolved.
        work: The boxes examined.
    """

    proved: Array
    unresolved: Array
    causes: tuple[str, ...]
    work: int


@dataclass(frozen=True, eq=False)
class ComplexRoots(Result):
    """Disjoint boxes that hold all the roots. The status is OK only if each holds just one.

    Attributes:
        real, imag: The sides of the boxes.
        multiplicity: Exactly how many roots each holds. More than 1 may be a cluster.
        work: The steps taken.
    """

    real: Array
    imag: Array
    multiplicity: tuple[int, ...]
    work: int


@dataclass(frozen=True, eq=False)
class Integral(Result):
    """A definite integral.

    Attributes:
        value: Holds the integral. It is the whole line if nothing could be proved.
        doubt: A part of the path where the integrand was not proved bounded and defined, if any.
            With a bounded value it is a sliver at an end, where rounding hides a domain's edge.
    """

    value: Interval
    doubt: Interval | None


@dataclass(frozen=True, eq=False)
class Trajectory(Result):
    """The solution of an initial value problem.

    Attributes:
        t: The times that were asked for.
        x: x[k, i] holds variable i at t[k]. Past the end of the proof it is the whole line.
        derivative: If asked for, derivative[k, i, j] holds that of x[k, i] by initial value j.
        reached: The time up to which the solution is proved to exist and to be unique.
        cause: What stopped the proof, if that is known.
        work: The steps taken.
    """

    t: Array
    x: Array
    derivative: Array | None
    reached: Interval
    cause: str | None
    work: int
