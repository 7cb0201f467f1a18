# What headless and windowed runs share.
add_library(boids_session STATIC
  metrics.c
  option_table.c
  options.c
  painter.c
  recorder.c
  session.c
  start.c)
target_link_libraries(boids_session PUBLIC boids_io boids_render)

add_subdirectory(window)

add_executable(boids headless.c main.c)
target_link_libraries(boids PRIVATE boids_window boids_session)
