"""certify.py NAME...: certifies those series and reductions, or all of one kind, from a record on
standard input. It prints a line for each, and fails if any is unproved."""

import sys

from gappa import Unproved
from reader import read_programs
from reductions import PROOFS
from series import FUNCTIONS, prove_series

GROUPS = {"series": [*FUNCTIONS], "reductions": [*PROOFS]}

programs = read_programs(sys.stdin)
status = 0
for name in [name for word in sys.argv[1:] for name in GROUPS.get(word, [word])]:
    try:
        remark = prove_series(programs, name) if name in FUNCTIONS else PROOFS[name](programs[name])
        print(f"proved: {name}: {remark or 'the step is exact'}")
    except Unproved as error:
        print(f"{error}\nUNPROVED: {name}")
        status = 1
sys.exit(status)
