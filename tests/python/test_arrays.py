"""The dtype within NumPy: layouts, reductions, products, and what must be refused."""

import math
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import ddinterval as ddi
from ddinterval import Interval
from support import assert_all_tight, bits, sample

A, EXACT = sample(1200)


def test_an_array_is_numpys_own():
    assert type(A) is np.ndarray
    assert A.dtype == np.dtype(Interval) == ddi.IntervalDType() == np.array([ddi.pi, 1]).dtype
    assert A.itemsize == 32
    assert not np.shares_memory(ddi.array(A), A)
    assert np.zeros(2, Interval).tolist() == [0, 0]
    assert np.nonzero(ddi.array([0, 2, "[-1, 1]"]))[0].tolist() == [1, 2]


steps = st.sampled_from([-3, -1, 1, 2, 4])


@given(steps, steps, steps, st.sampled_from([0, 1, 5, 127, 128, 129, 300]))
def test_any_strides_give_the_scalars_bits(first, second, third, n):
    x, y = A[::first][:n], A[::second][:n]
    whole = np.zeros_like(A)
    out = whole[::third][:n]
    assert np.divide(x, y, out=out) is out
    assert bits(out) == bits([a / b for a, b in zip(x, y, strict=True)])
    assert np.count_nonzero(whole) == n
    assert bits(np.exp(x)) == bits(np.exp(x.copy()))
    assert bits(A[7] - x) == bits([A[7] - a for a in x])


@given(st.slices(400), st.integers(0, 5))
def test_an_output_may_overlap_its_operands(part, shift):
    a = A.copy()
    x, out = a[shift : shift + 400][part], a[2:402][part]
    expected = x * out
    np.multiply(x, out, out=out)
    assert bits(out) == bits(expected)


def test_unaligned_arrays():
    a = np.zeros(32 * 50 + 1, np.uint8)[1:].view(Interval)
    a[:] = A[:50]
    assert not a.flags.aligned
    assert bits(np.sin(a)) == bits(np.sin(A[:50]))
    assert bits(ddi.polyval(a, a[:3])) == bits(ddi.polyval(A[:50], A[:3]))


def test_whatever_np_empty_holds_does_no_harm():
    noise = np.random.default_rng(1).integers(0, 256, 32 * 200, np.uint8).view(Interval)
    noise.view(float)[::7] = math.nan
    assert all(x in Interval(str(x)) and x.inf <= x.sup for x in noise)
    assert np.exp(noise * noise).shape == noise.shape


@pytest.mark.parametrize(
    "function",
    [
        lambda a: a[:, :1] * a[0] - a.T[1, :, None],
        lambda a: np.sum(a),
        lambda a: np.sum(a, axis=0),
        lambda a: np.sum(a[:, ::-2], axis=1),
        lambda a: np.sum(a.ravel()[::2]),
        lambda a: np.sum(a[:0], axis=0),
        lambda a: np.sum(a, where=np.arange(20) % 3 == 0, initial=2),
        lambda a: np.prod(a[:3, :4]),
        lambda a: np.prod(a[:0], axis=0),
        lambda a: np.cumsum(a),
        lambda a: np.cumprod(a[:5], axis=0),
        lambda a: np.subtract.reduce(a[0]),
        lambda a: np.add.reduceat(a[0], [0, 3, 4]),
        lambda a: np.mean(a, axis=1),
        lambda a: np.var(a),
        lambda a: np.max(a),
        lambda a: np.min(a, axis=0),
        lambda a: np.diff(a),
        lambda a: np.trace(a),
        lambda a: np.outer(a[0], a[1]),
        lambda a: np.where(np.arange(20) % 2, a, 10**40 + 1),
        lambda a: np.concatenate([a[0], np.arange(3), a[:, 1]]),
        lambda a: np.stack([a[0], a[1]])[[1, 0], [3, 4]],
        lambda a: a[0] * Fraction(1, 3) + 3**70 - np.arange(20),
    ],
)
def test_numpy_agrees_with_fractions(function):
    a, exact = sample(15, 20)
    assert_all_tight(function(a), function(exact))


