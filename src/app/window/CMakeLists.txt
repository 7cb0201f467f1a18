add_library(boids_window STATIC window.c)
target_link_libraries(boids_window PUBLIC boids_sim)
