cmake_minimum_required(VERSION 3.21)
set(parent_version "${CMAKE_PROJECT_VERSION}")
project(boids VERSION 1.1.0 DESCRIPTION "An exact, fast flocking simulator" LANGUAGES C)

option(BOIDS_APP "Build the program as well as the library" ${PROJECT_IS_TOP_LEVEL})
option(BOIDS_INSTALL "Install what is built" ${PROJECT_IS_TOP_LEVEL})

# Within another project, all of these are that project's to decide.
if(PROJECT_IS_TOP_LEVEL)
  option(BUILD_TESTING "Build the tests and the benchmark" ON)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
elseif(parent_version STREQUAL "")
  # project() has just given our version to a parent that has none.
  foreach(part IN ITEMS "" _MAJOR _MINOR _PATCH _TWEAK)
    unset(CMAKE_PROJECT_VERSION${part} CACHE)
  endforeach()
endif()

include(cmake/Compiler.cmake)

add_subdirectory(src)

if(SKBUILD)
  # For the Python package. A wheel cannot hold the links to a versioned name.
  set_property(TARGET libboids PROPERTY VERSION)
  set_property(TARGET libboids PROPERTY SOVERSION)
  install(TARGETS libboids LIBRARY DESTINATION boids RUNTIME DESTINATION boids ARCHIVE EXCLUDE_FROM_ALL)
elseif(PROJECT_IS_TOP_LEVEL AND BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
elseif(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(tests/pinned EXCLUDE_FROM_ALL)
endif()

if(BOIDS_INSTALL)
  include(cmake/Install.cmake)
endif()
