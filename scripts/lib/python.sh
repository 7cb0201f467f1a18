# shellcheck shell=bash
# The tools for the Python package. Source it after common.sh.

# Puts them on the PATH. They come from conda-forge, as Debian 12 lacks several.
need_python() {
    local prefix=${root:?}/build/python wanted=$root/python/environment.yml manager
    if ! cmp -s "$wanted" "$prefix/environment.yml"; then
        manager=$(command -v micromamba mamba conda | head -n 1) || true
        if [ -z "$manager" ]; then
            echo "This needs micromamba, mamba or conda, to install python/environment.yml." >&2
            return 1
        fi
        echo "Installing the Python tools in build/python" >&2
        rm -rf "$prefix"
        quietly "$manager" env create --yes --prefix "$prefix" --file "$wanted"
        cp "$wanted" "$prefix"
    fi
    PATH=$prefix/bin:$PATH
}

# install_package SOURCE FOLDER: with the tools that are there, and nothing from the network.
install_package() {
    quietly python -m pip install --no-build-isolation --no-index --no-deps --no-cache-dir \
        --upgrade --target "$2" "$1"
}
