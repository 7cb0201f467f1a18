# A library for each layer, lowest first. Each takes all the C files of its folders.
include(${PROJECT_SOURCE_DIR}/cmake/Embed.cmake)
find_package(Threads REQUIRED)

function(boids_sources variable)
  list(TRANSFORM ARGN APPEND /*.c OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${patterns})
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()

function(boids_add_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 LAYER "" "" "FOLDERS;EXCEPT;USES")
  boids_sources(sources ${LAYER_FOLDERS})
  list(REMOVE_ITEM sources "" ${LAYER_EXCEPT})
  add_library(${name} STATIC ${sources})
  target_link_libraries(${name} PUBLIC ${LAYER_USES})
endfunction()

# Readies targets to go into the shared library, which exports the public headers alone.
function(boids_make_shareable)
  set_target_properties(${ARGN} PROPERTIES POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
endfunction()

# Parts of the simulation that need compiler options of their own.
function(boids_add_objects name)
  add_library(${name} OBJECT ${ARGN})
  boids_make_shareable(${name})
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src)
  set(SIM_OBJECTS ${SIM_OBJECTS} $<TARGET_OBJECTS:${name}> PARENT_SCOPE)
endfunction()

# The one kernel source, for one instruction set, flat and deep.
macro(boids_add_kernel name)
  string(TOUPPER ${name} upper_name)
  foreach(dimensions 2 3)
    boids_add_objects(boids_kernel_${name}_${dimensions} sim/kernel/kernel.c sim/kernel/measure_kernel.c)
    target_compile_definitions(boids_kernel_${name}_${dimensions} PRIVATE
      WIDE_${upper_name} DIMENSIONS=${dimensions} KERNEL_BUILD=kernel_${name}_${dimensions}
      MEASURE_KERNEL=measure_kernel_${name}_${dimensions})
    target_compile_options(boids_kernel_${name}_${dimensions} PRIVATE ${ARGN})
    if(BOIDS_SANITIZE MATCHES "address")
      # AddressSanitizer sees what these would, and with so much inlined they are slow to compile.
      target_compile_options(boids_kernel_${name}_${dimensions} PRIVATE
        -fno-sanitize=null,object-size,pointer-overflow)
    endif()
  endforeach()
endmacro()

set(one_lane sim/kernel/explain.c sim/kernel/predators.c)
boids_sources(sources base sim sim/*)
list(REMOVE_ITEM sources sim/kernel/kernel.c sim/kernel/measure_kernel.c sim/kernel/fetch_avx512.c ${one_lane})
boids_add_objects(boids_objects ${sources})
target_compile_definitions(boids_objects PRIVATE BOIDS_BUILDING_LIBRARY)

boids_add_kernel(scalar)
target_sources(boids_kernel_scalar_2 PRIVATE ${one_lane})
target_sources(boids_kernel_scalar_3 PRIVATE ${one_lane})
if(BOIDS_FUZZ)
  # Readers fly nothing, and the vector kernels would be most of the build.
elseif(EMSCRIPTEN)
  boids_add_kernel(simd128)
  target_compile_definitions(boids_objects PRIVATE HAVE_SIMD128_KERNEL)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|amd64|AMD64)$")
  if(MINGW AND CMAKE_C_COMPILER_ID STREQUAL "GNU")
    # GCC on Windows spills wide registers to a stack that it has not aligned for them.
    set(unaligned_spills -Wa,-muse-unaligned-vector-move)
  endif()
  boids_add_kernel(sse2)
  boids_add_kernel(avx2 -mavx2 -mfma -mbmi2 ${unaligned_spills})
  boids_add_kernel(avx512 -mavx512f ${unaligned_spills})
  target_sources(boids_kernel_avx512_2 PRIVATE sim/kernel/fetch_avx512.c)
  target_compile_definitions(boids_objects PRIVATE HAVE_X86_KERNELS)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64|ARM64)$")
  boids_add_kernel(neon)
  target_compile_definitions(boids_objects PRIVATE HAVE_NEON_KERNEL)
endif()

add_library(boids_system STATIC platform/system.c platform/quota.c)
target_compile_definitions(boids_system PRIVATE _GNU_SOURCE)
target_include_directories(boids_system PUBLIC ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(boids_system PUBLIC Threads::Threads m)

add_library(boids_sim STATIC ${SIM_OBJECTS})
target_link_libraries(boids_sim PUBLIC boids_system)

if(WIN32)
  set(system platform/windows)
else()
  set(system platform/posix)
endif()
set(for_window platform/clipboard.c platform/desktop.c platform/keyboard_layout.c)
if(EMSCRIPTEN)
  # A file of platform/web takes the place of the one with its name.
  list(APPEND system platform/web)
  set(replaced platform/host.c platform/posix/chooser.c platform/posix/process.c)
endif()
boids_add_layer(boids_platform FOLDERS platform ${system}
  EXCEPT platform/system.c platform/quota.c platform/font_files.c ${for_window} ${replaced}
  USES boids_system)
target_compile_definitions(boids_platform PRIVATE _GNU_SOURCE _FILE_OFFSET_BITS=64)
set(BOIDS_SITE "$ENV{BOIDS_SITE}" CACHE STRING "The address of the page that shared links lead to")
set_source_files_properties(platform/host.c PROPERTIES COMPILE_DEFINITIONS
  USUAL_SITE="$<IF:$<BOOL:${BOIDS_SITE}>,${BOIDS_SITE},http://localhost:8080/>")

boids_add_layer(boids_scenes FOLDERS io io/text io/scene io/sweep io/table io/tracks
  USES boids_sim boids_platform)
file(GLOB presets CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/assets/presets/*.ini)
boids_embed(boids_scenes PRESET_FILES io/scene/presets.h ${presets})

# The program and the tests link boids_library, with the inner headers in reach. Everyone else
# gets libboids.
boids_sources(sources library)
add_library(boids_calls OBJECT ${sources})
target_compile_definitions(boids_calls PRIVATE
  BOIDS_BUILDING_LIBRARY BOIDS_VERSION="${PROJECT_VERSION}")
target_include_directories(boids_calls PRIVATE ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src)
boids_make_shareable(boids_system boids_platform boids_scenes boids_calls)

add_library(boids_library STATIC EXCLUDE_FROM_ALL $<TARGET_OBJECTS:boids_calls>)
target_link_libraries(boids_library PUBLIC boids_scenes)

add_library(libboids SHARED $<TARGET_OBJECTS:boids_calls>)
set_target_properties(libboids PROPERTIES
  OUTPUT_NAME boids EXPORT_NAME boids VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(libboids PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(libboids PRIVATE boids_scenes)
add_library(boids::boids ALIAS libboids)

if(NOT BOIDS_APP)
  return()
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBPNG REQUIRED IMPORTED_TARGET libpng zlib)
pkg_check_modules(SDL2 REQUIRED sdl2>=2.0.20 SDL2_ttf>=2.0.18)

# On Windows, SDL's flags would take main() over and leave the program without a console.
list(FILTER SDL2_CFLAGS EXCLUDE REGEX "^-Dmain=|^-I")
list(FILTER SDL2_LDFLAGS EXCLUDE REGEX "^-mwindows$|SDL2main|^-lmingw32$")
list(JOIN SDL2_LDFLAGS " " sdl_link_flags)
add_library(boids_sdl INTERFACE)
target_include_directories(boids_sdl SYSTEM INTERFACE ${SDL2_INCLUDE_DIRS})
target_compile_options(boids_sdl INTERFACE ${SDL2_CFLAGS} -DSDL_MAIN_HANDLED)
target_link_libraries(boids_sdl INTERFACE ${sdl_link_flags})

if(EMSCRIPTEN)
  set(other_video io/media/video.c)
else()
  set(other_video io/media/browser_video.c)
endif()
boids_add_layer(boids_io FOLDERS io/link io/media EXCEPT ${other_video} USES boids_library PkgConfig::LIBPNG)

boids_add_layer(boids_canvas FOLDERS canvas USES boids_library)
target_link_libraries(boids_canvas PRIVATE boids_sdl)
if(NOT EMSCRIPTEN)
  target_sources(boids_canvas PRIVATE platform/font_files.c)
endif()
if(NOT WIN32 AND NOT APPLE AND NOT EMSCRIPTEN)
  pkg_check_modules(FONTCONFIG REQUIRED IMPORTED_TARGET fontconfig)
  target_link_libraries(boids_canvas PRIVATE PkgConfig::FONTCONFIG)
endif()

boids_add_layer(boids_render FOLDERS render render/chart render/deep USES boids_canvas)
# Nothing reads the floating-point flags, and keeping them exact would keep loops out of vectors.
target_compile_options(boids_canvas PRIVATE -fno-trapping-math)
target_compile_options(boids_render PRIVATE -fno-trapping-math)

boids_add_layer(boids_ui FOLDERS ui ui/views USES boids_render)
boids_add_layer(boids_session FOLDERS app app/timeline EXCEPT app/main.c USES boids_io boids_ui)

if(EMSCRIPTEN)
  include(${PROJECT_SOURCE_DIR}/cmake/Web.cmake)
  return()
endif()

boids_add_layer(boids_window FOLDERS app/editor app/editor/tools app/sdl USES boids_session boids_ui boids_sdl)
target_sources(boids_window PRIVATE ${for_window})
if(WIN32)
  target_link_libraries(boids_window PRIVATE comdlg32 ole32 shell32)
elseif(NOT APPLE)
  pkg_check_modules(X11 IMPORTED_TARGET x11)
  if(X11_FOUND)
    target_link_libraries(boids_window PRIVATE PkgConfig::X11)
    set_source_files_properties(${for_window} PROPERTIES COMPILE_DEFINITIONS HAVE_X11)
  endif()
endif()

add_executable(boids app/main.c)
target_link_libraries(boids PRIVATE boids_window)
