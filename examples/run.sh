#!/usr/bin/env bash
# Builds the project and encloses two ill-conditioned polynomials.
set -euo pipefail
here=$(dirname "${BASH_SOURCE[0]}")
# shellcheck source=tests/scripts/packages.sh
source "$here/../tests/scripts/packages.sh"
# shellcheck source=tests/scripts/build.sh
source "$here/../tests/scripts/build.sh"

require_packages build
build_project all
"$build_dir/examples/polynomials"

arguments=(poly --tight -c '-512,2304,-4608,5376,-4032,2016,-672,144,-18,1' -x 2.01)
printf '\nThe same from the command line:\n$ %s %s\n' "$build_dir/ddinterval" "${arguments[*]}"
"$build_dir/ddinterval" "${arguments[@]}"
