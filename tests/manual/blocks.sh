# shellcheck shell=bash
# Sourced: the examples in Markdown pages.

# extract_examples FOLDER PAGE... names each file PAGE-LINE. A `c` or `cpp` block with a main becomes
# a source file, and a `text` block straight after it becomes its output, a .txt file. A `console`
# block becomes a .session file.
extract_examples() {
    awk -v folder="$1" '
        /^```/ && !inside {
            inside = 1; language = substr($0, 4); text = ""
            page = FILENAME; sub(/.*\//, "", page); sub(/\.md$/, "", page)
            name = folder "/" page "-" FNR
            next
        }
        /^```/ {
            if (language == "console") printf "%s", text >(name ".session")
            if (language == "text" && program) printf "%s", text >(program ".txt")
            inside = 0; program = ""
            if (language ~ /^c(pp)?$/ && text ~ /int main\(/) { program = name; printf "%s", text >(name "." language) }
            next
        }
        inside { text = text $0 "\n"; next }
        NF || FNR == 1 { program = "" }' "${@:2}"
}

# run_program SOURCE COMMAND...: it succeeds, and prints what the page shows.
run_program() {
    local stem=${1%.*}
    "${@:2}" >"$stem.out" </dev/null || return
    [[ ! -f $stem.txt ]] || diff -u "$stem.txt" "$stem.out"
}

# Runs a session's lines that start with "$ ", which must print the others. "$ cat FILE" stands for
# a file with the contents shown.
run_session() (
    local line
    cd "${1%/*}" || exit
    awk '/^\$ / { file = $2 == "cat" && NF == 3 ? $3 : ""; next } file { print >file }' "$1"
    grep '^\$ ' "$1" | while IFS= read -r line; do
        printf '%s\n' "$line"
        eval "${line#? }" 2>&1 </dev/null || true
    done | diff -u "$1" -
)
