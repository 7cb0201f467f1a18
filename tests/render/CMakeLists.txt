add_library(render_studio STATIC studio.c)
target_include_directories(render_studio PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(render_studio PUBLIC boids_render PkgConfig::CMOCKA)

foreach(name camera capsules canvas colors overlays text trails)
  boids_add_test(render_${name} SOURCES test_${name}.c LIBRARIES render_studio)
endforeach()
foreach(name boids crowds depth)
  boids_add_test(render_${name} SOURCES test_${name}.c LIBRARIES render_studio LABELS threads)
endforeach()
boids_add_test(render_presets SOURCES test_presets.c LIBRARIES render_studio boids_io)

# These need the GNU linker's --wrap, and fontconfig.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  boids_add_test(render_memory SOURCES test_memory.c LIBRARIES render_studio)
  target_link_options(test_render_memory PRIVATE LINKER:--wrap=calloc)

  boids_add_test(render_no_font SOURCES test_no_font.c LIBRARIES render_studio)
  set_tests_properties(render_no_font PROPERTIES
    ENVIRONMENT FONTCONFIG_FILE=${CMAKE_CURRENT_SOURCE_DIR}/no_fonts.conf)
endif()
