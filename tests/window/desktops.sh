#!/usr/bin/env bash
# The real program under a window manager, on a scaled screen, and on Wayland.
# shellcheck source-path=SCRIPTDIR source=x11.sh
source "$(dirname "$0")/x11.sh"

start_desktop() {
    start_server "$1"
    openbox >/dev/null 2>&1 &
    wait_until wmctrl -m >/dev/null 2>&1
}

# Where the window's own area ends, on the right and at the bottom.
corner() {
    xwininfo -id "$window" | awk '/Absolute.*X/ { x = $NF } /Absolute.*Y/ { y = $NF }
        /Width/ { w = $NF } /Height/ { h = $NF } END { print x + w, y + h }'
}

width_is() {
    [[ $(xwininfo -id "$window" | awk '/Width/ { print $NF }') == "$1" ]]
}

picture_size() {
    ffprobe -v error -show_entries stream=width,height -of csv=p=0 "$1"
}

is_on_screen() {
    corner | awk '{ exit !($1 <= 1366 && $2 <= 768 && $2 > 740) }'
}

test_the_window_fits_a_small_screen_with_its_frame() {
    start_desktop 1366x768
    "$BOIDS" --paused 2>err &
    program=$!
    wait_until find_window
    wait_until is_on_screen
}

test_the_scale_of_an_x11_desktop_is_followed() {
    start_server
    xrdb -nocpp -merge <<<"Xft.dpi: 144"
    expect 0 "$BOIDS" --window 1200x800 --steps 1 --screenshot stage.png
    same "$(picture_size stage.png)" 780,758
}

has_saved() {
    xdotool key F12
    files_match 'data/boids/boids-*.png'
}

# Waits for a width, and then for the program to have handled all that came before.
settle_at() {
    wait_until width_is "$1"
    rm -f data/boids/boids-*.png
    wait_until has_saved
}

test_fullscreen_keeps_step_with_the_window_manager() {
    start_desktop 1400x900
    launch --paused -n 1
    settle_at 920
    wmctrl -i -r "$window" -b add,fullscreen
    settle_at 1400
    xdotool key Escape
    settle_at 920
    xdotool key F11
    settle_at 1400
    wmctrl -i -r "$window" -b remove,fullscreen
    settle_at 920
    xdotool key F11
    settle_at 1400
}

is_pasted() {
    [[ $(xdotool getwindowname "$window") == Pasted* ]]
}

test_a_long_paste_arrives_whole() {
    start_server
    "$BOIDS" --headless --steps 0 -n 40000 --save long.ini 2>err
    (($(wc -c <long.ini) > 1600000)) || fail "the text is short"
    launch --paused
    xclip -quiet -selection clipboard long.ini 2>/dev/null &
    wait_until xclip -o -selection clipboard -t TARGETS >/dev/null 2>&1
    xdotool key ctrl+v
    wait_until is_pasted
    xdotool key ctrl+c ctrl+v ctrl+z # our own text comes back too
    quit
    same "$(saved flock.count)" 40000
}

test_a_layout_that_needs_altgr_has_all_the_keys() {
    start_server
    setxkbmap de
    launch --paused -n 100
    xdotool key plus plus minus
    quit
    same "$(saved flock.count)" 200
}

# By xte, since xdotool picks a layout for each key. The keys have their US names: in Germany, Y is
# Z, the right bracket is the plus, and the minus is a letter.
test_the_keys_follow_a_switch_of_layout() {
    start_server
    setxkbmap -layout us,de -option grp:caps_toggle
    launch --paused -n 100
    settle_at 920 # The first key makes any program read the layout.
    xte 'key ISO_Next_Group'
    settle_at 920
    xte 'key bracketright' 'key minus' 'key bracketright' 'key g' \
        'keydown Control_L' 'key y' 'keyup Control_L'
    settle_at 920
    xte 'key ISO_Next_Group'
    settle_at 920
    xte 'key minus' 'key bracketright'
    quit
    same "$(saved flock.count) $(saved display.grid)" "200 off"
}

test_a_scaled_wayland_window_has_all_its_pixels() {
    start_server 2000x1400
    export XDG_RUNTIME_DIR=$PWD
    chmod 700 .
    # Within X11, since SDL2 crashes on a compositor with no keyboard or mouse.
    weston --no-config --backend=x11-backend.so --use-pixman --scale=2 \
        --width=1000 --height=700 --socket=wayland >weston.log 2>&1 &
    local compositor=$!
    wait_until test -S wayland
    unset SDL_RENDER_DRIVER
    ASAN_OPTIONS=detect_leaks=0 WAYLAND_DISPLAY=wayland SDL_VIDEODRIVER=wayland \
        expect 0 "$BOIDS" --window 800x500 --steps 10 --screenshot stage.png
    kill "$compositor"
    same "$(picture_size stage.png)" 1040,944
}

run_tests
