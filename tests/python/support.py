"""Generators and oracles. The oracles read an interval only through its exact bounds."""

import math
from fractions import Fraction

import flint
import numpy as np
from hypothesis import strategies as st

import ddinterval as ddi

flint.ctx.prec = 400

floats = st.floats(allow_nan=False, allow_infinity=False)
fractions = st.builds(Fraction, st.integers(-(10**40), 10**40), st.integers(1, 10**40))
extreme_fractions = st.builds(
    lambda x, shift: x * Fraction(2) ** shift, fractions, st.integers(-1200, 1200)
)
numbers = floats | fractions | extreme_fractions | st.integers()


@st.composite
def members(draw, values=numbers):
    """An interval and one of its members."""
    low, member, high = sorted(Fraction(draw(values)) for _ in range(3))
    low, high = draw(st.sampled_from([(member, member), (low, high), (member, high)]))
    return ddi.Interval(low, high), member


intervals = members().map(lambda pair: pair[0]) | st.sampled_from(
    [ddi.Interval(text) for text in ("[empty]", "[entire]", "[1,]", "[,0]", "[-0x0p+0, 0x0p+0]")]
)


def holds(x, value):
    return x.inf <= value <= x.sup


def to_arb(value):
    return flint.arb(flint.fmpq(*Fraction(value).as_integer_ratio()))


def to_fraction(exact):
    mantissa, exponent = exact.man_exp()
    return int(mantissa) * Fraction(2) ** int(exponent)


def assert_tight(x, truth, width=1e-28):
    """x holds the truth, a number or a far narrower ball, and is narrow beside max(1, |truth|)."""
    middle = to_fraction(truth.mid()) if isinstance(truth, flint.arb) else Fraction(truth)
    radius = to_fraction(truth.rad()) if isinstance(truth, flint.arb) else 0
    assert radius < 1e-80 * max(1, abs(middle))
    assert x.inf <= middle + radius, x
    assert middle - radius <= x.sup, x
    assert x.sup - x.inf <= width * max(1, abs(middle)), x


def sample(*shape, seed=0):
    """Narrow intervals of either sign, and the fractions that they were made from."""
    tops = np.random.default_rng(seed).integers(-999, 1000, math.prod(shape))
    exact = np.array([Fraction(int(top) or 1, 351) for top in tops], dtype=object).reshape(shape)
    return ddi.array(exact), exact


def assert_all_tight(got, exact, width=1e-25):
    assert np.shape(got) == np.shape(exact)
    for x, truth in zip(np.ravel(got), np.ravel(np.asarray(exact, dtype=object)), strict=True):
        assert_tight(x, truth, width)


def bits(values):
    return ddi.array(values).tobytes()
