# shellcheck shell=bash
# The harness, with checks of a file that holds a list.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "${BASH_SOURCE[0]}")/harness.sh"

# reads CONTENT NOTE [OPTION...]: the file holds 1.5, -2 and 0.25. CONTENT is for printf's %b.
reads() {
    printf '%b' "$1" >f
    reads_file "${@:2}"
}

reads_file() {
    check 0 $'[1.5, 1.5]\n[-2, -2]\n[0.25, 0.25]' "${1-}" poly -c '0 1' f "${@:2}"
}

# rejects CONTENT MESSAGE [OPTION...]
rejects() {
    printf '%b' "$1" >f
    refuses "$2" poly -c '0 1' f "${@:3}"
}
