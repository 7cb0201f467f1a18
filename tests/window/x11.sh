# shellcheck shell=bash
# What the tests of a real window share: an X server of their own, and xdotool to drive it.
# shellcheck source-path=SCRIPTDIR source=../app/support.sh
source "$(dirname "$0")/../app/support.sh"
unset SDL_VIDEODRIVER

# SDL would join the user's D-Bus, or try to start one, in which libdbus leaks.
export DBUS_SESSION_BUS_ADDRESS=disabled:

# Mesa's emulated OpenGL is slow to start and never frees its memory, so only one test probes it.
export SDL_RENDER_DRIVER=software

# start_server [SIZE]
# shellcheck disable=SC2120
start_server() {
    Xvfb -displayfd 3 -screen 0 "${1:-1400x900}x24" -nolisten tcp -noreset 3>display 2>server.log &
    server=$!
    wait_until test -s display
    export DISPLAY XDG_DATA_HOME=$PWD/data HOME=$PWD
    DISPLAY=:$(cat display)
    # Asked to end, the server removes its socket.
    trap 'kill "$server"; wait "$server" || true; jobs -pr | xargs kill -KILL 2>/dev/null || true' EXIT
}

find_window() {
    kill -0 "$program" 2>/dev/null || fail "the program ended: $(cat err)"
    window=$(xdotool search --onlyvisible --name Boids 2>/dev/null)
}

has_focus() {
    xdotool windowfocus "$window" 2>/dev/null && [[ $(xdotool getwindowfocus) == "$window" ]]
}

# launch OPTION...: the stage is 640x480, and the panel starts at x = 640.
launch() {
    "$BOIDS" --window 920x508 --ui-scale 1 --save run.ini --export run.csv "$@" 2>err &
    program=$!
    wait_until find_window
    wait_until has_focus
}

await_exit() {
    wait "$program" || fail "status $?: $(cat err)"
}

quit() {
    xdotool key q
    await_exit
}

# drag X1 Y1 X2 Y2
drag() {
    xdotool mousemove --window "$window" "$1" "$2" mousedown 1 \
        mousemove --window "$window" $((($1 + $3) / 2)) $((($2 + $4) / 2)) \
        mousemove --window "$window" "$3" "$4" mouseup 1
}

click() {
    xdotool mousemove --window "$window" "$1" "$2" click 1
}

# saved SECTION.KEY
saved() {
    sed -n "/^\[${1%.*}\]/,/^\[/s/^${1#*.} = //p" run.ini
}

files_match() {
    compgen -G "$1" >/dev/null
}

# Saves under the name that is offered, which shows that all earlier input was handled.
save() {
    rm -f data/boids/*.ini
    xdotool key ctrl+s Return
    wait_until files_match 'data/boids/*.ini'
}

has_reached_tick() {
    save
    grep -qx "tick = $1" data/boids/*.ini
}
