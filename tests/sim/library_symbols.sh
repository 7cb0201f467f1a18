#!/usr/bin/env bash
# The shared library exports the public headers and nothing else. It never prints or exits, has no
# global state, and allocates only by the routes that test_faults.c fails.
set -euo pipefail
library=$1 simulation=$2 headers=$3

names() { awk 'NF > 1 { sub(/@.*/, "", $NF); print $NF }' | sort -u; }

# forbid WHAT PATTERN: reads names.
forbid() {
    if grep -Ex "(__)?($2)(_chk)?"; then
        echo "$1 must not use the above" >&2
        return 1
    fi
}

diff <(grep -ohE '\bboids_[a-z_]+\(' "$headers"/*.h | tr -d '(' | sort -u) \
    <(nm -D --defined-only "$library" | names | grep -v '^_')

nm -D --undefined-only "$library" | names | forbid libboids \
    'aligned_alloc|strn?dup|v?printf|puts|putchar|perror|stderr|exit|abort|signal|sigaction|setlocale'

# Only the readers and writers of files may write to a stream, or grow a block of memory.
nm --undefined-only "$simulation" | names | forbid "the simulation" 'malloc|realloc|v?fprintf|fputs'

# The compiler's own variables start with an underscore, except for one.
objdump -t "$library" | awk '/ O \.(data|bss)\t/' | names | { grep -Ev '^(_|completed\.)' || true; } |
    forbid "libboids, which has no global state," '.+'
