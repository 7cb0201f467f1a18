#!/usr/bin/env bash
# The real program in a real window.
# shellcheck source-path=SCRIPTDIR source=x11.sh
source "$(dirname "$0")/x11.sh"

test_sliders_and_keys() {
    start_server
    launch --paused
    drag 700 255 1000 100 # cohesion, past the end
    drag 780 213 600 213  # alignment, to nothing
    drag 780 171 850 171  # separation
    xdotool key ctrl+z
    click 895 109
    xdotool type 300
    xdotool key Return plus equal KP_Add minus g
    click 890 292 # the switch of separation
    quit
    same "$(saved cohesion.weight) $(saved alignment.weight) $(saved separation.weight)" "5 0 2"
    same "$(saved flock.count) $(saved display.grid) $(saved separation.muted)" "500 on on"
    same_files run.ini data/boids/last-run.ini
}

test_placing_dragging_and_erasing_obstacles() {
    start_server
    launch --paused -n 0 --set world.size=640x480
    xdotool key 5
    drag 100 200 130 240
    click 500 400
    xdotool key 6
    drag 300 150 400 300
    xdotool key 1
    drag 100 200 120 300
    click 356 31 # the eraser
    click 500 400
    quit
    same "$(grep -E '^(circle|wall) =' run.ini | paste -sd, -)" "circle = 120 300 50,wall = 300 150 400 300 4"
}

test_painting_erasing_and_inspecting_boids() {
    start_server
    printf 'id,x,y\n0,100,400\n1,500,400\n' >two.csv
    launch --paused --import two.csv
    xdotool key 7
    click 100 400
    xdotool key 1
    click 500 400
    xdotool key w w w w w w w w # to the end of the walk, which takes one tick
    wait_until has_reached_tick 1
    xdotool key 8
    click 200 200
    quit
    same "$(awk -F, '$6 == "0" { print $1 }' run.csv)" 1
    (($(awk -F, '$6 == "1"' run.csv | wc -l) >= 8)) || fail "nothing was painted: $(cat run.csv)"
}

# A boid flies to the right, and the pointer is held below it for a tick.
test_attracting_and_repelling() {
    start_server
    printf 'x,y,vx,vy\n300,200,100,0\n' >one.csv
    local key pattern=([2]='^[1-9]' [3]='^-[1-9][0-9]')
    for key in 2 3; do
        launch --paused --steps 1 --import one.csv --set flock.noise=0
        xdotool key "$key" mousemove --window "$window" 300 240 mousedown 1 key period
        await_exit
        xdotool mouseup 1
        [[ $(tail -n 1 run.csv | cut -d, -f5) =~ ${pattern[key]} ]] || fail "$key: $(cat run.csv)"
    done
}

test_the_search_and_a_name_take_typed_text() {
    start_server
    launch --paused -n 42
    xdotool key ctrl+k type "Cohesion weight"
    xdotool key Return End ctrl+s type "Quick & Tight_2"
    xdotool key Return
    wait_until test -s "data/boids/Quick & Tight_2.ini"
    quit
    same "$(saved cohesion.weight) $(saved flock.count)" "5 42"
}

test_the_mouse_alone_follows_leaves_and_makes_a_lesson() {
    start_server
    launch --paused --preset tour
    click 525 408 # Next
    wait_until has_reached_tick 420
    click 590 408 # Leave
    wait_until title_is "Free flight - Boids"
    click 780 28  # Scenes
    click 680 36  # Make a lesson
    wait_until title_is "New lesson - Boids"
    click 440 408 # Add a caption
    xdotool type "Look here"
    click 645 305 # Add
    drag 700 255 1000 100
    click 530 408 # Save
    click 645 305
    wait_until test -s "data/boids/New lesson.ini"
    same "$(sed '1,/^\[script\]/d' "data/boids/New lesson.ini" | paste -sd, -)" \
        "at = 0 say Look here,at = 0 set cohesion.weight=5"
    quit
}

clipboard_has() {
    timeout 10 xclip -o -selection clipboard 2>/dev/null | grep -qx "$1"
}

title_is() {
    [[ $(xdotool getwindowname "$window") == "$1" ]]
}

test_the_clipboard_and_a_screenshot() {
    start_server
    launch -n 42
    xdotool key ctrl+c
    wait_until clipboard_has "count = 42"
    printf '[scene]\ntitle = Réef\n[flock]\ncount = 7\n' >scene.ini
    xclip -quiet -selection clipboard scene.ini 2>/dev/null &
    wait_until clipboard_has "count = 7"
    xdotool key ctrl+v F12
    wait_until title_is "Réef - Boids"
    wait_until files_match 'data/boids/boids-*.png'
    quit
    same "$(saved flock.count)" 7
}

test_a_window_flies_as_a_headless_run_does_with_either_presenter() {
    local flight=(--steps 20 -n 300 --set world.size=500x400)
    "$BOIDS" --headless "${flight[@]}" --export headless.csv 2>err
    start_server
    expect 0 "$BOIDS" "${flight[@]}" --export surface.csv
    grep -qE '^ticks=20 boids=300 .*frames_per_second=.* presenter=surface$' err || fail "$(cat err)"
    unset SDL_RENDER_DRIVER
    ASAN_OPTIONS=detect_leaks=0 expect 0 "$BOIDS" "${flight[@]}" --export chosen.csv
    same_files headless.csv surface.csv
    same_files headless.csv chosen.csv
    [[ ! -e data ]] || fail "a scripted run was kept as the user's last"
}

test_an_endless_tick_does_not_stop_input_or_a_signal() {
    start_server
    launch -n 300000 --set flock.spawn=0 --simd scalar
    drag 780 129 600 129
    quit
    same "$(saved flock.count)" 0
    launch -n 300000 --set flock.spawn=0 --simd scalar --save /dev/null --export /dev/null
    kill -TERM "$program"
    await_exit
}

test_the_first_start_offers_the_tour() {
    start_server
    launch -n 42
    wait_until takes_the_tour
    quit
}

# The button is there once the first picture is.
takes_the_tour() {
    click 495 410
    title_is "Tour - Boids"
}

test_no_display_or_font_is_a_message() {
    expect 1 "$BOIDS" --steps 1
    mentions err "no display"
    mentions err "--headless"
    expect 2 "$BOIDS" --font missing.ttf
    mentions err "missing.ttf"
}

assert_outputs_are_whole() {
    mentions run.ini "[end]"
    same "$(wc -l <run.csv)" 43
    mentions measures.csv "0,0,42,"
    ffprobe -v error a.mp4 || fail "the video does not play"
    no_drafts
}

test_a_closed_terminal_or_a_lost_display_loses_no_output() {
    start_server
    launch -n 42 --metrics measures.csv --record a.mp4
    kill -HUP "$program"
    await_exit
    assert_outputs_are_whole

    rm run.ini run.csv measures.csv a.mp4
    trap - EXIT
    ASAN_OPTIONS=detect_leaks=0 launch -n 42 --metrics measures.csv --record a.mp4
    kill "$server"
    wait "$program" || true
    mentions err "the display was lost"
    assert_outputs_are_whole
}

run_tests
