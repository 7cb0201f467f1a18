# What the program asks of the operating system. The library's own needs are built into it.
if(WIN32)
  set(system windows)
else()
  set(system posix)
endif()

add_library(boids_platform STATIC
  folders.c
  ${system}/console.c
  ${system}/files.c
  ${system}/folders.c
  ${system}/process.c)
target_compile_definitions(boids_platform PRIVATE _GNU_SOURCE)
target_link_libraries(boids_platform PUBLIC boids_sim)
