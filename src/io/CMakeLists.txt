include(${PROJECT_SOURCE_DIR}/cmake/Embed.cmake)

find_package(PkgConfig REQUIRED)
pkg_check_modules(INIH REQUIRED IMPORTED_TARGET inih)
pkg_check_modules(LIBPNG REQUIRED IMPORTED_TARGET libpng)

add_library(boids_io STATIC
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
  picture.c
  png_file.c
  presets.c
  safe_file.c
  saved_run.c
  scene_change.c
  scene_rows.c
  setting_text.c
  span.c
  text_reader.c
  video.c)
target_link_libraries(boids_io PUBLIC boids_platform PRIVATE PkgConfig::INIH PkgConfig::LIBPNG)

file(GLOB presets CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/assets/presets/*.ini)
boids_embed(boids_io preset_files io/preset_files.h ${presets})
