"""Has Gappa prove a claim about some steps of a record."""

import itertools
import subprocess
from fractions import Fraction

from reader import Step, needed_for


class Unproved(Exception):
    pass


def number(x):
    """A dyadic fraction, exactly."""
    x = Fraction(x)
    shift = x.denominator.bit_length() - 1
    assert x.denominator == 1 << shift
    return f"{x.numerator}b{-shift}"


def span(low, high):
    return f"[{number(low)}, {number(high)}]"


def below(x):
    """The double before a power of two."""
    return Fraction(x) * (1 - Fraction(1, 2**53))


class Slice:
    """The steps that lead to some results. `given` cuts it short: it maps a step to the name of an
    unknown double, or to what stands in for it."""

    def __init__(self, results, given=None):
        self.given = dict(given or {})
        self.steps = needed_for(results, self.given)

    def value(self, x):
        """A Fraction if x is a constant, and else Gappa's text."""
        if not isinstance(x, Step):
            return x
        if x in self.given:
            return self.value(self.given[x])
        if x.primitive == "input":
            return x.function
        if x.rounding:
            return x.name
        first, *others = map(self.value, x.operands)
        if x.primitive == "abs":
            return f"|{first}|"
        if x.primitive == "neg_by_sign" and others[0] > 0:
            return first
        if x.primitive in ("neg", "neg_by_sign"):
            return -first if isinstance(first, Fraction) else f"(-{first})"
        raise ValueError(f"Gappa has no {x.primitive}")

    def text(self, x):
        value = self.value(x)
        return value if isinstance(value, str) else f"({number(value)})"

    def exact(self, step):
        return f"({step.exact_value(self.text)})"

    def error(self, step):
        return f"({step.name} - {self.exact(step)})"

    def is_exact(self, step):
        return f"{self.error(step)} in [0, 0]"

    def prove(self, claim, hints=(), definitions=(), downward=(), ways=None):
        """A rounding marked "any" goes each way in turn, unless `ways` lists fewer."""
        free = [step for step in self.steps if step.rounding == "any"]
        unknowns = {self.value(step) for step in self.steps if step.primitive == "input"}
        unknowns |= {name for name in self.given.values() if isinstance(name, str)}
        for way in ways or itertools.product(("up", "dn"), repeat=len(free)):
            directions = dict(zip(free, way, strict=True)) | dict.fromkeys(downward, "dn")
            lines = [f"{name} = float<ieee_64, ne>({name}_);" for name in sorted(unknowns)]
            for step in self.steps:
                if step.rounding:
                    direction = directions.get(step, "up")
                    lines.append(f"{step.name} = float<ieee_64, {direction}>{self.exact(step)};")
            lines += [*definitions, "{ " + claim + " }", *(hint + ";" for hint in hints)]
            run_gappa("\n".join(lines))


def run_gappa(script):
    # Gappa only warns of a hint that is no identity, so any message counts as a failure.
    result = subprocess.run(
        ["gappa", "-Eprecision=240", "-Echange-threshold=0.002", "-Eno-auto-dichotomy"],
        input=script,
        capture_output=True,
        text=True,
        check=False,
    )
    if result.returncode != 0 or result.stderr:
        raise Unproved(f"{script}\n{result.stderr}")
