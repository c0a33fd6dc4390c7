# shellcheck shell=bash
# Sourced by the command's tests, which then work in a scratch folder and end with `finish NAME`.
# Each check runs ddinterval with the remaining arguments, on the caller's standard input.

command_path=$(realpath "${DDINTERVAL:-./ddinterval}")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit
exec </dev/null
passed=0 failed=0

ddinterval() {
    "$command_path" "$@"
}

# Sets status, out and err.
run() {
    status=0
    ddinterval "$@" >"$scratch/.out" 2>"$scratch/.err" || status=$?
    out=$(<"$scratch/.out")
    err=$(<"$scratch/.err")
}

# verdict STATUS DESCRIPTION counts a pass if STATUS is 0, and else shows the last run.
verdict() {
    if (($1 == 0)); then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        printf 'FAILED: %.300s\n  status: %s\n  output: %.300s\n  errors: %.300s\n' \
            "$2" "${status-}" "${out-}" "${err-}"
    fi
}

# check STATUS OUTPUT MESSAGE ARGUMENT...: standard output is exactly OUTPUT. Standard error
# contains MESSAGE, and is empty if that is.
check() {
    local wrong=0
    run "${@:4}"
    [[ $status == "$1" && $out == "$2" && $err == *"$3"* && (-n $3 || -z $err) ]] || wrong=1
    verdict $wrong "ddinterval ${*:4} should give $1, '$2' and '$3'"
}

# prints OUTPUT ARGUMENT...
prints() {
    check 0 "$1" '' "${@:2}"
}

# refuses MESSAGE ARGUMENT...
refuses() {
    check 2 '' "$1" "${@:2}"
}

# matches STATUS PATTERN ARGUMENT...: standard output matches the extended regular expression.
matches() {
    local wrong=0
    run "${@:3}"
    [[ $status == "$1" && $out =~ $2 ]] || wrong=1
    verdict $wrong "ddinterval ${*:3} should give $1 and match '$2'"
}

# same DESCRIPTION ACTUAL EXPECTED
same() {
    local wrong=0
    [[ $2 == "$3" ]] || wrong=1
    verdict $wrong "$1: '$2' should be '$3'"
}

finish() {
    echo "$1: $passed passed, $failed failed"
    ((failed == 0))
}
