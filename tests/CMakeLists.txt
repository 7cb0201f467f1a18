find_package(PkgConfig REQUIRED)
pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)

# boids_add_test(NAME SOURCES file... LIBRARIES target... [LABELS label...])
function(boids_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 TEST "" "" "SOURCES;LIBRARIES;LABELS")
  add_executable(test_${name} ${TEST_SOURCES})
  set_target_properties(test_${name} PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  target_include_directories(test_${name} PRIVATE ${PROJECT_SOURCE_DIR}/tests)
  target_link_libraries(test_${name} PRIVATE ${TEST_LIBRARIES} PkgConfig::CMOCKA)
  add_test(NAME ${name} COMMAND test_${name})
  set_tests_properties(${name} PROPERTIES LABELS "${TEST_LABELS}" TIMEOUT 300)
  if("threads" IN_LIST TEST_LABELS)
    add_dependencies(threaded_tests test_${name})
  endif()
endfunction()

# Those labelled "threads", which scripts/sanitize runs under ThreadSanitizer.
add_custom_target(threaded_tests)

add_subdirectory(pinned)
add_subdirectory(sim)

if(BOIDS_APP)
  add_subdirectory(bench)
  add_subdirectory(render)
endif()

# These lean on POSIX: signals, pipes, links and the shell.
if(BOIDS_APP AND UNIX)
  add_subdirectory(io)
  add_subdirectory(library)
  add_subdirectory(app)
  add_subdirectory(fuzz)
  add_subdirectory(ui)
  add_subdirectory(window)
endif()
