#!/usr/bin/env bash
# shellcheck source-path=SCRIPTDIR source=support.sh
source "$(dirname "$0")/support.sh"

# picture FILE GROUND INK: 100x100, with a box of 20x40 on it.
picture() {
    ffmpeg -v error -f lavfi -i "color=$3:s=20x40,format=rgba,pad=100:100:10:10:$2" -frames:v 1 "$1"
}

# The number of points, and the box round the first 100 of them, to the nearest 20.
extent() {
    awk '$1 == "point" && n++ < 100 {
             if (n == 1 || $3 < l) l = $3; if ($3 > r) r = $3; if (n == 1 || $4 < t) t = $4; if ($4 > b) b = $4 }
         END { printf "%d %.0f %.0f %.0f %.0f", n, l / 20, t / 20, r / 20, b / 20 }' "$1"
}

test_a_picture_gives_its_opaque_or_else_its_dark_parts() {
    mkdir in
    picture in/dark.png white black
    picture 'in/a b.png' black@0 white
    local name
    for name in dark.png 'a b.png'; do
        printf '[figure.a]\nimage = %s\n' "$name" >in/s.ini
        "$BOIDS" in/s.ini --print-settings >out.ini
        same "$(extent out.ini)" "5000 25 6 39 34"
    done
}

test_a_saved_word_flies_on_to_the_bit_without_its_font() {
    printf '[figure.a]\ntext = Hi; there\n[guide]\nkind = shape\n[species.0]\nguide.kind = path\n' >s.ini
    headless 40 s.ini -n 200 --set flock.species=2 --save whole.ini
    headless 20 s.ini -n 200 --set flock.species=2 --save half.ini
    headless 20 half.ini --font /none.ttf --save again.ini
    cmp whole.ini again.ini
    mentions whole.ini "version = 6"
}

# refused TEXT WORDS
refused() {
    printf '%b\n' "$1" >s.ini
    expect 2 "$BOIDS" s.ini --headless --steps 1 --save run.ini
    mentions err "$2"
    [[ ! -e run.ini ]] || fail "$1 was run"
}

test_a_bad_figure_is_refused_with_its_cause() {
    picture blank.png white white
    picture cut.png white black
    truncate -s -40 cut.png
    ffmpeg -v error -f lavfi -i color=s=8000x8000 -pix_fmt monob -frames:v 1 huge.png
    refused '[figure.a]\n[figure.b]\npoint = 1 2' 's.ini:1: the figure "a" has no points'
    refused '[figure]\npoint = 1 2' 'needs a name'
    refused '[figure.a]\npoint = 1' 'not 2 or 3 numbers'
    refused '[figure.a]\npoint = 1 2\ntext = x' 'keep one of them'
    refused '[figure.a]\npoint = 1 2\n[figure.A]\npoint = 1 2' 'two figures'
    refused '[guide]\nkind = path' 's.ini: a path needs a figure'
    refused '[figure.a]\npoint = 1 2\n[script]\nat = 9 set guide.figure=b' 'no figure "b"; the scene has a'
    refused '[species.0]\nshare = 0' 'share of 0'
    refused '[figure.a]\ntext = \xF4\x8F\xBF\xB0' 'no font here has'
    refused '[figure.a]\nimage = none.png' 'none.png: cannot be read'
    refused '[figure.a]\nimage = s.ini' 'not a PNG'
    refused '[figure.a]\nimage = cut.png' 'damaged'
    refused '[figure.a]\nimage = blank.png' 'blank'
    refused '[figure.a]\nimage = huge.png' '8000x8000'
}

test_a_share_that_is_edited_in_a_saved_run_deals_the_boids_anew() {
    headless 1 -n 12 --set flock.species=2 --set species.1.share=3 --save run.ini
    sed -i 's/^share = 3/share = 2/' run.ini
    headless 0 run.ini --metrics m.csv --measures count.1
    same "$(tail -1 m.csv | cut -d, -f4)" 8
}

test_species_have_columns_of_their_own() {
    headless 0 -n 12 --set flock.species=2 --set species.1.share=3 --metrics m.csv --measures count.1,mean_speed.0
    same "$(cut -d, -f3,4 m.csv | xargs)" "count,count.1 12,9"
    ! "$BOIDS" --headless --steps 0 --metrics n.csv --measures groups.1 2>err || fail "a species that is not there"
    mentions err "no such species"
}

run_tests
