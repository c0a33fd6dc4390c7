"""Long calls, signals, threads and processes."""

import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import ddinterval as ddi
from support import bits

ENDLESS = {"work_limit": 10**15}


def repeated(*shape):
    return np.broadcast_to(ddi.pi, shape)


# Each would take minutes or more.
LONG_CALLS = {
    "roots": lambda: ddi.roots("sin(x)", x=(0, 1e15), **ENDLESS),
    "solutions": lambda: ddi.solutions("sin(x); sin(y)", x=(0, 1e9), y=(0, 1e9), **ENDLESS),
    "integrate": lambda: ddi.integrate("sin(x^2)", x=(0, 1e7), **ENDLESS),
    "ode": lambda: ddi.ode("y; -x", x=1, y=0, t=[0, 1e12], **ENDLESS),
    "polyval": lambda: ddi.polyval(repeated(10**6) / 4, repeated(10**5)),
    "matmul": lambda: np.vecdot(repeated(10**5, 10**6), repeated(10**6).copy()),
}


@pytest.fixture
def interrupt_soon():
    """Ctrl-C's handler, on a timer of this process's own CPU time."""
    previous = signal.signal(signal.SIGVTALRM, signal.default_int_handler)
    yield lambda: signal.setitimer(signal.ITIMER_VIRTUAL, 0.1)
    signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    signal.signal(signal.SIGVTALRM, previous)


@pytest.mark.parametrize("name", LONG_CALLS)
def test_ctrl_c_stops_a_long_call(name, interrupt_soon):
    interrupt_soon()
    with pytest.raises(KeyboardInterrupt):
        LONG_CALLS[name]()


def test_the_callback_and_the_work_limit_stop_a_search():
    seen = []

    def progress(work, _pending):
        seen.append(work)
        return len(seen) < 3

    assert ddi.roots("sin(x)", x=(0, 1e9), progress=progress).status is ddi.Status.CANCELLED
    assert len(seen) == 3
    assert ddi.roots("sin(x)", x=(0, 1e9), work_limit=50).status is ddi.Status.WORK_LIMIT
    assert ddi.roots("sin(x)", x=(1, 99), progress=lambda *_: None).ok
    with pytest.raises(ZeroDivisionError):
        ddi.solve(np.eye(3), [1, 2, 3], progress=lambda *_: 1 / 0)


@pytest.mark.parametrize(
    "call", [np.exp, np.sum, lambda a: a @ a, lambda a: ddi.polyval(a, [1, 2, 3])]
)
def test_array_calls_release_the_gil(call):
    a, gate, passed = ddi.array(np.ones(100_000)), threading.Lock(), []
    interval = sys.getswitchinterval()
    gate.acquire()
    other = threading.Thread(target=lambda: passed.append(gate.acquire()))
    # The other thread can then run only while this one has let go of the GIL.
    sys.setswitchinterval(1000)
    try:
        other.start()
        gate.release()
        assert any(call(a) is not None and passed for _ in range(2000))
    finally:
        sys.setswitchinterval(interval)
        other.join()


def test_threads_do_not_change_the_bits():
    a = ddi.array(np.linspace(0, 9, 100_000))
    results = set()
    for count in 1, 3, 0:
        ddi.set_thread_count(count)
        assert count in (0, ddi.thread_count())
        with ThreadPoolExecutor(2) as pool:
            results.update(pool.map(lambda x: bits(np.sin(x) * x.sum()), [a, a]))
    assert len(results) == 1


def run_python(program, **environment):
    return subprocess.run(
        [sys.executable, "-c", program],
        env={**os.environ, **environment},
        capture_output=True,
        text=True,
        timeout=120,
        check=True,
    )


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_multiprocessing_after_a_threaded_call(method):
    program = f"""
import multiprocessing, numpy as np, ddinterval as ddi
ddi.set_thread_count(2)
a = ddi.array(np.linspace(0, 1, 50_000))
expected = np.exp(a).tobytes()
with multiprocessing.get_context({method!r}).Pool(1) as pool:
    print(pool.apply_async(np.exp, [a]).get(100).tobytes() == expected)
"""
    assert run_python(program).stdout == "True\n"


def test_importing_leaves_the_process_as_it_was():
    program = """
import sys, ddinterval as ddi
tiny, one = 5e-324, 1.0
ddi.pi * ddi.pi
print(ddi.backend(), (tiny * 2).hex(), one + tiny, 'matplotlib' in sys.modules)
"""
    printed = run_python(program, DDI_BACKEND="portable").stdout
    assert printed == "portable 0x0.0000000000002p-1022 1.0 False\n"
    assert "DDI_BACKEND" in run_python("import ddinterval", DDI_BACKEND="unknown").stderr
