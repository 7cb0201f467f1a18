# shellcheck shell=bash
# What the tests of the real program share. Source it, define functions named test_*, and call
# run_tests. The script's arguments are the program and the root of the source tree.
set -euo pipefail

BOIDS=$1
# shellcheck disable=SC2034 # for the tests
ROOT=$2
unset DISPLAY WAYLAND_DISPLAY

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# expect STATUS COMMAND...: leaves what the command printed in the files out and err.
expect() {
    local wanted=$1 status=0
    shift
    "$@" >out 2>err || status=$?
    [[ $status == "$wanted" ]] || fail "status $status, not $wanted, from $*: $(cat err)"
}

# headless STEPS OPTION...
headless() {
    expect 0 "$BOIDS" --headless --steps "$@"
}

mentions() {
    grep -qF -- "$2" "$1" || fail "$1 does not mention $2: $(head -c 2000 "$1")"
}

same() {
    [[ $1 == "$2" ]] || fail "found '$1', expected '$2'"
}

same_files() {
    cmp "$1" "$2" || fail "$1 and $2 differ"
}

wait_until() {
    local deadline=$((SECONDS + 60))
    until "$@"; do
        ((SECONDS < deadline)) || fail "never came true: $*"
        sleep 0.02
    done
}

# Runs standard input, with NumPy, pandas and SciPy. A user's own Python may hide the system's.
with_python() {
    local python=python3
    "$python" -c 'import numpy, pandas, scipy' 2>/dev/null || python=/usr/bin/python3
    { echo 'import numpy as np, pandas as pd'; cat; } | "$python" - || fail "Python disagrees"
}

# blocks LANGUAGE PAGE
blocks() {
    awk -v fence='```'"$1" '/^```/ { on = $0 == fence; next } on' "$ROOT/docs/$2"
}

no_drafts() {
    ! compgen -G '.boids-*.part' || fail "a draft was left behind"
}

# Each test runs in a subshell, in an empty folder, and whatever it left running is ended.
run_tests() {
    local test
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    for test in $(compgen -A function test_); do
        echo "$test"
        mkdir "$scratch/$test"
        (
            trap 'jobs -pr | xargs kill -KILL 2>/dev/null || true' EXIT
            cd "$scratch/$test"
            "$test"
        )
    done
}
