#!/usr/bin/env bash
# shellcheck source-path=SCRIPTDIR source=support.sh
source "$(dirname "$0")/support.sh"

# setting NAME: its value in the scene that is in the file out.
setting() {
    awk -v name="$1" '/^\[/ { gsub(/[][]/, ""); section = $0 }
        section "." $1 == name { sub(/^[^=]*= /, ""); print }' out
}

# refused PART OPTION...: exits with 2, names the cause, and prints no data.
refused() {
    local part=$1
    shift
    expect 2 "$BOIDS" "$@"
    mentions err "$part"
    same "$(cat out)" ""
}

test_help_version_and_presets_go_to_standard_output() {
    expect 0 "$BOIDS" -h
    mentions out "Usage: boids [OPTIONS] [SCENE.ini | LINK]"
    expect 0 "$BOIDS" --version
    grep -qE '^boids [0-9]+\.[0-9]+\.[0-9]+$' out || fail "$(cat out)"
    expect 0 "$BOIDS" --list-presets
    same "$(wc -l <out)" "$(find "$ROOT/assets/presets" -name '*.ini' | wc -l)"
    mentions out "150 boids"
    same "$(cat err)" ""
}

test_later_wins_whatever_the_order_of_the_options() {
    printf '[flock]\ncount = 20\nseed = 5\nnoise = 7\n' >scene.ini
    expect 0 "$BOIDS" --seed 6 --set flock.noise=1 --set Flock.Noise=2,5 scene.ini \
        --preset classic --print-settings
    same "$(setting flock.turn_rate) $(setting world.size) $(setting flock.count)" "40 640x360 20"
    same "$(setting flock.seed) $(setting flock.noise)" "6 2.5"
}

test_a_count_may_be_written_in_several_ways() {
    local form
    for form in -n10,000 --count=1e4 --set=flock.count=10000; do
        expect 0 "$BOIDS" "$form" --print-settings
        same "$(setting flock.count) $(cat err)" "10000 "
    done
}

test_a_number_that_may_be_meant_as_a_list_is_pointed_out() {
    headless 0 --set flock.noise=10,20 --seed 100,200 --save 1,2
    mentions err "note: --set flock.noise=10,20 was read as the one number 10.2, not as a list"
    mentions err "--seed 100,200 was read as the one number 100200,"
    same "$(grep -c 'save' err)" 0
    expect 0 "$BOIDS" --set flock.noise=1,5 --print-settings
    mentions err "the one number 1.5"
}

test_printed_settings_are_a_scene_that_prints_the_same() {
    local file
    for file in "$ROOT"/assets/presets/*.ini; do
        "$BOIDS" --preset "$(basename "$file" .ini)" --print-settings >first.ini
        expect 0 "$BOIDS" - --print-settings <first.ini
        same_files out first.ini
    done
    mentions out "; How many boids there are."
}

test_printed_settings_of_a_saved_run_have_no_boids() {
    headless 1 -n 7 --save run.ini
    expect 0 "$BOIDS" run.ini --print-settings
    same "$(setting flock.count)" 7
    same "$(grep -c '^boid =\|^\[saved\]' out)" 0
}

test_a_bad_option_is_named() {
    refused 'unknown option "--hedless"; did you mean "--headless"?' --hedless
    refused 'unknown option "--head"; did you mean "--headless"?' --head
    refused 'unknown option "-steps"; did you mean "--steps"?' -steps 5
    refused 'did you mean "--set flock.noise=VALUE"?' --flock.noise=3
    refused 'unknown option "-z"; --help lists them all' -z
    refused '--paused takes no value' --paused=yes
    refused '--count needs a value' -n
    refused '--save needs a value' --save --headless --steps 1
    refused '--export needs a value' --export ''
    refused '--headless needs --steps' --headless
    refused '--every needs --metrics' --every 5
    refused 'give only one' a.ini b.ini
    refused 'write --import or --play before it' boids.csv
    refused 'both come from standard input' - --import -
}

test_a_bad_value_is_named_with_what_is_allowed() {
    refused '0 to 10000000' -n 10000001
    refused '0 to 4294967295' --seed -1
    refused '--steps: "1.5" is not a whole number' --steps 1.5
    refused '--every: "0" is not a whole number from 1' --every 0
    refused '--threads: "0" is not a whole number from 1 to 256' --threads 0
    refused '--window: "800" is not a size such as 1280x800' --window 800
    refused '--ui-scale: "9" is not a number from 0.5 to 4' --ui-scale 9
    refused 'scalar' --simd mmx
    refused 'wrap, steer or bounce' --set world.edges=%n
    refused 'did you mean "cohesion.weight"?' --set cohesion.wieght=1
    refused 'write SECTION.KEY=VALUE' --set flock.count
    refused 'unknown preset "x"; choose one of' --preset x
    if [[ $(uname -m) == x86_64 ]]; then refused '--simd' --simd neon; fi
}

test_a_bad_file_is_named_with_its_line() {
    printf '[cohesion]\nwieght = 2\n' >flock.ini
    refused flock.ini flock.ini
    same "$(cat err)" \
        'flock.ini:2: unknown setting "cohesion.wieght"; did you mean "cohesion.weight"?'
    refused 'standard input:3: y is empty' --import - <<<$'x,y\n1,2\n3,'
    refused '-odd.ini: cannot be read' -- -odd.ini
}

test_outputs_are_checked_before_the_run() {
    local option forever=(--headless --steps 1e15)
    for option in --save --export --screenshot --metrics --record; do
        refused 'none/a.mp4: cannot be written' "${forever[@]}" "$option" none/a.mp4
    done
    refused 'use .mp4, .webm or .gif' "${forever[@]}" --record a.avi
    refused 'both go to standard output' "${forever[@]}" --export - --metrics -
    refused 'would overwrite the file of --save' "${forever[@]}" --save a --export ./a
    echo x,y >in.csv
    refused 'would overwrite the file of --import' "${forever[@]}" --import in.csv --metrics in.csv
    same "$(echo ./*)" "./err ./in.csv ./out"
    no_drafts
}

test_an_ending_of_another_format_is_refused() {
    local run=(--headless --steps 0 -n 2) name
    refused 'a.glb: --export cannot write that format; it writes CSV (.csv)' "${run[@]}" --export a.glb
    refused 'CSV (.csv) or a NumPy array (.npy)' "${run[@]}" --tracks a.abc
    refused 'PNG (.png)' "${run[@]}" --screenshot a.svg
    refused 'PNG (.png)' "${run[@]}" --screenshot a.JPG
    refused 'CSV (.csv)' "${run[@]}" --metrics a.csv.gz
    refused 'CSV (.csv)' "${run[@]}" --export a.npy
    refused '(.ini)' "${run[@]}" --save a.json
    same "$(echo ./*)" "./err ./out"
    for name in a.txt a.dat a.tsv a a.noise=0.5; do
        headless 0 -n 2 --export $name --tracks t$name --metrics m$name --save s$name
        mentions $name id,x,y
    done
}

test_a_link_stands_for_a_scene_and_options_override_it() {
    headless 3 --preset hunt --export preset.csv
    headless 3 'https://example.org/boids/#preset=hunt' --export link.csv
    same_files preset.csv link.csv
    headless 0 '#view=900x500&preset=three-flocks' -n 7 --save link.ini
    mentions link.ini 'view = 900x500'
    mentions link.ini 'boids = 7'
    refused 'its end is missing' 'https://example.org/#scene=eJw' --headless --steps 1
    refused 'both given as the scene' '#preset=hunt' link.ini
    refused 'is a picture' shape.png
}

run_tests
