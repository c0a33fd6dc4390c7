"""The package beside the C calls that it makes, python-flint and mpmath's iv, all at 106 bits.

Each figure is the least of several runs on one thread, taken in turns.
"""

import ctypes
import timeit

import flint
import mpmath
import numpy as np

import ddinterval as ddi

COUNT = 100_000
PEER_COUNT = 200
DEGREE = 20
ROUNDS = 15

# The extension exports the library's functions, so these are the very ones that it calls.
library = ctypes.CDLL(ddi._core.__file__)


def c_call(name, *operands):
    function = getattr(library, name)
    function.restype = None
    values = [
        ctypes.c_size_t(x) if isinstance(x, int) else x.ctypes.data_as(ctypes.c_void_p)
        for x in operands
    ]
    return lambda: function(*values)


def least_times(timers, number=1, rounds=ROUNDS):
    """Nanoseconds for one run of each."""
    runs = [[timer.timeit(number) for timer in timers] for _ in range(rounds)]
    return np.min(runs, axis=0) * 1e9 / number


def horner(x, coef):
    value = coef[-1]
    for c in coef[-2::-1]:
        value = value * x + c
    return value


def peer_calls(make, exp, sqrt, polynomial, tops):
    x, y, coef = ([make(int(top)) / 3000 for top in row[:PEER_COUNT]] for row in tops)
    pairs = list(zip(x, y, strict=True))
    value_at = polynomial(coef[: DEGREE + 1])
    return {
        "add": lambda: [a + b for a, b in pairs],
        "mul": lambda: [a * b for a, b in pairs],
        "div": lambda: [a / b for a, b in pairs],
        "sqrt": lambda: [sqrt(a) for a in x],
        "exp": lambda: [exp(a) for a in x],
        "polyval": lambda: [value_at(a) for a in x],
    }


def time_arrays():
    tops = np.random.default_rng(0).integers(1, 3000, (3, COUNT))
    x, y, coef = ddi.array(tops) / 3000
    coef, out = coef[: DEGREE + 1], np.zeros_like(x)
    calls = {
        "add": (lambda: x + y, c_call("ddi_add_n", out, x, y, COUNT)),
        "mul": (lambda: x * y, c_call("ddi_mul_n", out, x, y, COUNT)),
        "div": (lambda: x / y, c_call("ddi_div_n", out, x, y, COUNT)),
        "sqrt": (lambda: np.sqrt(x), c_call("ddi_sqrt_n", out, x, COUNT)),
        "exp": (lambda: np.exp(x), c_call("ddi_exp_n", out, x, COUNT)),
        "polyval": (
            lambda: ddi.polyval(x, coef),
            c_call("ddi_poly_eval_n", out, coef, len(coef), x, COUNT),
        ),
    }
    arb, iv = flint.arb, mpmath.iv
    peers = [
        peer_calls(arb, arb.exp, arb.sqrt, flint.arb_poly, tops),
        peer_calls(iv.mpf, iv.exp, iv.sqrt, lambda coef: lambda x: horner(x, coef), tops),
    ]
    print(f"{COUNT} elements    ns each   of C's time   x python-flint   x mpmath")
    for name, pair in calls.items():
        own, c = least_times([timeit.Timer(call) for call in pair]) / COUNT
        others = least_times([timeit.Timer(peer[name]) for peer in peers], rounds=3) / PEER_COUNT
        print(f"{name:15}{own:11.1f}{own / c:14.2f}{others[0] / own:17.0f}{others[1] / own:11.0f}")


def time_scalars():
    kinds = [
        {"x": make(1) / 3, "y": make(5) / 7} for make in (ddi.Interval, flint.arb, mpmath.iv.mpf)
    ]
    print("\nOne scalar         ns each                 x python-flint   x mpmath")
    for statement in "x + y", "x * y", "x / y":
        own, arb, iv = least_times([timeit.Timer(statement, globals=kind) for kind in kinds], 500)
        print(f"{statement:15}{own:11.1f}{arb / own:31.2f}{iv / own:11.0f}")


if __name__ == "__main__":
    flint.ctx.prec = mpmath.iv.prec = 106
    ddi.set_thread_count(1)
    print(f"Backend {ddi.backend()}; polynomials of degree {DEGREE}\n")
    time_arrays()
    time_scalars()
