#!/usr/bin/env bash
# The example on signs gets each one right, and turns to MPFI only near the root.
set -euo pipefail

./examples/sign | tr -s ' ' | diff - <(
    cat <<'END'
1/2 positive, by double-double
333/1000 negative, by double-double
333333/1000000 negative, by MPFI at 256 bits
333333333333333334/1000000000000000000 positive, by MPFI at 512 bits
1/3 zero, by MPFI at 256 bits
END
)
