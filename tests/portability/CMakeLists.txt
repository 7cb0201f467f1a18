# Also built when cross-compiling, where there are no test packages.
add_executable(fingerprint fingerprint.c)
target_link_libraries(fingerprint PRIVATE libboids)

add_executable(example_flock ${PROJECT_SOURCE_DIR}/examples/flock.c)
target_link_libraries(example_flock PRIVATE libboids)
