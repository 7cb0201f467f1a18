# Language, warnings and sanitizers for every target.
option(BOIDS_WERROR "Treat warnings as errors" OFF)
set(BOIDS_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

set(CMAKE_C_STANDARD 17)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS ON) # POSIX declarations; -Wpedantic keeps the language itself standard.

add_compile_options(
  -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
  -Wdouble-promotion -Wformat=2 -Wcast-qual -Wwrite-strings -Wundef -Wvla
  # A parent project may have asked for fast math, or for no optimization at all by naming no
  # build type.
  -fno-fast-math "$<$<CONFIG:>:-O3;-DNDEBUG>"
  # A fused multiply-add rounds once where SSE2 rounds twice, so the bits would differ.
  -ffp-contract=off
  # Lets sqrt be one instruction. It changes no result.
  -fno-math-errno)

if(MINGW)
  # Its isnan() and isfinite() mention a float whatever they are given.
  add_compile_options(-Wno-float-conversion)
endif()

if(EMSCRIPTEN)
  # Every browser with SIMD has the other three.
  add_compile_options(-msimd128 -mnontrapping-fptoint -mbulk-memory -msign-ext)
  add_link_options(-sALLOW_MEMORY_GROWTH -sTOTAL_STACK=8MB)
endif()

if(BOIDS_WERROR)
  add_compile_options(-Werror)
endif()

if(BOIDS_SANITIZE)
  add_compile_options(-fsanitize=${BOIDS_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${BOIDS_SANITIZE})
endif()
