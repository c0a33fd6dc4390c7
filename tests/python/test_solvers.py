"""Polynomials, linear algebra, searches and calculus."""

import math
import pickle
from fractions import Fraction

import numpy as np
import pytest
from flint import arb, fmpq_mat
from hypothesis import assume, given
from hypothesis import strategies as st

import ddinterval as ddi
from ddinterval import Interval, Status
from support import assert_all_tight, assert_tight, fractions, holds, members, sample

TENTH = Fraction(1, 10)
CIRCLE = ["x^2 + y^2 - 1", "x - y"]


@given(members(fractions), st.lists(fractions, max_size=6))
def test_polyval_has_the_constant_term_first(pair, coef):
    x, a = pair
    assert holds(ddi.polyval(x, coef), sum(c * a**k for k, c in enumerate(coef)))


def test_polyval_on_arrays():
    x, exact = sample(30, 20)
    for tight in False, True:
        assert_all_tight(ddi.polyval(x.T, [1, 0, 3], tight=tight), 1 + 3 * exact.T**2)
    coef, near_one = [math.comb(9, k) * (-1) ** (9 - k) for k in range(10)], 1 + 2**-30
    assert 0 in ddi.polyval(near_one, coef)
    assert_tight(ddi.polyval(near_one, coef, tight=True) * 2**270, 1)


def test_formulas_and_their_derivatives():
    (x, a), (y, b) = sample(3, 1), sample(4, seed=1)
    a, b = np.broadcast_arrays(a, b)
    assert_all_tight(ddi.evaluate("x^2 * y + 0.1", x=x, y=y), a * a * b + TENTH)
    assert_all_tight(ddi.gradient("x^2 * y", x=x, y=y), np.stack([2 * a * b, a * a], -1))
    assert_all_tight(ddi.hessian("x^2 * y", x=3, y=5), [[10, 6], [6, 0]])
    assert_all_tight(ddi.taylor("exp(y*x)", 3, x=0, y=2), [1, 2, 2, Fraction(4, 3)])
    assert ddi.taylor("abs(x)", 1, x=0)[1] == Interval("[entire]")
    many = np.arange(70_000)
    assert (ddi.evaluate("x + 1", x=many) == ddi.array(many + 1)).all()


@given(st.lists(st.integers(-9, 9), min_size=9, max_size=9))
def test_linear_algebra_agrees_with_flint(entries):
    exact = fmpq_mat(3, 3, entries)
    a = np.reshape(entries, (3, 3))
    found = ddi.det(a)
    assert int(exact.det()) in found.value
    assert found.ok == (exact.det() != 0)
    assume(found.ok)
    inverse = np.array([Fraction(str(x)) for x in exact.inv().entries()]).reshape(3, 3)
    assert_all_tight(ddi.inverse(a), inverse)
    assert_all_tight(ddi.solve(a, ["0.1", 0, 0]), inverse[:, 0] / 10)
    assert_all_tight(ddi.solve(ddi.array(a).T, np.eye(3)[:, :2]), inverse.T[:, :2])


def test_other_linear_algebra():
    assert_all_tight(ddi.lstsq([[1, 0], [1, 1], [1, 2]], [0, 1, 1]), [Fraction(1, 6), 0.5])
    assert_all_tight(ddi.lstsq([[1, 2]], [1]), [Fraction(1, 5), Fraction(2, 5)])
    assert_all_tight(ddi.eigvalsh([[2, 1], [1, 2]]), [1, 3])
    assert ddi.prove_positive_definite([[2, 1], [1, 2]])
    assert not ddi.prove_positive_definite([[1, 2], [2, 1]])
    assert ddi.solve(np.zeros((0, 0)), []).shape == (0,)
    assert_tight(ddi.dot_accurate([2**30, "1/3", -(2**30)], [1, 3, 1]), 1, 1e-30)
    huge = ddi.det(np.eye(3) * 2.0**1000)
    assert 2**3000 in huge.value
    assert_tight(huge.significand, Fraction(2) ** (3000 - huge.exponent))


