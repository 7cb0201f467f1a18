#!/usr/bin/env bash
# The shared library exports the public header and nothing else, and it never prints, exits or
# allocates by a route that test_faults.c does not fail.
set -euo pipefail
library=$1 header=$2

symbols() { nm -D "$1" "$library" | awk '{ sub(/@.*/, "", $NF); print $NF }' | sort; }

diff <(grep -oE '\bboids_[a-z_]+\(' "$header" | tr -d '(' | sort -u) \
    <(symbols --defined-only | grep -v '^_')

if symbols --undefined-only |
    grep -Ex '(__)?(malloc|realloc|aligned_alloc|strdup|v?f?printf|f?puts|exit|abort)(_chk)?'; then
    echo "libboids must not call the functions above" >&2
    exit 1
fi
