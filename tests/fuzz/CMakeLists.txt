# With BOIDS_FUZZ each target is a libFuzzer program: see ./run. Without, it replays its seeds,
# among which is every input that ever found a fault.
option(BOIDS_FUZZ "Build the fuzz targets with libFuzzer (needs Clang)" OFF)

function(boids_add_fuzzer name library)
  add_executable(fuzz_${name} fuzz_${name}.c)
  set_target_properties(fuzz_${name} PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  target_include_directories(fuzz_${name} PRIVATE ${PROJECT_SOURCE_DIR}/tests)
  target_link_libraries(fuzz_${name} PRIVATE ${library} boids_library)
  if(BOIDS_FUZZ)
    target_compile_options(${library} PRIVATE -fsanitize=fuzzer-no-link)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  else()
    target_sources(fuzz_${name} PRIVATE replay.c)
  endif()
  file(GLOB seeds CONFIGURE_DEPENDS seeds/${name}/*)
  add_test(NAME fuzz_${name}_seeds COMMAND fuzz_${name} ${seeds})
endfunction()

boids_add_fuzzer(csv boids_scenes)
boids_add_fuzzer(link boids_io)
boids_add_fuzzer(npy boids_scenes)
boids_add_fuzzer(options boids_session)
boids_add_fuzzer(scene boids_scenes)
boids_add_fuzzer(trials boids_scenes)
target_compile_definitions(fuzz_npy PRIVATE _POSIX_C_SOURCE=200809L)
