"""Numbers and text into intervals, and back."""

import copy
import math
import pickle
import sys
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import ddinterval as ddi
from ddinterval import Interval
from support import assert_tight, bits, floats, fractions, holds, intervals, numbers, sample


@given(floats)
def test_a_float_is_its_exact_value(value):
    x = Interval(value)
    assert x.inf == x.sup == Fraction(value)
    assert x == value
    assert hash(x) == hash(value)


@given(numbers)
def test_numbers_are_enclosed_alike_everywhere(value):
    x = Interval(value)
    assert holds(x, value)
    assert value in x
    assert ddi.array([value, 0.5])[0] == x
    assert (ddi.array([0]) + value)[0] == Interval(0) + value


@given(fractions, st.decimals(-(10**50), 10**50, places=45))
def test_fractions_decimals_and_text_are_tight(fraction, decimal):
    for value in fraction, decimal:
        assert_tight(Interval(value), Fraction(value), 2**-105)
        assert Interval(str(value)) == Interval(value)


def test_sizes_past_every_limit():
    past_floats = Interval(sys.float_info.max, math.inf)
    assert Interval(10**5000) == Interval(Decimal("1e999999999999")) == past_floats
    assert Interval(Decimal("1e-999999999999")) == Interval(0, 5e-324)
    assert Interval(Decimal("0." + "3" * 100_001)) == Interval("1/3")
    assert_tight(Interval(2**1000 + 1), 2**1000 + 1, 0)


@pytest.mark.parametrize("code", "?bhilqBHILQefdg")
def test_every_real_dtype_is_exact(code):
    dtype = np.dtype(code)
    if dtype.kind == "f":
        info = np.finfo(np.float64 if code == "g" else dtype)
        values = np.array([info.max, -info.smallest_subnormal, 0, 1], dtype)
        values[-1] /= 3
        exact = [Fraction(*value.as_integer_ratio()) for value in values]
    else:
        exact = [0, 1] if code == "?" else [np.iinfo(dtype).min, np.iinfo(dtype).max]
        values = np.array(exact, dtype)
    for source in values, values.astype(dtype.newbyteorder()), list(values):
        assert ddi.array(source).tolist() == [Interval(value) for value in exact]
    assert [Interval(value) for value in values] == [Interval(value) for value in exact]


def test_a_mixed_list_does_not_pass_through_floats_or_text():
    values = [2**53 + 1, 0.1, "0.1", Fraction(1, 3), Decimal("0.1"), np.float32(0.1)]
    assert ddi.array(values).tolist() == [Interval(value) for value in values]
    assert ddi.array(values, math.inf).tolist() == [Interval(value, math.inf) for value in values]
    for dtype in "U", "T":
        assert ddi.array(np.array(["0.1", "[1, 2]"], dtype)).tolist() == [
            Interval("0.1"),
            Interval(1, 2),
        ]


@given(intervals, st.integers(-1, 1))
def test_membership_is_exact_at_the_bounds(x, step):
    for bound in x.inf, x.sup:
        if isinstance(bound, Fraction):
            value = bound + Fraction(step, 10**1100)
            decimal = Decimal(f"{value * 10**1100}e-1100")
            for form in value, decimal, str(decimal):
                assert (form in x) == holds(x, value) == ddi.contains([x], form)[0]


def test_membership_of_odd_values():
    assert 0.1 not in Interval("0.1")
    assert 10**400 in Interval(2**1024 - 2**971 + 1, math.inf)
    assert "1e400" in Interval(2**1024 - 2**971 + 1, math.inf)
    assert Decimal("1e-999999999") not in Interval(-1, 0)
    assert np.int64(2**53 + 1) not in Interval(2**53)
    assert Interval(1, 2) in Interval(0, 2)
    for value in math.inf, math.nan, Decimal("nan"), Decimal("snan"), np.float32("inf"):
        assert value not in Interval("[entire]")
    with pytest.raises(TypeError, match="real numbers"):
        _ = None in Interval(1)


@given(intervals.filter(lambda x: not ddi.is_empty(x)))
def test_floats_come_out_rounded_outward(x):
    lower, upper = map(float, ddi.bounds(x))
    assert lower <= x.inf < math.nextafter(lower, math.inf)
    assert math.nextafter(upper, -math.inf) < x.sup <= upper
    assert [end[0] for end in ddi.exact_bounds([x])] == [x.inf, x.sup]
    middle = ddi.mid(x)
    assert holds(x, middle.inf)
    if np.isfinite(x):
        assert float(ddi.wid(x)) >= x.sup - x.inf
        assert float(ddi.rad(x)) >= max(x.sup - middle.inf, middle.inf - x.inf)


@given(intervals)
def test_text_reads_back_as_an_enclosure(x):
    assert x in eval(repr(x))
    assert x in eval(repr(ddi.array([x])), vars(ddi))[0]
    for specification in "", ".3", ".3g", ">90.40g":
        assert x in Interval(format(x, specification))
    assert bits(Interval(x.hex())) == bits(x)


def test_printing_shows_the_known_digits():
    x = Interval("3.14159265 +/- 1e-6")
    assert str(x) == "[3.14159 +/- 3.66e-6]"
    assert str(x) in str(ddi.array([x]))
    assert [str(Interval(*ends)) for ends in [(1.5,), (1, 2), ("1/3", 7), (1, "inf")]] == [
        "1.5",
        "[1, 2]",
        "[0.333333, 7]",
        "[1, inf]",
    ]
    with pytest.raises(ValueError, match="unknown format"):
        format(x, ".3f")


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_pickling_keeps_every_bit(protocol):
    a = np.exp(sample(4, 6)[0])
    a[0, :3] = ["[empty]", "[entire]", -0.0]
    for value in a, a.T, a[::-2, 1::2], a[:0], *a[0]:
        for restored in pickle.loads(pickle.dumps(value, protocol)), copy.deepcopy(value):
            assert type(restored) is type(value)
            assert np.shape(restored) == np.shape(value)
            assert bits(restored) == bits(value)


@pytest.mark.parametrize(
    ("operands", "error", "cause"),
    [
        ((math.nan,), ValueError, "not real"),
        ((np.float16("inf"),), ValueError, "not real"),
        ((np.longdouble("inf"),), ValueError, "not real"),
        ((Decimal("nan"),), ValueError, "not real"),
        (("1,5",), ValueError, "'1,5'.*syntax"),
        (("1\x002",), ValueError, "syntax"),
        (("[2, 1]",), ValueError, "no interval"),
        ((2, 1), ValueError, "no interval"),
        ((2.0, 1.0), ValueError, "no interval"),
        ((math.inf, math.inf), ValueError, "no interval"),
        (("[empty]", math.inf), ValueError, "no interval"),
        ((None,), TypeError, "NoneType"),
        ((1j,), TypeError, "complex"),
        ((np.timedelta64(1, "s"),), TypeError, None),
    ],
)
def test_bad_values_are_named(operands, error, cause):
    for make in Interval, ddi.array:
        with pytest.raises(error, match=cause):
            make(*operands)


def test_bad_arrays_are_named():
    with pytest.raises(ValueError, match="not real"):
        ddi.array(np.append(np.ones(100_000), math.nan))
    with pytest.raises(ValueError, match="masked"):
        ddi.array(np.ma.array([1, 2], mask=[0, 1]))
    with pytest.raises(TypeError, match="complex"):
        ddi.array(np.array([1j]))
    with pytest.raises(TypeError, match="None"):
        ddi.array([1], [None])
