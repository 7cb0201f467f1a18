foreach(name IN ITEMS columns neighbors tracks)
  boids_add_test(library_${name} SOURCES test_${name}.c LIBRARIES file_testing sim_test_support)
endforeach()
boids_add_test(library_scenes SOURCES test_scenes.c LIBRARIES file_testing sim_test_support
  LABELS threads)
