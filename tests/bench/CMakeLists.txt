add_library(bench_workloads STATIC baselines.c workload.c)
target_include_directories(bench_workloads PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(bench_workloads PUBLIC boids_session)

add_executable(boids_bench bench.c calls.c trials.c)
target_link_libraries(boids_bench PRIVATE bench_workloads)
add_executable(time_run time_run.c)
target_link_libraries(time_run PRIVATE bench_workloads)

# Times nothing: it fails only if the benchmark breaks or a baseline disagrees with the library.
add_test(NAME bench_runs COMMAND boids_bench --quick)
