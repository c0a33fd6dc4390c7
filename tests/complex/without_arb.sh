#!/usr/bin/env bash
# Stands in for the tests whose oracle is Arb, so that they are reported as skipped.
echo "skipped: complex functions, complex roots and Gauss rules need Arb (Debian: libflint-arb-dev)"
exit 77
