#!/usr/bin/env bash
# The shape of the source: its layers, and that no files call one another in a circle.
# shellcheck source-path=SCRIPTDIR source=support.sh
source "$(dirname "$0")/support.sh"

test_an_include_that_passes_a_door_is_caught() {
    cp -R "$ROOT/src" src
    expect 0 "$ROOT/scripts/check-layers" src
    local breach
    for breach in render:sim/world.h app:sim/world/state.h io:sim/flock/grid.h canvas:sim/view.h \
        platform:base/span.h ui:ui/views/screen.h sim:io/path.h io:library/document.h app:library/library.h; do
        echo "#include \"${breach#*:}\"" >"src/${breach%:*}/stray.c"
        expect 1 "$ROOT/scripts/check-layers" src
        mentions err stray.c
        rm "src/${breach%:*}/stray.c"
    done
}

test_a_way_round_the_public_headers_is_caught() {
    cp -R "$ROOT/src" src
    local file
    for file in headless.c session.h recorder.h; do
        cp "src/app/$file" kept
        echo '#include "io/scene/document.h"' >>"src/app/$file"
        expect 1 "$ROOT/scripts/check-layers" src
        mentions err "public headers alone"
        cp kept "src/app/$file"
    done
}

test_no_files_call_one_another_in_a_circle() {
    find "$(dirname "$BOIDS")/src" -name '*.o' -exec nm -APg {} + >symbols
    awk '$3 == "T" { home[$2] = $1 } $3 == "U" { callers[++n] = $1; callees[n] = $2 }
         END { for (i in callers) if (callees[i] in home) print callers[i], home[callees[i]] }' \
        symbols >calls
    (($(wc -l <calls) > 100)) || fail "hardly any calls were found"
    expect 0 tsort calls
    same "$(cat err)" ""
}

run_tests
