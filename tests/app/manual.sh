#!/usr/bin/env bash
# shellcheck source-path=SCRIPTDIR source=support.sh
source "$(dirname "$0")/support.sh"

options() {
    "$BOIDS" --help | sed -n 's/^ \{2,6\}\(-[a-z], \)\{0,1\}\(--[a-z-]*\) .*/\2/p' | sort
}

test_the_settings_page_is_current() {
    "$(dirname "$BOIDS")/tests/print_settings_page" >page.md
    diff "$ROOT/docs/settings.md" page.md || fail "build the target settings_page"
}

test_the_manuals_describe_every_option_and_no_other() {
    (($(options | wc -l) >= 24)) || fail "--help lists too few options"
    same "$(grep -A1 '^\.TP' "$ROOT/assets/boids.1" | tr -d '\134' | grep -oE -- '--[a-z-]+' |
        sort)" "$(options)"
    same "$(grep '^| `-' "$ROOT/docs/command-line.md" | cut -d'|' -f2 | grep -oE -- '--[a-z-]+' |
        sort)" "$(options)"
}

# completions WORD...: what Tab offers for the last word, with the words as bash splits them.
completions() {
    COMP_WORDS=(boids "$@")
    COMP_CWORD=$#
    _boids "$BOIDS" || true
    printf '%s\n' "${COMPREPLY[@]}" | sort
}

test_completion_offers_options_settings_and_files() {
    # shellcheck source=../../assets/boids.bash
    source "$ROOT/assets/boids.bash"
    touch 'a b.ini' a.CSV a.png
    same "$(completions --)" "$(options)"
    same "$(completions --preset cla)" classic
    same "$(completions --preset = cla)" classic
    same "$(completions --set cohesion.w)" cohesion.weight=
    same "$(completions --set world.edges = | xargs)" "bounce steer wrap"
    same "$(completions --set = flock.model = v)" vicsek
    same "$(completions --import a)" a.CSV
    same "$(completions --paused a)" "a b.ini"

    local option
    for option in $("$BOIDS" --help | grep -oE -- '--[a-z-]+ [A-Z]' | cut -d' ' -f1); do
        [[ $option == --save || $(completions "$option" a) != *.ini ]] ||
            fail "completion does not know that $option takes a value"
    done
}

# blocks LANGUAGE PAGE
blocks() {
    awk -v fence='```'"$1" '/^```/ { on = $0 == fence; next } on' "$ROOT/docs/$2"
}

test_the_experiments_run_at_a_small_size() {
    blocks sh experiments.md | sed 's/^steps=.*/steps=300/; s/^seeds=.*/seeds=1/; s/^hold=.*/hold=400/; s/^age=.*/age=600/' >page.sh
    expect 0 env PATH="$(dirname "$BOIDS"):$PATH" bash -e -o pipefail page.sh
    same "$(wc -l <sweep.txt | xargs)" 19
    awk 'NR == 2 && $2 < 0.5 || NR == 19 && $2 > 0.1 { exit 1 }' sweep.txt ||
        fail "order does not fall with noise: $(cat sweep.txt)"
    awk '$1 == "parallel" && $2 > 0.9 || $1 == "swarm" && $2 < 0.4 { n++ } END { exit n != 2 }' \
        states.txt || fail "$(cat states.txt)"
    awk 'NR == 5 && $3 < 0.6 || NR == 1 && $3 > 0.4 { exit 1 } END { exit NR != 25 }' memory.txt ||
        fail "the mill does not form: $(cat memory.txt)"
    same "$(cat trials/*.csv | wc -l | xargs)" $((4 * 32))
    paste -d, animals.csv model.csv | awk -F, 'NR == 2 && ($5 - $10) ^ 2 > 1e-8 { exit 1 } END { exit NR != 602 }' ||
        fail "the model does not start from the tracks"
    [[ -s animals.png && -s evolution.png && -s memory.png && -s noise-sweep.png && -s mill.mp4 ]] || fail "the plot or the film is missing"
}

test_the_example_scenes_read() {
    blocks ini timeline.md >script.ini
    expect 0 "$BOIDS" script.ini --print-settings
    mentions out "at = 6 set separation.muted=off"
    blocks ini files.md >example.ini
    expect 0 "$BOIDS" example.ini --print-settings
    mentions out "wall = 700 100 700 500 4"
}

run_tests
