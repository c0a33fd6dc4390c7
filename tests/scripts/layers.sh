#!/usr/bin/env bash
# Fails on an include in lib/ that runs the wrong way. A folder may use itself and the layers before
# its own. A public header belongs to the folder whose local.mk installs it.
set -euo pipefail
cd "${1:-$(dirname "${BASH_SOURCE[0]}")/../..}"

layers=(
    base
    backend
    kernel/word
    "kernel/arithmetic kernel/elementary kernel/poly kernel/linalg"
    interval
    "elementary text linalg"
    "decorated complex"
    search
    poly
    expr
    calculus
    "package python"
)

# shellcheck disable=SC2016 # an awk program
find lib -name local.mk -print0 -o -name '*.[ch]' -print0 | sort -z |
    xargs -0 awk -v layers="$(IFS=,; echo "${layers[*]}")" '
    function folder_of(path,    folder) {
        for (folder in rank) if (index(path, folder "/") == 1) return folder
        return ""
    }
    function fail(place, reason) { print place ": " reason; failed = 1 }
    BEGIN {
        for (i = split(layers, layer, ","); i > 0; i--)
            for (j = split(layer[i], names, " "); j > 0; j--) rank[names[j]] = i
    }
    FNR == 1 {
        here = folder_of(substr(FILENAME, 5))
        if (!here && FILENAME != "lib/local.mk") fail(FILENAME, "its folder is in no layer")
    }
    FILENAME ~ /\.mk$/ {
        for (i = 1; i <= NF; i++) if ($i ~ /^include\/ddinterval\//) owner[substr($i, 9)] = here
        next
    }
    /^ *# *include *("|<ddinterval)/ {
        split($0, part, /["<>]/)
        count++; place[count] = FILENAME ":" FNR; user[count] = here; header[count] = part[2]
    }
    END {
        for (i = 1; i <= count; i++) {
            # The Python package stands on the whole library, and has headers of its own.
            if (user[i] == "python") continue
            used = header[i] in owner ? owner[header[i]] : folder_of(header[i])
            if (!used || header[i] ~ /\.\./) fail(place[i], header[i] " belongs to no one folder")
            else if (used != user[i] && rank[used] >= rank[user[i]])
                fail(place[i], "lib/" user[i] " may not use " header[i] ", of lib/" used)
        }
        exit failed
    }'
