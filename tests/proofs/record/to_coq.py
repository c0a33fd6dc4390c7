"""to_coq.py ROUNDING: turns a record on standard input into Coq.

A program becomes the statement that `claim` holds of its outputs on every run, where the relation
`any` says what the roundings marked "any" may return. Rounding.v defines the other primitives.
ROUNDING is what the recorded backend lets a kernel assume of `any`.
"""

import sys

from reader import Step, needed_for, read_programs

CONDITIONS = {
    "lt": "{0} < {1}",
    "le": "{0} <= {1}",
    "eq": "{0} = {1}",
    "and": "{0} /\\ {1}",
    "or": "{0} \\/ {1}",
    "not": "~ {0}",
}

EXACT = {"abs": "Rabs {0}", "neg": "- {0}", "recip_above": "recip_above {0}", **CONDITIONS}

CHOICES = {
    "select": "select {0} {1} {2}",
    "select_by_sign": "select_by_sign {0} {1} {2}",
    "neg_by_sign": "select_by_sign {1} (- {0}) {0}",
    "max": "select ({1} < {0}) {0} {1}",
    "min": "select ({0} < {1}) {0} {1}",
    "smaller": "by_magnitude {1} {2} {0}",
}


def spell(value):
    if not isinstance(value, Step):
        return f"({value.numerator} / {value.denominator})" if value % 1 else f"({value})"
    if value.primitive == "input":
        return value.function
    if value.primitive in EXACT:
        return "(" + EXACT[value.primitive].format(*map(spell, value.operands)) + ")"
    return value.name


def relation(step):
    if step.rounding:
        return f"{step.rounding} ({step.exact_value(spell)})"
    return CHOICES[step.primitive].format(*map(spell, step.operands))


def definition(name, program):
    steps = needed_for(program.outputs.values())
    inputs = " ".join(spell(step) for step in steps if step.primitive == "input")
    kinds = ["Prop" if out.primitive in CONDITIONS else "R" for out in program.outputs.values()]
    claim = " -> ".join([*kinds, "Prop"])
    lines = [f"Definition {name} (any : R -> R -> Prop) ({inputs} : R) (claim : {claim}) : Prop :="]
    for step in steps:
        if step.primitive == "larger":
            lines.append(f"  forall {step.name},")
        elif step.primitive != "input" and step.primitive not in EXACT:
            lines.append(f"  forall {step.name}, {relation(step)} {step.name} ->")
    lines.append("  claim " + " ".join(map(spell, program.outputs.values())) + ".\n")
    return "\n".join(lines)


print("From Coq Require Import Reals.\nRequire Import Rounding.\nOpen Scope R_scope.\n")
print(f"Notation backend_any := {sys.argv[1]}.\n")
for name, program in read_programs(sys.stdin).items():
    print(definition(name, program))
