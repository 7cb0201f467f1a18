# shellcheck shell=bash
# Building with Emscripten. Source it after common.sh.

work=${root:?}/build/web
# shellcheck source=scripts/lib/libraries.sh
source "$root/scripts/lib/libraries.sh"

# Debian's Emscripten keeps its JavaScript here, where a Node.js from elsewhere does not look.
export NODE_PATH=/usr/share/nodejs${NODE_PATH:+:$NODE_PATH}

# Builds the program into $work/boids.
build_web() {
    need build web
    toolchain=(-DCMAKE_TOOLCHAIN_FILE="$(em-config EMSCRIPTEN_ROOT)/cmake/Modules/Platform/Emscripten.cmake")
    # The page brings the events and shows the pixels, so SDL is there only for SDL_ttf.
    need_libraries emcc emar -DSDL_{VIDEO,RENDER,THREADS,POWER,FILESYSTEM,LOCALE,MISC,LOADSO,OPENGL}=OFF
    if [ ! -e "$work/boids/build.ninja" ]; then echo "Building in build/web" >&2; fi
    cross_build "$root" "$work/boids" -DBUILD_TESTING=OFF -DBOIDS_INSTALL=OFF \
        -DBOIDS_WERROR="${BOIDS_WERROR:-OFF}" -DPKG_CONFIG_ARGN=--static
}
