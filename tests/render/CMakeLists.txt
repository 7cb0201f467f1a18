add_library(render_studio STATIC studio.c)
target_include_directories(render_studio PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(render_studio PUBLIC boids_render PkgConfig::CMOCKA)

foreach(name boids camera canvas colors crowds overlays text trails)
  boids_add_test(render_${name} SOURCES ${name}_test.c LIBRARIES render_studio)
endforeach()
