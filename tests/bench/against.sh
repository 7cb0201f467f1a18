#!/usr/bin/env bash
# tests/bench/against.sh TIME_RUN OTHER_TIME_RUN OTHER_PROGRAM FOLDER: ticks and drawing, in turn with
# another revision. That one saves the runs into FOLDER, once, so that both can open them.
set -euo pipefail
export LC_ALL=C
ours=$1 theirs=$2 program=$3 folder=$4
presets=$(dirname "$0")/../../assets/presets
rounds=21

# prepare NAME STEPS OPTION...
prepare() {
    [ -e "$folder/$1.ini" ] || "$program" --headless --steps "$2" "${@:3}" --save "$folder/$1.ini" 2>/dev/null
}

# row LABEL ticks|drawing THREADS NAME: prints each side's fastest round, as a busy host only
# ever slows one, and the median of the rounds' ratios.
row() {
    local run=("$2" "$3" "$folder/$4.ini") now before
    for _ in $(seq $rounds); do
        now=$("$ours" "${run[@]}")
        before=$("$theirs" "${run[@]}")
        echo "$now $before"
    done | awk '{ print $1 / $2, $0 }' | sort -g | awk -v label="$1" -v middle=$((rounds / 2 + 1)) '
        NR == 1 || $2 < now { now = $2 }
        NR == 1 || $3 < before { before = $3 }
        NR == middle { median = $1 }
        END { printf "| %s | %.1f / %.1f | **%.2f** | %.2f |\n", label, now, before, now / before, median }'
}

prepare fresh 0 --preset benchmark
prepare defaults 0 -n 100000
prepare clumped 3600 --preset benchmark -n 1000000
prepare deep 0 --preset benchmark --set world.depth=1000
for name in starlings vast-murmuration mill torus; do prepare $name 900 "$presets/$name.ini"; done

echo "| cost for each boid, here / in the other revision | fastest, ns | ratio | median ratio |"
echo "|---|--:|--:|--:|"
row "\`benchmark\`" ticks 1 fresh
row "the default settings" ticks 1 defaults
row "1,000,000 boids, clumped" ticks 1 clumped
row "\`benchmark\` with depth" ticks 1 deep
for name in mill torus starlings; do row "\`$name\`" ticks 1 $name; done
row "750,000 starlings, two threads" ticks 2 vast-murmuration
row "drawing them, two threads" drawing 2 vast-murmuration
