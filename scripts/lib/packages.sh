# shellcheck shell=bash
# need JOB...: installs what packages.txt lists for those jobs and this system lacks.
# Written for bash 3.2, which is what macOS has.

package_manager() {
    if [ -n "${MINGW_PACKAGE_PREFIX:-}" ]; then
        echo msys2
        return
    fi
    local manager
    for manager in apt-get dnf pacman brew; do
        if command -v "$manager" >/dev/null; then
            echo "$manager"
            return
        fi
    done
    echo none
}

# Succeeds if a trivial program builds with the given compiler and options.
can_build() {
    local output status=0
    output=$(mktemp)
    printf '#include <stdio.h>\nint main(void) { return 0; }\n' |
        "$@" -x c -o "$output" - 2>/dev/null || status=1
    rm -f "$output" "$output.exe"
    return $status
}

has_font() {
    [ -n "$(find /usr/share/fonts /usr/local/share/fonts -iname '*.[ot]t[fc]' 2>/dev/null | head -n 1)" ]
}

is_present() {
    case $1 in
    run:*) command -v "${1#run:}" >/dev/null ;;
    lib:*) pkg-config --exists "${1#lib:}" 2>/dev/null ;;
    file:*) [ -e "${1#file:}" ] ;;
    compiler) can_build "${CC:-cc}" ;;
    clang_runtime) can_build clang -fsanitize=address ;;
    font) has_font ;;
    python:*) python3 -c "import ${1#python:}" 2>/dev/null || /usr/bin/python3 -c "import ${1#python:}" 2>/dev/null ;;
    esac
}

# Prints the missing packages of some jobs, one a line, by their names for the given manager.
missing_packages() {
    local manager=$1 job probe apt dnf pacman brew msys2 names
    shift
    while read -r job probe apt dnf pacman brew msys2; do
        case " $* " in *" $job "*) ;; *) continue ;; esac
        case $manager in
        dnf) names=$dnf ;;
        pacman) names=$pacman ;;
        brew) names=$brew ;;
        msys2) names=$msys2 ;;
        *) names=$apt ;;
        esac
        if [ "$names" = - ] || is_present "$probe" </dev/null; then continue; fi
        if [ "$manager" = msys2 ]; then names=$MINGW_PACKAGE_PREFIX-$names; fi
        echo "$names" | tr , '\n'
    done <"${BASH_SOURCE[0]%/*}/packages.txt" | sort -u
}

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        echo "There is no sudo here. Run this as root, then try again: $*" >&2
        return 1
    fi
}

install_packages() {
    local manager=$1
    shift
    case $manager in
    apt-get)
        # One broken source among the user's own should not stop the install.
        as_root apt-get update -qq || true
        as_root env DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -qq --no-install-recommends "$@"
        ;;
    dnf) as_root dnf install -y "$@" ;;
    pacman) as_root pacman -S --needed --noconfirm "$@" ;;
    msys2) pacman -S --needed --noconfirm "$@" ;;
    brew) brew install "$@" ;;
    *)
        echo "No apt, dnf, pacman or Homebrew here. Install those packages (the names are" \
            "Debian's), then try again." >&2
        return 1
        ;;
    esac
}

need() {
    local manager name missing=()
    manager=$(package_manager)
    while read -r name; do missing+=("$name"); done < <(missing_packages "$manager" "$@")
    if [ ${#missing[@]} = 0 ]; then return; fi
    echo "Installing missing packages: ${missing[*]}" >&2
    # Standard input and output belong to the program that is about to run.
    install_packages "$manager" "${missing[@]}" </dev/null >&2
}
