include(${PROJECT_SOURCE_DIR}/cmake/Embed.cmake)

# Scenes and tables need no other library, so they build wherever libboids does.
add_library(boids_scenes STATIC
  boid_list.c
  csv.c
  csv_cells.c
  csv_layout.c
  csv_read.c
  document_read.c
  document_write.c
  encoding.c
  float_text.c
  ini_reader.c
  numeral.c
  path.c
  presets.c
  safe_file.c
  saved_run.c
  scene_change.c
  scene_rows.c
  setting_text.c
  span.c
  text_reader.c)
target_link_libraries(boids_scenes PUBLIC boids_platform)

file(GLOB presets CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/assets/presets/*.ini)
boids_embed(boids_scenes preset_files io/preset_files.h ${presets})

if(BOIDS_APP)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(LIBPNG REQUIRED IMPORTED_TARGET libpng)
  add_library(boids_io STATIC picture.c png_file.c video.c)
  target_link_libraries(boids_io PUBLIC boids_scenes PRIVATE PkgConfig::LIBPNG)
endif()
