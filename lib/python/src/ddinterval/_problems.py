"""Reading what searches are given: settings, functions and the ends of boxes."""

import math
import operator
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from . import _core
from ._arrays import as_intervals
from ._core import Interval
from ._scalar import infinite_side
from ._types import Array, Progress, Values

TWO_ENDS = re.compile(r"\s*\[([^,]*),([^,]*)\]\s*")


def settings(
    work_limit: int | None,
    progress: Progress | None,
    abs_tol: float = 0,
    rel_tol: float = 0,
    goal: int = 0,
) -> tuple[float, float, int, int, Progress | None]:
    """The library's options, as the extension takes them."""
    for name, tolerance in ("abs_tol", abs_tol), ("rel_tol", rel_tol):
        if not 0 <= tolerance < math.inf:
            raise ValueError(f"{name} must be finite and not negative, not {tolerance}")
    if isinstance(work_limit, float) and work_limit.is_integer():
        work_limit = int(work_limit)
    if work_limit is not None and not 1 <= operator.index(work_limit) < 2**64:
        raise ValueError(f"work_limit must be from 1 to 2**64 - 1, not {work_limit}")
    if progress is not None and not callable(progress):
        raise TypeError(f"progress must be callable, not {type(progress).__name__}")
    return abs_tol, rel_tol, int(work_limit or 0), goal, progress


def compile_formula(text: object, names: Iterable[str]) -> object:
    if not isinstance(text, str):
        raise TypeError(f"a formula is text such as 'sin(x) - x/2', not {type(text).__name__}")
    return _core.compile(text, tuple(names))


def compile_system(formulas: str | Sequence[str], names: Iterable[str]) -> tuple[object, ...]:
    """A list of formulas, or one text with semicolons between them."""
    if callable(formulas):
        raise TypeError("a system is a list of formulas, as text, and not a function")
    texts = formulas.split(";") if isinstance(formulas, str) else list(formulas)
    if not texts:
        raise ValueError("a system needs at least one formula")
    return tuple(compile_formula(text, names) for text in texts)


def coefficients(coef: Values) -> Array:
    result = as_intervals(coef)
    if result.ndim != 1:
        raise ValueError(f"coefficients must have one axis, not the shape {result.shape}")
    return result


def compile_function(f: Values, names: Sequence[str]) -> object:
    """A formula, or the coefficients of a polynomial."""
    if isinstance(f, str) or callable(f):
        return compile_formula(f, names)
    if len(names) != 1:
        raise ValueError(f"a polynomial has one variable, not {len(names)}")
    return coefficients(f)


def two_ends(name: str, side: Values) -> Sequence[object] | None:
    """The ends of a pair or of the text "[a, b]", and None for a single value."""
    if isinstance(side, str):
        match = TWO_ENDS.fullmatch(side)
        return (match[1].strip() or "-inf", match[2].strip() or "inf") if match else None
    if not isinstance(side, Sequence | np.ndarray) or getattr(side, "ndim", 1) == 0:
        return None
    if len(side) != 2:
        raise ValueError(f"{name} must be a pair of ends, and not {len(side)} values")
    return list(side)


@dataclass(frozen=True)
class Side:
    """The values of one variable. An end such as 1/10 is known only by its enclosure."""

    outer: Interval
    lower: Interval
    upper: Interval

    @classmethod
    def read(cls, name: str, side: Values) -> "Side":
        ends = two_ends(name, side)
        try:
            outer = Interval(side) if ends is None else Interval(*ends)  # type: ignore[arg-type]
        except (TypeError, ValueError) as error:
            raise type(error)(f"{name}: {error}") from None
        if _core.is_empty(outer):
            raise ValueError(f"{name}: the interval is empty")
        if isinstance(side, Interval):
            ends = side.inf, side.sup
        lower, upper = (
            Interval("[empty]" if infinite_side(end) else end)  # type: ignore[arg-type]
            for end in ends or (side, side)
        )
        return cls(outer, lower, upper)

    def is_below_start(self, x: Interval) -> bool:
        return x.inf < self.lower.sup

    def is_above_end(self, x: Interval) -> bool:
        return x.sup > self.upper.inf

    def surely_holds(self, x: Interval) -> bool:
        return not self.is_below_start(x) and not self.is_above_end(x)

    def member_near(self, point: Interval) -> Interval:
        """The point if it is surely inside, and else the enclosure of the end that it is at."""
        if self.is_below_start(point):
            return self.lower
        return self.upper if self.is_above_end(point) else point


@dataclass(frozen=True)
class Box:
    """The variables of a search. With none given, x runs over the whole line."""

    names: tuple[str, ...]
    sides: tuple[Side, ...]

    @classmethod
    def read(cls, variables: Mapping[str, Values]) -> "Box":
        variables = variables or {"x": (-math.inf, math.inf)}
        return cls(tuple(variables), tuple(Side.read(*item) for item in variables.items()))

    @property
    def outer(self) -> Array:
        return as_intervals([side.outer for side in self.sides])
