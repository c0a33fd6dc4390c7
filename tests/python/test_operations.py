"""Operators and ufuncs, against fractions and Arb."""

import math
import operator
from fractions import Fraction

import numpy as np
import pytest
from flint import arb
from hypothesis import given
from hypothesis import strategies as st

import ddinterval as ddi
from ddinterval import Interval
from support import assert_tight, bits, fractions, holds, members, to_arb

ARITHMETIC = [operator.add, operator.sub, operator.mul, operator.truediv]
ORDERS = [operator.lt, operator.le, operator.gt, operator.ge]

# Each with a domain.
ELEMENTARY = {
    np.sqrt: (arb.sqrt, 0, 100),
    np.cbrt: (lambda x: x.root(3), 0, 100),
    np.exp: (arb.exp, -50, 50),
    np.exp2: (lambda x: 2**x, -50, 50),
    np.expm1: (arb.expm1, -50, 50),
    np.log: (arb.log, 0, 100),
    np.log2: (lambda x: x.log() / arb(2).log(), 0, 100),
    np.log10: (lambda x: x.log() / arb(10).log(), 0, 100),
    np.log1p: (arb.log1p, 0, 100),
    np.sin: (arb.sin, -50, 50),
    np.cos: (arb.cos, -50, 50),
    np.tan: (arb.tan, -1, 1),
    np.arcsin: (arb.asin, -1, 1),
    np.arccos: (arb.acos, -1, 1),
    np.arctan: (arb.atan, -50, 50),
    np.sinh: (arb.sinh, -50, 50),
    np.cosh: (arb.cosh, -50, 50),
    np.tanh: (arb.tanh, -50, 50),
    np.arcsinh: (arb.asinh, -50, 50),
    np.arccosh: (arb.acosh, 1, 100),
    np.arctanh: (arb.atanh, -1, 1),
    np.radians: (lambda x: x * arb.pi() / 180, -400, 400),
    np.deg2rad: (lambda x: x * arb.pi() / 180, -400, 400),
    np.degrees: (lambda x: x * 180 / arb.pi(), -7, 7),
    np.rad2deg: (lambda x: x * 180 / arb.pi(), -7, 7),
}

RATIONAL = {
    np.negative: operator.neg,
    np.positive: operator.pos,
    np.conjugate: operator.pos,
    np.absolute: abs,
    np.fabs: abs,
    np.square: lambda x: x * x,
    np.sign: lambda x: (x > 0) - (x < 0),
    np.floor: math.floor,
    np.ceil: math.ceil,
    np.trunc: math.trunc,
    np.rint: round,
}


@given(members(), members())
def test_arithmetic_holds_every_member(first, second):
    (x, a), (y, b) = first, second
    for function in ARITHMETIC if b else ARITHMETIC[:-1]:
        result = function(x, y)
        assert holds(result, function(a, b))
        assert holds(function(x, b), function(a, b))
        assert holds(function(a, y), function(a, b))
        assert bits(function(ddi.array([x]), y)) == bits(result)
    assert holds(np.minimum(x, y), min(a, b))
    assert holds(np.maximum(x, y), max(a, b))
    assert holds(np.clip(x, y, 7), min(max(a, b), 7))
    assert not b or holds(np.reciprocal(y), 1 / b)


@given(fractions, fractions.filter(bool))
def test_products_and_quotients_are_tight(a, b):
    assert_tight(Interval(a) * b, a * b, 1e-30)
    assert_tight(a / Interval(b), a / b, 1e-30)


@given(members())
def test_piecewise_functions_hold_every_member(pair):
    x, a = pair
    for function, exact in RATIONAL.items():
        assert holds(function(x), exact(a)), function
    assert (-x, +x, abs(x)) == (np.negative(x), x, np.absolute(x))