def test_assignments_enclose():
    a = np.zeros(4, Interval)
    a[0] = "0.1"
    a.flat[1] = Fraction(1, 3)
    np.place(a, [0, 0, 1, 0], [Interval(7)])
    np.add.at(a, [3, 3], 1)
    assert_all_tight(a, [Fraction(1, 10), Fraction(1, 3), 7, 2])
    assert bits(a.byteswap().byteswap()) == bits(a) != bits(a.byteswap())
    assert_all_tight(np.linspace(Interval(0), 1, 4), [Fraction(k, 3) for k in range(4)])


LAYOUTS = [
    lambda a: a,
    np.asfortranarray,
    lambda a: np.repeat(a, 2, axis=-1)[..., ::2],
    lambda a: np.concatenate([a, a], axis=-1)[..., : a.shape[-1]],
    lambda a: a[::-1].copy()[::-1],
]


@given(*[st.sampled_from([0, 1, 1, 2, 5, 9])] * 3, *[st.sampled_from(LAYOUTS)] * 3)
def test_products_in_any_layout(m, k, n, first, second, third):
    (a, exact_a), (b, exact_b) = sample(m, k), sample(k, n, seed=1)
    a, b, out = first(a), second(b), third(np.full((m, n), Interval("[empty]")))
    assert_all_tight(np.matmul(a, b, out=out), exact_a @ exact_b)
    if m and n:
        assert_all_tight(a[0] @ b, exact_a[0] @ exact_b)
        assert_all_tight(a @ b[:, 0], exact_a @ exact_b[:, 0])
        assert_all_tight(np.vecdot(a, b[:, 0]), exact_a @ exact_b[:, 0])


def test_products_broadcast():
    a, exact = sample(3, 4, 4)
    assert_all_tight(a @ a[0], exact @ exact[0])
    assert_all_tight(np.arange(4) @ a, np.arange(4) @ exact)
    assert_all_tight(np.broadcast_to(a[0, 0], (4, 4)) @ a[1], [exact[0, 0] @ exact[1]] * 4)
    if hasattr(np, "matvec"):
        assert_all_tight(np.matvec(a, a[0, 0]), exact @ exact[0, 0])
        assert_all_tight(np.vecmat(a[0, 0], a), exact[0, 0] @ exact)


def test_a_product_in_several_slabs():
    a, b = np.random.default_rng(2).integers(-9, 9, (2, 700, 700)).astype(float)
    assert ddi.contains(ddi.array(a).T @ b, ddi.array(a.T @ b)).all()


@pytest.mark.parametrize(
    "function",
    [
        lambda a: float(a[0]),
        lambda a: complex(a[0]),
        lambda a: int(a[0]),
        lambda a: math.sin(a[0]),
        lambda a: a.astype(float),
        lambda a: a.astype(int),
        lambda a: np.asarray(a, dtype=float),
        lambda a: np.array(list(a), dtype=float),
        lambda a: np.zeros(3).__setitem__(0, a[0]),
        lambda a: np.zeros(3).__setitem__(..., a),
        lambda a: np.zeros(3).__iadd__(a),
        lambda a: np.exp(a, out=np.zeros(3), casting="unsafe"),
        lambda a: np.sum(a, dtype=float),
        lambda a: np.arange(1, 2, 0.1, dtype=Interval),
        lambda a: a + 1j,
        lambda a: a // 2,
        lambda a: np.interp(a, [0, 1], [0, 1]),
        lambda a: np.einsum("i,i", a, a),
        lambda a: np.dot(a, a),
        lambda a: np.linalg.inv(np.diag(a)),
        np.linalg.norm,
        np.fft.fft,
        np.sort,
        np.argmax,
        np.median,
        np.sinc,
        np.i0,
        np.spacing,
    ],
)
def test_what_would_round_or_is_not_enclosed_is_refused(function):
    with pytest.raises(TypeError):
        function(ddi.array([1, 2, 3]))
