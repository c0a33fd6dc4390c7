"""The parts of Interval that need fractions or lay out text. The extension calls them."""

import math
import re
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from numbers import Rational

import numpy as np

from . import _core
from ._core import Interval

MOST_DIGITS = 34
EXACT_DIGITS = 1383  # print any bound exactly
SHORT_DIGITS = 17
WIDE_DIGITS = 6
NARROW = 1e-3  # a relative width below which a midpoint and a radius read best

FORMAT = re.compile(r"(?P<layout>(?:.?[<>^])?(?:[1-9]\d*)?)(?:\.(?P<digits>\d+))?(?P<bounds>g?)")
INFINITY = re.compile(r"\s*([+-]?)inf(?:inity)?\s*", re.IGNORECASE)


def as_builtin(value: object) -> float | str | tuple[int, int] | None:
    """The same real number as a float, text or a ratio of integers; None if it is none."""
    if isinstance(value, np.timedelta64):
        return None
    if isinstance(value, np.integer | np.bool):
        return int(value)
    if isinstance(value, Rational):
        return int(value.numerator), int(value.denominator)
    if isinstance(value, Decimal) and value.is_finite():
        # As a ratio, 1e999999999 would fill the memory.
        text = str(value)
        if len(text) <= _core.max_literal:
            return text
    if not hasattr(value, "as_integer_ratio"):
        return None
    try:
        numerator, denominator = value.as_integer_ratio()
    except (ValueError, OverflowError):
        return math.nan
    return int(numerator), int(denominator)


def infinite_side(value: object) -> int:
    """-1 or 1 for an infinity, and 0 for anything else."""
    if isinstance(value, str):
        match = INFINITY.fullmatch(value)
        return int(match[1] + "1") if match else 0
    if isinstance(value, float | np.floating) or (
        isinstance(value, Decimal) and not value.is_nan()
    ):
        return int(value == math.inf) - int(value == -math.inf)
    return 0


def sum_of_words(high: float, low: float) -> Fraction | float:
    return Fraction(high) + Fraction(low) if math.isfinite(high) else high


def exact_number(value: object) -> Fraction | Decimal | float | None:
    """The number in a type that compares exactly with a bound; None if it is not a real number."""
    if isinstance(value, Decimal):
        return value if value.is_finite() else None
    plain = value if isinstance(value, float) else as_builtin(value)
    if isinstance(plain, tuple):
        return Fraction(*plain)
    return plain if isinstance(plain, int | float) and math.isfinite(plain) else None


def has_member(x: Interval, value: object) -> bool:
    if isinstance(value, np.ndarray) and value.ndim == 0:
        return has_member(x, value.item())
    if isinstance(value, Interval):
        return value in x
    if isinstance(value, str):
        return has_member_text(x, value)
    if as_builtin(value) is None:
        raise TypeError(f"an interval holds real numbers, not {type(value).__name__}")
    number = exact_number(value)
    if number is None:
        return False
    # A Decimal context may forbid comparisons with floats, which the infinite bounds are.
    above = x.inf < 0 if isinstance(x.inf, float) else x.inf <= number
    return above and (x.sup > 0 if isinstance(x.sup, float) else number <= x.sup)


def has_member_text(x: Interval, text: str) -> bool:
    enclosure = Interval(text)
    if not np.isfinite(enclosure):
        with suppress(ArithmeticError):
            return has_member(x, Decimal(text))
    # No double-double lies between a number and the bounds of its enclosure, short of overflow.
    return enclosure in x


def hash_key(x: Interval) -> object:
    """A point hashes as the number that it equals."""
    return x.inf if x.inf == x.sup else (x.inf, x.sup)


def to_str(x: Interval) -> str:
    """Short bounds as they are, a narrow interval as its known digits, and a wide one as bounds."""
    width = _core.rel_wid(x)
    short = _core.decimal_text(x, SHORT_DIGITS, False)
    if width != 0 and short == _core.decimal_text(x, MOST_DIGITS, False):
        return short
    if width < NARROW:
        return _core.decimal_text(x, MOST_DIGITS, True)
    return _core.decimal_text(x, WIDE_DIGITS, False)


def to_repr(x: Interval) -> str:
    """NumPy prints arrays with this, so it too has only the digits that are known."""
    return f"Interval('{to_str(x)}')"


def to_format(x: Interval, specification: str) -> str:
    match = FORMAT.fullmatch(specification)
    if not match or not 1 <= int(match["digits"] or 1) <= EXACT_DIGITS:
        raise ValueError(
            f"unknown format {specification!r} for an Interval: use '.6' for a midpoint and a "
            f"radius or '.6g' for bounds, with 1 to {EXACT_DIGITS} digits"
        )
    if match["digits"] or match["bounds"]:
        text = _core.decimal_text(x, int(match["digits"] or MOST_DIGITS), not match["bounds"])
    else:
        text = to_str(x)
    return format(text, match["layout"])
