# Also built when cross-compiling, where there are no test packages.
add_executable(fingerprint fingerprint.c)
target_link_libraries(fingerprint PRIVATE boids_library)

add_executable(example_flock ${PROJECT_SOURCE_DIR}/examples/flock.c)
target_link_libraries(example_flock PRIVATE libboids)

foreach(simd IN ITEMS scalar sse2 avx2 avx512 neon)
  add_test(NAME pinned_${simd}
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/check $<TARGET_FILE:fingerprint> ${simd})
  set_tests_properties(pinned_${simd} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 300)
endforeach()
