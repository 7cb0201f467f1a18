# Also built when cross-compiling, where there are no test packages.
add_executable(fingerprint fingerprint.c)
target_link_libraries(fingerprint PRIVATE boids_library)

foreach(name IN ITEMS flock whirlpool)
  add_executable(example_${name} ${PROJECT_SOURCE_DIR}/examples/${name}.c)
  target_link_libraries(example_${name} PRIVATE boids::boids)
endforeach()
add_test(NAME example_whirlpool COMMAND example_whirlpool)
set_tests_properties(example_whirlpool PROPERTIES PASS_REGULAR_EXPRESSION "second 10: rotation 0.[6-9]")

foreach(simd IN ITEMS scalar sse2 avx2 avx512 neon)
  add_test(NAME pinned_${simd}
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/check $<TARGET_FILE:fingerprint> ${simd})
  set_tests_properties(pinned_${simd} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 300)
endforeach()

# For scripts/test-portability, as QEMU has no AVX-512. The linker takes these objects in place of
# the library's own.
if(TARGET boids_kernel_avx512_2)
  set(kernel ${PROJECT_SOURCE_DIR}/src/sim/kernel)
  add_executable(fingerprint_simde EXCLUDE_FROM_ALL fingerprint.c)
  target_link_libraries(fingerprint_simde PRIVATE boids_library)
  foreach(dimensions 2 3)
    set(objects simde_kernel_${dimensions})
    add_library(${objects} OBJECT EXCLUDE_FROM_ALL ${kernel}/kernel.c ${kernel}/measure_kernel.c)
    get_target_property(definitions boids_kernel_avx512_${dimensions} COMPILE_DEFINITIONS)
    target_compile_definitions(${objects} PRIVATE ${definitions})
    target_include_directories(${objects} SYSTEM PRIVATE simde)
    target_compile_options(${objects} PRIVATE -O1 -Wno-psabi)
    set_target_properties(${objects} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
    target_link_libraries(${objects} PRIVATE boids_system)
    target_link_libraries(fingerprint_simde PRIVATE ${objects})
  endforeach()
  target_sources(simde_kernel_2 PRIVATE ${kernel}/fetch_avx512.c)
  target_link_options(fingerprint_simde PRIVATE LINKER:--wrap=system_has_avx512)
  target_sources(fingerprint_simde PRIVATE simde/has_avx512.c)
endif()
