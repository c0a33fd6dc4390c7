"""Each series bounds its function from above over its whole radius.

Sollya bounds the distance from the shipped polynomial to the function. Gappa then proves that the
recorded steps, slack included, exceed the polynomial by at least that.
"""

import subprocess
from fractions import Fraction

from gappa import Slice, Unproved, number, span

# F(w) is the function's Taylor series from the given power on, divided by that power. w is x, or
# x^2 where the stride is 2.
FUNCTIONS = {
    "expm1": ("expm1(x)", 2, 1),
    "log1p": ("log1p(x)", 2, 1),
    "sin": ("sin(x)", 3, 2),
    "cos": ("cos(x)", 2, 2),
    "atan": ("atan(x)", 3, 2),
}

# In relative mode, f = T + x^(degree + 1) remainder, and T's coefficients have the listed errors.
DISTANCE = """
prec = 300!; display = powers!; verbosity = 0!;
reach = sup([{radius}]^(1 / {stride}));
degree_ = 36;
form = taylorform({function}, degree_, 0, [-reach; reach], relative);
shipped = [|{coefficients}|];
total = abs(form[2]) * [reach]^(degree_ + 1 - {power});
for i from {power} to degree_ do {{
    term = [coeff(form[0], i)] + (form[1])[i];
    k = (i - {power}) / {stride};
    if k == floor(k) && k < length(shipped) then term = term - shipped[k];
    total = total + abs(term) * [reach]^(i - {power});
}};
print(round(sup(total), 30, RU));
quit;
"""


def coefficients_of(table):
    count = sum(name.startswith("hi") for name in table.outputs)
    return [table.outputs[f"hi{k}"] + table.outputs[f"lo{k}"] for k in range(count)]


def distance_to_function(name, table):
    function, power, stride = FUNCTIONS[name]
    script = DISTANCE.format(
        function=function,
        power=power,
        stride=stride,
        radius=number(table.outputs["radius"]),
        coefficients=", ".join(map(number, coefficients_of(table))),
    )
    text = subprocess.run(["sollya"], input=script, capture_output=True, text=True, check=False)
    mantissa, exponent = text.stdout.split(" * 2^")
    return int(mantissa) * Fraction(2) ** int(exponent.strip("()\n"))


def head_steps(program):
    """The six roundings of each call of horner_step, innermost call first."""
    steps = [step for step in program.steps.values() if step.function == "horner_step"]
    for hi in (step for step in steps[::6]):
        lo = steps[steps.index(hi) + 5]
        yield hi, lo, steps[steps.index(hi) + 1 : steps.index(lo) + 1]


def prove_excess(program, coefficients, radius, distance, w_sign, sign):
    """The hints only regroup terms, and Gappa checks that each is an identity."""
    part = Slice(program.outputs.values())
    heads = list(head_steps(program))
    size = len(heads)

    # Q is the tail, at w. P is the whole, with the signs moved into the coefficients.
    last = len(coefficients) - 1
    definitions = ["a = xh + xl;"]
    w = "a" if w_sign > 0 else "(-a)"
    definitions.append(f"Q{last} = {number(coefficients[last])};")
    for k in reversed(range(size, last)):
        definitions.append(f"Q{k} = Q{k + 1} * {w} + ({number(coefficients[k])});")
    tail_sign = sign * w_sign**size
    polynomial = f"Q{size}" if tail_sign > 0 else f"(-Q{size})"
    computed = part.text(heads[0][0].operands[1])
    hints = ["xh - a -> -xl"]
    exact_steps = []

    for k, (hi, lo, others) in zip(reversed(range(size)), heads, strict=True):
        gap = next(step for step in others if step.primitive == "sub_any")
        rest = next(step for step in others if gap in step.operands)
        low_terms = next(step for step in others if part.value(step.operands[0]) == "xl")
        coefficient = number(coefficients[k] * sign * w_sign**k)
        constant = f"{part.text(hi.operands[2])} + {part.text(low_terms.operands[2])}"
        definitions.append(f"P{k} = ({coefficient}) + a * {polynomial};")
        definitions.append(f"S{k} = {hi.name} + {lo.name};")
        hints.append(f"{part.exact(rest)} -> {part.error(gap)} - {part.error(hi)}")
        hints.append(
            f"S{k} - P{k} -> a * ({computed} - {polynomial}) - xl * {part.text(lo.operands[1])}"
            f" + ({constant} - ({coefficient})) + " + " + ".join(map(part.error, others))
        )
        exact_steps.append(part.is_exact(gap))
        computed, polynomial = f"S{k}", f"P{k}"

    assert [heads[-1][0], heads[-1][1]] == list(program.outputs.values())
    low = radius / 2**46
    claim = (
        f"xh in {span(0, radius)} /\\ xl in {span(-low, low)} /\\ a in {span(0, radius)} -> "
        + " /\\ ".join([f"S0 - P0 >= {number(distance)}", *exact_steps])
    )
    # The steps marked "any" are proved exact, so one way serves for them. The tail and the high
    # words are also tried downward, as two surviving mutants have them.
    for downward in [], program.find("series_above", "fma_up"), [hi for hi, _, _ in heads]:
        part.prove(claim, hints, definitions, downward, ways=[["up"] * size])


def prove_series(programs, name):
    table = programs[name]
    distance = distance_to_function(name, table)
    variants = [label for label in programs if label.startswith(name + ",")]
    if not variants:
        raise Unproved("nothing was recorded")
    for label in variants:
        w_sign, sign = map(int, label.split(",")[1:])
        prove_excess(
            programs[label], coefficients_of(table), table.outputs["radius"], distance, w_sign, sign
        )
    return f"the polynomial is off by {float(distance / table.outputs['slack']):.3f} of the slack"
