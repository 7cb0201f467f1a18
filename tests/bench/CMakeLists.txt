add_executable(boids_bench baselines.c bench.c calls.c workload.c)
target_include_directories(boids_bench PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(boids_bench PRIVATE boids_session)

# Times nothing: it fails only if the benchmark breaks or a baseline disagrees with the library.
add_test(NAME bench_runs COMMAND boids_bench --quick)