def test_ranges():
    found = ddi.find_range("x*y - y^2", x=(0, 2), y=Interval(-1, 3))
    assert found.ok
    assert found.continuous
    assert_all_tight([found.minimum, found.maximum], [-9, 1], 1e-14)
    assert_all_tight(found.argmin, [0, 3])
    assert Interval(-9, 1) in found.range
    assert_tight(ddi.find_range([1, -2, 1], goal="minimum").minimum, 0, 1e-14)


@pytest.mark.parametrize("side", [("0.1", "1/3"), "[0.1, 1/3]", [TENTH, Interval(1) / 3]])
@pytest.mark.parametrize("f", ["x", [0, 1]])
def test_inexact_ends_are_taken_as_written(f, side):
    found = ddi.find_range(f, x=side)
    assert_all_tight([found.minimum, found.maximum], [TENTH, Fraction(1, 3)])


def test_nothing_is_proved_of_a_point_just_outside():
    start = 1 + Fraction(1, 10**400)
    for found in ddi.roots("x - 1", x=(start, 2)), ddi.solutions(["x - 1"], x=(start, 2)):
        assert (found.status, len(found.proved), len(found.unresolved)) == (Status.UNPROVED, 0, 1)
    assert ddi.prove_positive("x - 1", x=(start, 2)).counterexample is None
    assert not ddi.find_range("sign(x - 1)", x=(start, 2)).ok


def test_positivity():
    assert ddi.prove_positive("exp(x) - x", x=(-5, 5)).ok
    refuted = ddi.prove_positive("x^2 - 1", x=(0, 2))
    assert not refuted.ok
    assert refuted.counterexample[0] <= 1
    assert not ddi.prove_positive("sqrt(x)", x=(-2, -1)).ok


def test_roots_part_the_proved_from_the_unresolved():
    found = ddi.roots("(x^2 - 2) * x^2", x=(-1, 2))
    assert (found.status, found.ok) == (Status.UNPROVED, False)
    assert_all_tight(found.proved, [arb(2).sqrt()])
    assert [0 in x for x in found.unresolved] == [True]
    assert "multiple" in found.causes[0]
    assert_all_tight(ddi.roots([-2, 0, 1]).proved, [-arb(2).sqrt(), arb(2).sqrt()])
    assert ddi.roots("exp(t)", t=(0, 1)).proved.shape == (0,)
    assert pickle.loads(pickle.dumps(found)).causes == found.causes
    with pytest.raises(TypeError, match="neither true nor false"):
        bool(found)


def test_systems():
    root = arb(0.5).sqrt()
    found = ddi.solutions(CIRCLE, x=(0, 2), y=(-2, 2))
    assert found.ok
    assert_all_tight(found.proved, [[root, root]])
    assert_all_tight(ddi.solution_near("x^2 - 2; y - 3", y=0, x=1), [3, arb(2).sqrt()])


def test_complex_roots():
    found = ddi.complex_roots("(x^2 + 2*x + 5) * (x - 1)^2")
    assert not found.ok
    boxes = list(zip(found.real, found.imag, found.multiplicity, strict=True))
    for re, im, count in (-1, -2, 1), (-1, 2, 1), (1, 0, 2):
        assert [k for x, y, k in boxes if re in x and im in y] == [count]
    for found in ddi.complex_roots([1 + 2j, "10"]), ddi.complex_roots([1, 10, 0], [2, 0, 0]):
        assert found.ok
        assert_all_tight([*found.real, *found.imag], [-TENTH, -2 * TENTH])


def test_integrals():
    found = ddi.integrate("sin(t)/t", t=(ddi.pi, 0))
    assert (found.ok, found.doubt) == (True, None)
    assert_tight(found.value, -arb.pi().si())
    assert_tight(ddi.integrate("1", x="[0.1, 1]").value, 1 - TENTH)
    pole = ddi.integrate("1/x", x=(-1, 2))
    assert (pole.ok, pole.value) == (False, Interval("[entire]"))
    assert 0 in pole.doubt


