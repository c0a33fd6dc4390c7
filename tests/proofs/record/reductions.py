"""The steps of the argument reductions that are called exact are so.

A step that takes k times something off is trivially exact for k = 0. So each proof shows that k is
zero below some size, and that the step is exact from there on. Negating both terms, as a lower
bound does, changes nothing of that.
"""

import math
from fractions import Fraction

from gappa import Slice, below, number, span

TWO = Fraction(2)


class Whole:
    """The first call of nearest_whole, which gives k within about 1/2 of v scale."""

    def __init__(self, program, call=0):
        self.lowered = program.find("nearest_whole", "fma_up")[call]
        self.shifted = program.find("nearest_whole", "add_up")[call]
        self.k = program.find("nearest_whole", "sub_any")[call]

    def offset(self, part):
        v, scale = map(part.text, self.lowered.operands[:2])
        return f"({self.k.name} - {v} * {scale})"

    def hint(self, part):
        errors = " + ".join(map(part.error, (self.lowered, self.shifted, self.k)))
        return f"{self.offset(part)} -> {errors} - 0.5"

    def is_zero(self):
        return f"{self.k.name} in [0, 0]"


def prove_steps(program):
    """x - k step, up to where MPFR takes over."""
    step, whole = program.find("subtract_steps", "fnma_up")[0], Whole(program)
    part = Slice([step])
    length, inverse = step.operands[1], whole.lowered.operands[1]
    least = TWO ** math.floor(math.log2(length / 2))
    hints = [
        whole.hint(part),
        f"{part.exact(step)} -> xh * ({number(1 - inverse * length)})"
        f" - {whole.offset(part)} * {number(length)}",
    ]
    part.prove(f"|xh| <= {number(below(least))} -> {whole.is_zero()}")
    part.prove(f"|xh| in {span(least, 2**36)} -> {part.is_exact(step)}", hints)


def prove_half_turns(program):
    """For a valid x below 2^36, and for the words of a larger one, each taken modulo 4."""
    step, whole = program.find("from_half_turns", "fnma_up")[0], Whole(program)
    total = program.find("from_half_turns", "add_up")[0]
    part = Slice([step])
    hints = [
        whole.hint(part),
        f"{part.exact(step)} -> -({whole.offset(part)} / 128 + {part.error(total)} + xl)",
    ]
    for downward in [], [total]:
        part.prove(
            f"|xh| in {span(TWO**-8, 2**36)} /\\ |xl| <= 1b-16 -> {part.is_exact(step)}",
            hints,
            downward=downward,
        )
    part.prove(
        f"|xh| <= {number(below(TWO**-8))} /\\ |xl| <= {number(below(TWO**-61))}"
        f" -> {whole.is_zero()}"
    )
    part.prove(f"|xh| <= 4 /\\ @FIX(xh, -16) /\\ |xl| <= 4 -> {part.is_exact(step)}")


def prove_modulo_4(program):
    step, shifted = program.find("modulo_4", "fma_up")[0], program.find("modulo_4", "fnma_up")[0]
    floor = step.operands[0]
    part = Slice([step], {step.operands[2]: "size"})
    hint = f"{part.exact(step)} -> 4 * ({part.error(floor)} + {part.error(shifted)})"
    part.prove(f"size in {span(0, below(4))} -> {floor.name} in [0, 0]")
    part.prove(f"size in {span(4, below(2**54))} -> {part.is_exact(step)}", [hint])


def prove_log(program):
    """In the lowest, the middle and the highest binade; the others differ by an exact scaling."""
    step, whole = program.find("log_of_sum", "fms_up")[0], Whole(program)
    unit, c = program.find("log_of_sum", "pow2")[0], step.operands[1]
    scaled = program.find("log_of_sum", "exponent")[0].operands[0]
    inverse = whole.lowered.operands[0]
    m = inverse.operands[1]
    for e in -900, 0, 900:
        # Only these have the exponent e, once they are scaled by sqrt(2).
        least, most = TWO**e * 181 / 256, TWO**e * 363 / 256
        Slice([scaled]).prove(
            f"(xh in {span(0, least)} -> {scaled.name} <= {number(below(TWO**e))}) /\\ "
            f"(xh in {span(most, TWO**901)} -> {scaled.name} >= {number(TWO ** (e + 1))})"
        )
        part = Slice([step], {unit: TWO ** (-8 - e)})
        hints = [
            whole.hint(part),
            f"{part.exact(step)} -> {m.name} * ({whole.offset(part)} + {part.error(inverse)})"
            f" + xh * {part.error(c)} - {whole.k.name} * {part.error(m)} {{ {m.name} <> 0 }}",
        ]
        part.prove(f"xh in {span(least, most)} -> {part.is_exact(step)}", hints)


def prove_atan(program):
    """For d from 1 to 2; other sizes differ by an exact scaling."""
    step, whole = program.find("quadrant_angle_above", "fnma_up")[0], Whole(program)
    if step.operands[1] is not whole.lowered.operands[0].operands[1]:
        step = program.find("quadrant_angle_above", "fnma_up")[1]
    signed_c, d, signed_n = step.operands
    c, n, q = signed_c.operands[0], signed_n.operands[0], whole.lowered.operands[0]
    part = Slice([step], {signed_c: c, signed_n: n, n: "n", d: "d"})
    given = f"d in {span(1, below(2))} /\\ n in [0, 2] /\\ {q.name} in"
    hints = [
        whole.hint(part),
        f"{part.exact(step)} -> d * (n / d - {c.name}) {{ d <> 0 }}",
        f"n / d - {c.name} -> -({whole.offset(part)} / 64 + {part.error(q)} + {part.error(c)})"
        " { d <> 0 }",
    ]
    first, second = TWO**-7, Fraction(5, 256)
    part.prove(f"{given} {span(0, first)} -> {whole.is_zero()}")
    for low, high in (first * (1 + TWO**-52), second), (second, 1):
        part.prove(f"{given} {span(low, high)} -> {part.is_exact(step)}", hints)


WHOLE_STEPS = "|xh| <= 1b44 /\\ @FIX(xh, 0)"


def prove_quarter_turn(program):
    for step in program.find("quarter_turn_on", "fma_up"):
        part = Slice([step])
        part.prove(f"{WHOLE_STEPS} -> {part.is_exact(step)}")


def prove_fold(program):
    step, side = program.find("fold", "fnma_up")[0], program.find("fold", "select")[0]
    part = Slice([step], {side: "side"})
    part.prove(f"{WHOLE_STEPS} /\\ |side| <= 1 -> {part.is_exact(step)}")


def prove_root(program):
    step, whole = program.find("root_above", "fnma_up")[0], Whole(program, call=1)
    part = Slice([step], {step.operands[1]: "n", step.operands[2]: "e"})
    given = "|e| <= 1100 /\\ @FIX(e, 0) /\\ @FIX(n, 0) /\\ n in"
    for low, high in (1, 4096), (-4096, -1):
        part.prove(f"{given} {span(low, high)} -> {part.is_exact(step)}")
    for low, high in (4096, 2**63), (-(2**63), -4096):
        part.prove(f"{given} {span(low, high)} -> {whole.is_zero()}")


PROOFS = {
    "reduce_exp": prove_steps,
    "reduce_exp2": prove_steps,
    "reduce_exp10": prove_steps,
    "reduce_radians": prove_steps,
    "reduce_half_turns": prove_half_turns,
    "modulo_4": prove_modulo_4,
    "reduce_log": prove_log,
    "reduce_atan": prove_atan,
    "quarter_turn_on": prove_quarter_turn,
    "fold": prove_fold,
    "root": prove_root,
}
