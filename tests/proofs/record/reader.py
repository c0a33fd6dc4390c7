"""Reads what record.c prints."""

from dataclasses import dataclass, field
from fractions import Fraction

# The exact value that each arithmetic primitive rounds.
FORMULAS = {
    "add": "{0} + {1}",
    "sub": "{0} - {1}",
    "mul": "{0} * {1}",
    "div": "{0} / {1}",
    "fma": "{0} * {1} + {2}",
    "fms": "{0} * {1} - {2}",
    "fnma": "{2} - {0} * {1}",
    "sqrt": "sqrt({0})",
}


@dataclass(eq=False)
class Step:
    """An operand is a Step, a Fraction, or None if the record cannot say what it is."""

    name: str
    primitive: str
    function: str
    operands: list

    @property
    def rounding(self):
        """'up' or 'any', or None for a primitive that does not round."""
        operation, _, rounding = self.primitive.partition("_")
        return rounding if operation in FORMULAS else None

    def exact_value(self, spell):
        return FORMULAS[self.primitive.partition("_")[0]].format(*map(spell, self.operands))


@dataclass
class Program:
    steps: dict = field(default_factory=dict)
    outputs: dict = field(default_factory=dict)

    def operand(self, text):
        if text == "unrecorded" or "inf" in text:
            return None
        return self.steps[text] if text[0] == "t" else Fraction(float.fromhex(text))

    def find(self, function, primitive):
        """Those steps, in the order in which they ran."""
        return [
            s for s in self.steps.values() if (s.function, s.primitive) == (function, primitive)
        ]


def needed_for(results, replaced=()):
    """The steps that the results depend on, each after its operands. `replaced` maps some steps to
    what stands in for them."""
    found = {}

    def visit(value):
        if value is None:
            raise ValueError("a result depends on work that was not recorded")
        if value in replaced:
            visit(replaced[value])
        elif isinstance(value, Step) and value not in found:
            for operand in value.operands:
                visit(operand)
            found[value] = True

    for result in results:
        visit(result)
    return sorted(found, key=lambda step: int(step.name[1:]))


def read_programs(lines):
    programs = {}
    for line in lines:
        first, second, *rest = line.split()
        if first == "program":
            program = programs[second] = Program()
        elif first == "output":
            program.outputs[second] = program.operand(rest[0])
        else:
            operands = [program.operand(text) for text in rest[1:]]
            program.steps[first] = Step(first, second, rest[0], operands)
    return programs