def test_differential_equations():
    found = ddi.ode("y; -k*x", x=1, y=0, t=[0, -1, -2], parameters={"k": 4}, derivative=True)
    assert found.ok
    sine, cosine = arb(-4).sin_cos()
    assert_all_tight(found.x[-1], [cosine, -2 * sine])
    assert_all_tight(found.derivative[-1], [[cosine, sine / 2], [-2 * sine, cosine]])
    assert_tight(ddi.ode(["t"], x=0, t=("0.1", 1)).x[1, 0], Fraction(99, 200))
    blown = ddi.ode(["x^2"], x=1, t=[0, 0.5, 2, 3])
    assert (blown.status, blown.derivative) == (Status.UNPROVED, None)
    assert "blows up" in blown.cause
    assert 0.99 < blown.reached < 1
    assert_tight(blown.x[1, 0], 2)
    assert np.isinf(blown.x[2:]).all()


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: ddi.solve([[1, 2], [2, 4]], [1, 2]), ddi.UnprovedError, "singular"),
        (lambda: ddi.inverse([["[-1, 1]"]]), ddi.UnprovedError, "singular"),
        (lambda: ddi.lstsq(np.ones((3, 2)), [1, 2, 3]), ddi.UnprovedError, "rank"),
        (lambda: ddi.solve(np.eye(300), np.eye(300), work_limit=1), ddi.UnprovedError, "limit"),
        (lambda: ddi.eigvalsh([["[1,]"]]), ddi.UnprovedError, "unbounded"),
        (lambda: ddi.solution_near(["x^2 + 1"], x=1), ddi.UnprovedError, "Newton"),
        (lambda: ddi.solve([[1, 2]], [1]), ValueError, "square"),
        (lambda: ddi.solve([1, 2], [1]), ValueError, "matrix"),
        (lambda: ddi.solve([[1]], [1, 2]), ValueError, "1 rows"),
        (lambda: ddi.det([[1, "[]"], [1, 2]]), ValueError, r"a\[0, 1\] is the empty"),
        (lambda: ddi.eigvalsh([[1, 2], [3, 4]]), ValueError, "not symmetric"),
        (lambda: ddi.polyval(1, [[1]]), ValueError, "one axis"),
        (lambda: ddi.evaluate("x + z", x=1), ValueError, "unknown variable at 'z'"),
        (lambda: ddi.evaluate("1", **{f"x{k}": 1 for k in range(65)}), ValueError, "at most 64"),
        (lambda: ddi.taylor("x", 101, x=1), ValueError, "order"),
        (lambda: ddi.roots(np.sin), TypeError, "formula is text"),
        (lambda: ddi.roots("x", x=(2, 1)), ValueError, "x: the bounds"),
        (lambda: ddi.roots("x", x=(1, 2, 3)), ValueError, "pair"),
        (lambda: ddi.roots("x", x=(0, 1), y=(0, 1)), ValueError, "one variable"),
        (lambda: ddi.roots("x", abs_tol=-1), ValueError, "abs_tol"),
        (lambda: ddi.roots("x", work_limit=0), ValueError, "work_limit"),
        (lambda: ddi.find_range("x", goal="least"), ValueError, "goal"),
        (lambda: ddi.find_range([1], x=1, y=1), ValueError, "one variable"),
        (lambda: ddi.solutions(["x"], x=1, y=1), ValueError, "as many"),
        (lambda: ddi.complex_roots([1, "[-1, 1]"]), ValueError, "degree"),
        (lambda: ddi.complex_roots("sin(x)"), ValueError, "polynomial"),
        (lambda: ddi.integrate("x", x=(0, math.inf)), ValueError, "finite"),
        (lambda: ddi.ode(["x"], x=1, t=[0, 2, 1]), ValueError, "in order"),
        (lambda: ddi.ode(["x"], x=1, t=1), ValueError, "initial time"),
        (lambda: ddi.ode(["x"], x=1, y=1, t=[0, 1]), ValueError, "as many"),
    ],
)
def test_a_failure_names_its_cause(call, error, cause):
    with pytest.raises(error, match=cause):
        call()
