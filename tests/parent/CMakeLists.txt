# A project that fetches Boids from -DBOIDS_URL, and fails if that changes its own settings.
cmake_minimum_required(VERSION 3.21)
project(parent LANGUAGES C)

include(FetchContent)
set(CMAKE_C_FLAGS -ffast-math)

function(describe_settings result)
  set(text "")
  foreach(name IN ITEMS BUILD_TESTING CMAKE_BUILD_TYPE CMAKE_C_FLAGS CMAKE_C_STANDARD
      CMAKE_EXPORT_COMPILE_COMMANDS CMAKE_INSTALL_LIBDIR CMAKE_LIBRARY_OUTPUT_DIRECTORY
      CMAKE_POSITION_INDEPENDENT_CODE CMAKE_PROJECT_VERSION CMAKE_RUNTIME_OUTPUT_DIRECTORY)
    string(APPEND text "${name}=${${name}} ")
  endforeach()
  get_directory_property(options COMPILE_OPTIONS)
  set(${result} "${text}${options}" PARENT_SCOPE)
endfunction()

describe_settings(before)
FetchContent_Declare(boids GIT_REPOSITORY ${BOIDS_URL} GIT_TAG ${BOIDS_COMMIT})
FetchContent_MakeAvailable(boids)
describe_settings(after)
if(NOT before STREQUAL after)
  message(FATAL_ERROR "Boids changed this project's settings from\n${before}\nto\n${after}")
endif()

get_target_property(imposed boids::boids INTERFACE_COMPILE_OPTIONS)
if(imposed OR TARGET boids OR TARGET fingerprint OR PKG_CONFIG_EXECUTABLE)
  message(FATAL_ERROR "Boids brings more than its library")
endif()

add_executable(whirlpool ${boids_SOURCE_DIR}/examples/whirlpool.c)
add_executable(flock ${boids_SOURCE_DIR}/examples/flock.c)
target_link_libraries(whirlpool PRIVATE boids::boids)
target_link_libraries(flock PRIVATE boids::boids)
