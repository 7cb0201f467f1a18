find_package(PkgConfig REQUIRED)
pkg_check_modules(SDL2 REQUIRED IMPORTED_TARGET sdl2>=2.0.20)

add_library(boids_window STATIC
  # The window and its loop
  display.c input.c loop.c window.c
  # The program within it
  app.c commands.c drawing.c edits.c selection.c storage.c tools.c viewpoint.c
  # Parts that stand alone
  clock.c errand.c gallery.c meter.c sampler.c shelf.c undo.c)
target_link_libraries(boids_window PUBLIC boids_session boids_ui PkgConfig::SDL2)
