# shellcheck shell=bash
# Cross-builds SDL2 and the other libraries from Debian's source packages. Source it after
# common.sh, with $work naming a folder to build in.

prefix=${work:?}/libraries
packages=(zlib libpng1.6 freetype libsdl2 libsdl2-ttf)
release=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)

# The options that tell CMake of the other system. The script that sources this sets them.
toolchain=()

# With lists of its own, so that the system's stay as they are.
source_apt() {
    apt-get -o Dir::Etc::SourceList="$work/apt/sources.list" -o Dir::Etc::SourceParts=- \
        -o Dir::State::Lists="$work/apt/lists" -o Dir::Cache="$work/apt" "$@"
}

list_sources() {
    mkdir -p "$work/apt/lists/partial"
    # shellcheck disable=SC2016 # apt fills these in
    local query=(apt-get indextargets --no-release-info --format 'deb-src $(REPO_URI) $(RELEASE) main'
        'Identifier: Packages' 'Component: main')
    "${query[@]}" | grep -E " $release(-security|-updates)? main$" | sort -u >"$work/apt/sources.list"
    quietly source_apt update
}

# fetch PACKAGE: unpacks it as $work/PACKAGE.
fetch() {
    if [ -d "$work/$1" ]; then return; fi
    rm -rf "$work/download"
    mkdir "$work/download"
    (
        cd "$work/download" || exit
        source_apt source --only-source "$1" >log 2>&1 && exit
        echo "The latest update of $1 is not to be had; taking the one that $release came with." >&2
        quietly source_apt source --only-source "$1/$release"
    )
    mv "$work"/download/*/ "$work/$1"
}

# cross_build SOURCE BUILD [CMAKE OPTION...]
cross_build() {
    local -x PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig PKG_CONFIG_PATH=
    quietly cmake -S "$1" -B "$2" -G Ninja -DCMAKE_BUILD_TYPE=Release "${toolchain[@]}" \
        -DCMAKE_INSTALL_PREFIX="$prefix" \
        -DCMAKE_FIND_ROOT_PATH="$prefix" -DCMAKE_FIND_ROOT_PATH_MODE_LIBRARY=ONLY \
        -DCMAKE_FIND_ROOT_PATH_MODE_INCLUDE=ONLY -DCMAKE_FIND_ROOT_PATH_MODE_PACKAGE=ONLY \
        -DBUILD_SHARED_LIBS=OFF "${@:3}"
    quietly cmake --build "$2" --parallel "${cores:?}"
}

# library PACKAGE [CMAKE OPTION...]
library() {
    cross_build "$work/$1" "$work/$1-build" "${@:2}"
    quietly cmake --install "$work/$1-build"
}

# describe NAME VERSION FLAGS [NEEDS]: for a library that does not tell pkg-config of itself.
describe() {
    printf 'Name: %s\nDescription: %s\nVersion: %s\nCflags: -I%s\nLibs: -L%s %s\nRequires: %s\n' \
        "$1" "$1" "$2" "$prefix/include" "$prefix/lib" "$3" "${4:-}" >"$prefix/lib/pkgconfig/$1.pc"
}

# need_libraries COMPILER ARCHIVER [OPTION FOR SDL...]: builds them into $prefix, once.
need_libraries() {
    if [ -e "$prefix/lib/pkgconfig/SDL2_ttf.pc" ]; then return; fi
    echo "Building the libraries in build/${work##*/}" >&2
    list_sources
    local package
    for package in "${packages[@]}"; do fetch "$package"; done

    # Configuring SDL takes the longest, and only one core.
    library libsdl2 -DSDL_{SHARED,TEST,AUDIO,JOYSTICK,HAPTIC,HIDAPI,SENSOR,OPENGLES,VULKAN}=OFF "${@:3}" &
    local sdl=$!

    # Debian's zlib lacks files that its own build wants elsewhere, but it is only C files.
    mkdir -p "$prefix/lib/pkgconfig" "$prefix/include"
    (cd "$work/zlib" && quietly "$1" -O2 -DHAVE_UNISTD_H -c ./*.c &&
        "$2" rcs "$prefix/lib/libz.a" ./*.o && cp zlib.h zconf.h "$prefix/include")
    describe zlib 1 -lz
    library libpng1.6 -DPNG_SHARED=OFF -DPNG_TESTS=OFF -DPNG_EXECUTABLES=OFF
    library freetype -DFT_REQUIRE_ZLIB=ON -DFT_DISABLE_{BZIP2,PNG,HARFBUZZ,BROTLI}=ON
    wait "$sdl"
    library libsdl2-ttf -DSDL2TTF_{SAMPLES,VENDORED,HARFBUZZ}=OFF
    describe SDL2_ttf "$(dpkg-parsechangelog -l "$work/libsdl2-ttf/debian/changelog" -S Version)" \
        -lSDL2_ttf "sdl2 freetype2"
}

# copy_licenses FOLDER
copy_licenses() {
    local package
    mkdir -p "$1"
    for package in "${packages[@]}"; do cp "$work/$package/debian/copyright" "$1/$package.txt"; done
    cp "$work/freetype/docs/FTL.TXT" "$1/freetype-FTL.txt"
}
