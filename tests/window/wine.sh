#!/usr/bin/env bash
# The program for Windows, under Wine: see scripts/test-windows.
# shellcheck source-path=SCRIPTDIR source=x11.sh
source "$(dirname "$0")/x11.sh"
unset SDL_RENDER_DRIVER
native=$BOIDS
exe=$(echo "$ROOT"/build/windows/unpacked/*/boids.exe)

under_wine() {
    wine "$exe" "$@"
}
BOIDS=under_wine

test_help_and_errors_reach_the_console() {
    x86_64-w64-mingw32-objdump -p "$exe" >headers
    mentions headers "(Windows CUI)"
    expect 0 "$BOIDS" --help
    mentions out "Usage: boids"
    expect 2 "$BOIDS" --preset nöne
    mentions err 'unknown preset "nöne"'
}

test_the_flights_have_the_pinned_bits() {
    "$ROOT/tests/pinned/check" wine "$ROOT/build/windows/boids/fingerprint.exe" auto
    local preset
    for preset in reef tank evolution; do
        headless 100 --preset $preset --save "鳥 é.ini" --tracks wine.csv --screenshot a.png
        "$native" --headless --steps 100 --preset $preset --save native.ini --tracks native.csv 2>err
        same_files "鳥 é.ini" native.ini
        same_files wine.csv native.csv
    done
}

test_the_window_takes_sliders_and_keys_and_saves() {
    wineserver -w
    start_server
    mkdir "Vögel 鳥"
    launch --paused --save "Vögel 鳥/群れ.ini"
    # Cohesion, to its end. Wine would merge moves that came at once.
    xdotool sleep 1 mousemove --window "$window" 700 255 sleep 0.3 mousedown 1 sleep 0.3 \
        mousemove --window "$window" 915 255 sleep 0.3 mouseup 1
    xdotool key plus g
    quit
    wineserver -w
    cp "Vögel 鳥/群れ.ini" run.ini
    same "$(saved cohesion.weight) $(saved flock.count) $(saved display.grid)" "5 1600 on"
}

ticks_pass() {
    (($(wc -l <rows.csv) > $1))
}

# Where Wine draws the frame itself, it holds the program during a drag as Windows does.
test_the_flock_flies_on_while_the_window_is_dragged() {
    wineserver -w
    start_server
    wine reg add 'HKCU\Software\Wine\X11 Driver' /v Managed /d N /f >/dev/null
    "$BOIDS" --window 920x508 --metrics - >rows.csv 2>err &
    wait_until ticks_pass 30
    xdotool mousemove 700 186 sleep 0.3 mousedown 1 sleep 0.3 mousemove 650 150 sleep 1
    window=$(xdotool search --onlyvisible --name Boids)
    xdotool getwindowgeometry "$window" | awk -F '[ ,]+' '/Position/ { exit !($3 < 200) }' ||
        fail "the window was not dragged"
    wait_until ticks_pass $(($(wc -l <rows.csv) + 60))
    xdotool mouseup 1
    wine reg delete 'HKCU\Software\Wine\X11 Driver' /v Managed /f >/dev/null
    wineserver -k
}

run_tests
