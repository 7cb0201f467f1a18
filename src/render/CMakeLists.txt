find_package(PkgConfig REQUIRED)
pkg_check_modules(SDL2_TTF REQUIRED IMPORTED_TARGET SDL2_ttf)

add_library(boids_render STATIC
  ../platform/font_files.c
  camera.c
  canvas.c
  figures.c
  frame.c
  ground.c
  history.c
  icon.c
  inspector.c
  legend.c
  overlay.c
  renderer.c
  shading.c
  shapes.c
  sheet.c
  sight.c
  solids.c
  specks.c
  sprites.c
  text.c
  theme.c
  trails.c
  utf8.c)
target_link_libraries(boids_render PUBLIC boids_sim PRIVATE PkgConfig::SDL2_TTF)
# Nothing reads the floating-point flags, and keeping them exact would keep loops out of vectors.
target_compile_options(boids_render PRIVATE -fno-trapping-math)

if(NOT WIN32 AND NOT APPLE)
  pkg_check_modules(FONTCONFIG REQUIRED IMPORTED_TARGET fontconfig)
  target_link_libraries(boids_render PRIVATE PkgConfig::FONTCONFIG)
endif()