@given(st.fractions(Fraction(1, 100), Fraction(99, 100), max_denominator=10**20))
def test_elementary_functions_agree_with_arb(share):
    for function, (oracle, low, high) in ELEMENTARY.items():
        value = low + share * (high - low)
        assert_tight(function(ddi.array([value]))[0], oracle(to_arb(value)))
    x, y = ddi.array([share, share - 3])
    a, b = to_arb(share), to_arb(share - 3)
    assert_tight(x**y, a**b)
    assert_tight(np.hypot(x, y), (a * a + b * b).sqrt())
    assert_tight(np.arctan2(x, y), arb.atan2(a, b))


@given(members(fractions.filter(bool)), st.integers(-9, 9))
def test_integer_powers_take_negative_bases(pair, n):
    x, a = pair
    for exponent in n, float(n), Interval(n), Interval(n - 1, n + 1):
        assert holds(x**exponent, a**n)
    exponents = [n, n, 0.5, "1/3", 2, n]
    assert bits(x ** ddi.array(exponents)) == bits([x**y for y in exponents])


@pytest.mark.parametrize("make", [Interval, ddi.array, lambda n: ddi.array([n])])
def test_a_fraction_as_a_base_is_never_rounded(make):
    try:
        power = Fraction(1, 3) ** make(2)
    except TypeError as error:
        assert "write Interval(base)" in str(error)
    else:
        assert_tight(np.ravel(power)[0], Fraction(1, 9))
    assert np.all(0.5 ** make(2) == 0.25)


def test_domains_follow_the_library():
    assert Interval(-1, 2) ** 2 == Interval(0, 4)
    assert np.sqrt(Interval(-1, 4)) == Interval(0, 2)
    assert 1 / Interval(0, 1) == Interval(1, math.inf)
    assert ddi.is_empty(Interval(1) / 0)
    assert -1 in Interval(-1) ** (10**40 + 1)
    assert_tight(ddi.pi, arb.pi())
    assert_tight(ddi.e, arb.const_e())


@pytest.mark.parametrize("order", ORDERS)
def test_an_order_holds_for_all_members_or_raises(order):
    spans = [(a, b) for a in range(3) for b in range(a, 3)]
    for x in spans:
        for y in spans:
            answers = {order(a, b) for a in x for b in y}
            for left in Interval(*x), ddi.array([Interval(*x)] * 600):
                if len(answers) == 1:
                    assert np.all(order(left, Interval(*y)) == (True in answers))
                else:
                    with pytest.raises(ddi.UnprovedError, match="cannot decide"):
                        order(left, Interval(*y))
    assert order(Interval(1), math.inf) == order(1, math.inf)
    with pytest.raises(ddi.UnprovedError):
        order(Interval("[empty]"), 1)


def test_equality_compares_sets():
    assert Interval(1, 2) == Interval("[1, 2]") != Interval(1, 3)
    assert len({Interval(1, 2), Interval("[1, 2]"), Interval(1), 1}) == 2
    for value in Fraction(1, 3), 10**60 + 1, "1":
        assert Interval(value) != value
        assert (ddi.array([value]) != value).all()
    assert (ddi.array([1, 2]) == np.array([1, math.nan])).tolist() == [True, False]
    assert Interval(1, 2)
    assert not Interval(0)
    with pytest.raises(ddi.UnprovedError):
        bool(Interval(0, 1))


def test_set_functions():
    x, y = ddi.array(["[0, 2]", "[4, 5]", "[1, 2]"]), "[0, 3]"
    assert (ddi.hull(x, y) == ddi.array(0, [3, 5, 3])).all()
    assert (ddi.intersection(x, y) == ddi.array(["[0, 2]", "[empty]", "[1, 2]"])).all()
    assert ddi.disjoint(x, y).tolist() == [False, True, False]
    assert ddi.interior(x, y).tolist() == [False, False, True]
    assert ddi.contains(y, x).tolist() == [True, False, True]
    odd = ddi.array([1, "[1,]", "[empty]"])
    assert np.isfinite(odd).tolist() == [True, False, False]
    assert np.isinf(odd).tolist() == [False, True, False]
