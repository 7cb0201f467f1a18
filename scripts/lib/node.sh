# shellcheck shell=bash
# The tools for the page's JavaScript. Source it after common.sh.

# Puts them on the PATH. They come from npm, as Debian 12's cannot read today's JavaScript.
need_node() {
    local installed=${root:?}/node_modules/.installed.json
    need node
    if ! cmp -s "$root/package-lock.json" "$installed"; then
        echo "Installing the JavaScript tools in node_modules" >&2
        (cd "$root" && quietly npm ci --ignore-scripts --no-audit --no-fund)
        cp "$root/package-lock.json" "$installed"
    fi
    PATH=$root/node_modules/.bin:$PATH
}
