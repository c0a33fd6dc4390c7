TESTS += tests/cli/files.sh tests/cli/poly.sh
EXTRA_DIST += tests/cli/files.sh tests/cli/harness.sh tests/cli/poly.sh

TESTS += tests/cli/values.sh tests/cli/writers.sh
EXTRA_DIST += tests/cli/lists.sh tests/cli/values.sh tests/cli/writers.sh

TESTS += tests/cli/formulas.sh
EXTRA_DIST += tests/cli/formulas.sh

TESTS += tests/cli/ode.sh
EXTRA_DIST += tests/cli/ode.sh

TESTS += tests/cli/algebra.sh tests/cli/solve.sh
EXTRA_DIST += tests/cli/algebra.sh tests/cli/solve.sh

TESTS += tests/cli/systems.sh
EXTRA_DIST += tests/cli/systems.sh
TESTS += tests/cli/solve.sh
EXTRA_DIST += tests/cli/solve.sh

TESTS += tests/cli/complex.sh
EXTRA_DIST += tests/cli/complex.sh
