# A project of its own, built against an installed libboids.
cmake_minimum_required(VERSION 3.21)
project(flock LANGUAGES C)

find_package(boids 1.0 REQUIRED)
foreach(name IN ITEMS flock sweep whirlpool)
  add_executable(${name} ${name}.c)
  target_link_libraries(${name} PRIVATE boids::boids)
endforeach()
