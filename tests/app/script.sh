#!/usr/bin/env bash
# shellcheck source-path=SCRIPTDIR source=support.sh
source "$(dirname "$0")/support.sh"

script() {
    printf '[flock]\ncount = 20\n[script]\n' >s.ini
    printf '%s\n' "$@" >>s.ini
}

test_a_line_acts_before_the_first_tick_that_starts_at_its_time() {
    script 'at = 6 set flock.count=9' 'at = 0 set flock.count=5' 'at = 0.02 set flock.count = 7'
    headless 361 s.ini --metrics m.csv
    same "$(awk -F, 'NR > 1 && $3 != n { print $1 ":" (n = $3) }' m.csv | xargs)" "0:5 2:7 360:9"

    script 'at = 1 set cohesion.muted=on'
    headless 90 s.ini --export scripted.csv
    headless 60 -n 20 --save half.ini
    headless 30 half.ini --set cohesion.muted=on --export by-hand.csv
    same_files scripted.csv by-hand.csv
}

test_a_script_goes_on_across_save_and_load() {
    script 'at = 0 set flock.noise=9' 'at = 0.1 to 0.9 set alignment.weight=2' \
        'at = 0.5 set world.tick_rate=25' 'at = 0,7 set predators.count=2' 'at = 0 to 1 say "a ; ""b"""'
    headless 50 s.ini --save whole.ini
    mentions whole.ini "weight = 2"
    mentions whole.ini 'at = 0 to 1 say "a ; ""b"""'
    local cut
    for cut in 0 17 30 35; do
        headless "$cut" s.ini --save part.ini
        headless $((50 - cut)) part.ini --preset tour --save rest.ini
        same "$(grep -v '^title\|^desc' rest.ini)" "$(cat whole.ini)"
    done
}

test_a_bad_line_is_refused_with_its_place_and_cause() {
    local line cause
    while IFS='|' read -r line cause; do
        script 'at = 0 say fine' "$line"
        expect 2 "$BOIDS" s.ini --headless --steps 1
        mentions err "s.ini:5: "
        mentions err "$cause"
    done <<'END'
at = soon say hi|"soon" is not a time
at = -1 say hi|"-1" is not a time
at = 1,500 say hi|1500
at = 2 to 1 say hi|must be later
at = 1 shout hi|write say or set
at = 1|write say or set
at = 1 set flock.cuont=3|did you mean "flock.count"
at = 1 set flock.count|needs NAME=VALUE
at = 1 set flock.count=-3|flock.count
at = 1 set flock.count=3 flock.seed=2|one setting
at = 1 to 2 set display.grid=on|cannot change gradually
at = 1 to 2 set flock.spawn=all|cannot change gradually
when = 1 say hi|starts at = SECONDS
END
    script "at = 1 say $(printf '%0256d' 0)"
    expect 2 "$BOIDS" s.ini --print-settings
    mentions err "longer than 255 bytes"
}

test_a_scene_keeps_the_script_of_its_preset_or_replaces_it() {
    echo '[flock]' >keeps.ini
    expect 0 "$BOIDS" --preset tour keeps.ini --print-settings
    mentions out "at = 41 set display.grid=on"
    echo '[script]' >clears.ini
    expect 0 "$BOIDS" --preset tour clears.ini --print-settings
    ! grep '^at = ' out || fail "the script is still there"
}

distinct_frames() {
    ffmpeg -v error -i "$1" -f framemd5 - | awk '!/^#/ { print $NF }' | uniq -c | awk '{ print $1 }' | xargs
}

test_captions_stay_text_and_show_in_a_video_that_keeps_the_speed_of_time() {
    # shellcheck disable=SC2016 # it is meant to look like a command
    script 'at = 0.4 to 0.8 say %s%n $(touch oops)' 'at = 0.8 set display.speed=0.5'
    headless 60 s.ini -n 0 --window 320x200 --record a.gif
    same "$(distinct_frames a.gif)" "9 10 11"
    [[ ! -e oops ]] || fail "a caption was run"
}

run_tests
