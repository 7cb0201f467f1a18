cmake_minimum_required(VERSION 3.21)
project(boids VERSION 1.1.0 DESCRIPTION "An exact, fast flocking simulator" LANGUAGES C)

option(BOIDS_APP "Build the program as well as the library" ON)
option(BUILD_TESTING "Build the tests and the benchmark" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

include(cmake/Compiler.cmake)

add_subdirectory(src)

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
else()
  add_subdirectory(tests/pinned EXCLUDE_FROM_ALL)
endif()

include(cmake/Install.cmake)
