# A project of its own, built against an installed libboids.
cmake_minimum_required(VERSION 3.21)
project(flock LANGUAGES C)

find_package(boids 1.0 REQUIRED)
add_executable(flock flock.c)
target_link_libraries(flock PRIVATE boids::boids)
