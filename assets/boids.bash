# shellcheck shell=bash
# Bash completion for boids. Options, presets, settings and choices are asked of the program itself.

_boids_offer() {
    mapfile -t COMPREPLY < <(compgen -W "$1" -- "$2")
}

# Folders, and the files with one of the given endings.
_boids_offer_files() {
    local word=$1 ending name
    shift
    compopt -o filenames 2>/dev/null
    mapfile -t COMPREPLY < <(compgen -d -- "$word")
    while IFS= read -r name; do
        for ending in "$@"; do
            [[ ${name,,} == *."$ending" && ! -d $name ]] && COMPREPLY+=("$name")
        done
    done < <(compgen -f -- "$word")
}

# One line for each setting: its name, and then its choices if it has any.
_boids_settings() {
    "$1" --print-settings 2>/dev/null | awk '
        /^\[/ { section = substr($0, 2, length($0) - 2) }
        /^;/ { comment = comment substr($0, 2); next }
        / = / && section != "scene" {
            choices = ""
            if (match(comment, /Takes [a-z]+(, [a-z]+)* or [a-z]+\./)) {
                choices = substr(comment, RSTART + 6, RLENGTH - 7)
                gsub(/,| or /, " ", choices)
            }
            print section "." $1, choices
        }
        { comment = "" }'
}

# $2 is what has been typed of SECTION.KEY=VALUE.
_boids_offer_setting() {
    if [[ $2 == *=* ]]; then
        _boids_offer "$(_boids_settings "$1" | awk -v name="${2%%=*}" '$1 == name { $1 = ""; print }')" \
            "${2#*=}"
    else
        compopt -o nospace 2>/dev/null
        _boids_offer "$(_boids_settings "$1" | awk '{ print $1 "=" }')" "$2"
    fi
}

_boids() {
    local program=$1 word=${COMP_WORDS[COMP_CWORD]} at=$COMP_CWORD option
    # Bash makes a word of each "=".
    while ((at > 1)) && [[ ${COMP_WORDS[at]} == = || ${COMP_WORDS[at - 1]} == = ]]; do
        at=$((at - 1))
        word=${COMP_WORDS[at]}$word
    done
    option=${COMP_WORDS[at - 1]}
    if [[ $word == --*=* ]]; then
        option=${word%%=*}
        word=${word#*=}
    fi

    COMPREPLY=()
    case $option in
    --preset) _boids_offer "$("$program" --list-presets 2>/dev/null | cut -d' ' -f1)" "$word" ;;
    --set | --sweep) _boids_offer_setting "$program" "$word" ;;
    --simd) _boids_offer "auto scalar sse2 avx2 avx512 neon" "$word" ;;
    --measures) _boids_offer "all polarization rotation mean_speed mean_neighbors groups nearest_distance
        span correlation_length mean_energy mean_alignment mean_cohesion accuracy guide_distance" "$word" ;;
    --save) _boids_offer_files "$word" ini ;;
    --export | --metrics | --trials | --summary | --summarize) _boids_offer_files "$word" csv tsv txt ;;
    --import | --play) _boids_offer_files "$word" csv tsv txt npy xyz ;;
    --tracks) _boids_offer_files "$word" csv tsv txt npy ;;
    --frame) _boids_offer last "$word" ;;
    --angles) _boids_offer "degrees radians compass" "$word" ;;
    --screenshot | --plot) _boids_offer_files "$word" png ;;
    --record) _boids_offer_files "$word" mp4 webm gif png ;;
    --font) _boids_offer_files "$word" ttf otf ttc ;;
    -n | --count | --seed | --steps | --every | --fps | --threads | --window | --ui-scale) ;;
    --columns | --frame-rate | --min-confidence | --smooth | --discard | --seeds | --shard) ;;
    *)
        if [[ $word == -* ]]; then
            _boids_offer "$("$program" --help 2>/dev/null | grep -oE -- '--[a-z-]+' | sort -u)" "$word"
        else
            _boids_offer_files "$word" ini
        fi
        ;;
    esac
}

complete -F _boids boids
