#!/usr/bin/env bash
# tests/bench/window.sh PROGRAM [OTHER]: frames a second and CPU time in a real window, on an X server
# of its own. With another program, the two take turns. It prints the median of five rounds.
set -euo pipefail
scratch=$(mktemp -d)
Xvfb -displayfd 3 -screen 0 3840x2160x24 -nolisten tcp -noreset 3>"$scratch/display" 2>/dev/null &
trap 'kill $!; rm -rf "$scratch"' EXIT
until [ -s "$scratch/display" ]; do sleep 0.1; done
export DISPLAY SDL_RENDER_DRIVER=software LC_ALL=C TIMEFORMAT='cpu=%P'
DISPLAY=:$(cat "$scratch/display")
programs=("$@")

# median NAME FILE
median() {
    sed -n "s/.*$1=\([0-9.]*\).*/\1/p" "$2" | sort -n | sed -n 3p
}

# row LABEL OPTION...
row() {
    local i
    rm -f "$scratch"/*.log
    for _ in 1 2 3 4 5; do
        for i in "${!programs[@]}"; do
            { time "${programs[i]}" --steps 480 "${@:2}" || true; } 2>>"$scratch/$i.log"
        done
    done
    printf '| %s |' "$1"
    for i in "${!programs[@]}"; do
        if ! grep -q frames_per_second "$scratch/$i.log"; then printf ' | |' && continue; fi
        printf ' %.1f | %.1f%% |' "$(median frames_per_second "$scratch/$i.log")" "$(median cpu "$scratch/$i.log")"
    done
    echo
}

echo "| | frames a second | of a core |${2:+ the other: frames a second | of a core |}"
echo "|---|--:|--:|${2:+--:|--:|}"
large=(--window 3840x2160 --ui-scale 2)
row "default flock, 1280x800" --window 1280x800
row "default flock, 4K" "${large[@]}"
for preset in murmuration benchmark starlings; do
    row "\`$preset\`, 4K" "${large[@]}" --preset $preset
done
