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

# The test app_experiments has them at full size, which is too slow under the sanitizers.
test_the_experiments_run_at_a_small_size() {
    ln -s "$ROOT/examples" examples
    blocks sh experiments.md | sed -E 's/--seeds [0-9]+/--seeds 1/; s/--steps [0-9]{3,}/--steps 30/; s/--discard [0-9]+/--discard 0/; s/--every [0-9]+/--every 10/' >page.sh
    expect 0 env PATH="$(dirname "$BOIDS"):$PATH" bash -e -o pipefail page.sh
    ! grep warning err || fail "the page's commands get a warning"
    [[ -s animals.png && -s memory.png && -s noise-sweep.png && -s mill.csv ]] || fail "a plot or a summary is missing"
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
