pkg_check_modules(LIBPNG REQUIRED IMPORTED_TARGET libpng)

add_library(file_testing STATIC file_testing.c track_testing.c)
target_include_directories(file_testing PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_compile_definitions(file_testing PRIVATE _GNU_SOURCE)
target_link_libraries(file_testing PUBLIC boids_io PkgConfig::CMOCKA)

foreach(name IN ITEMS csv layouts links numbers quota saves scenes times tracks)
  boids_add_test(io_${name} SOURCES test_${name}.c LIBRARIES file_testing)
endforeach()
boids_add_test(io_writing SOURCES test_writing.c LIBRARIES file_testing PkgConfig::LIBPNG)
