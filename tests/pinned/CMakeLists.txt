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
