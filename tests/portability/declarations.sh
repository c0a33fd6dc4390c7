#!/usr/bin/env bash
# Prints every DDI_API declaration of the public headers, one a line, in a fixed order.
set -euo pipefail
export LC_ALL=C

cd "$(dirname "${BASH_SOURCE[0]}")/../../include"
awk '/^DDI_API /, /;/ { text = text $0 }
     /;/ && text { gsub(/ +/, " ", text); sub(/^DDI_API /, "", text); sub(/;.*/, "", text); print text; text = "" }' \
    ddinterval.h ddinterval/*.h ddinterval/inline/*.h
