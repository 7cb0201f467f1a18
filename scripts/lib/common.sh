# shellcheck shell=bash
# What every script starts with: strict mode, $root, need and build.
set -euo pipefail

root=$(cd "${BASH_SOURCE[0]%/*}/../.." && pwd)
cores=$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)

# shellcheck source=scripts/lib/packages.sh
source "$root/scripts/lib/packages.sh"

# Shows a command's output only if it fails.
quietly() {
    local output
    if ! output=$("$@" 2>&1 </dev/null); then
        echo "$output" >&2
        return 1
    fi
}

# build PRESET [TARGET...]: builds into build/PRESET.
build() {
    local preset=$1
    shift
    if [ ! -e "$root/build/$preset/build.ninja" ]; then echo "Building in build/$preset" >&2; fi
    quietly cmake -S "$root" --preset "$preset"
    local command=(cmake --build "$root/build/$preset" --parallel "$cores" --target "${@:-all}")
    if [ -t 2 ]; then
        "${command[@]}" </dev/null >&2
    else
        quietly "${command[@]}"
    fi
}

# run_tests PRESET [CTEST OPTION...]
run_tests() {
    local preset=$1
    shift
    ctest --test-dir "$root/build/$preset" --parallel "$cores" --output-on-failure \
        --no-tests=error "$@"
}
