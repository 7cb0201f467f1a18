foreach(name IN ITEMS columns neighbors tracks)
  boids_add_test(library_${name} SOURCES test_${name}.c LIBRARIES file_testing sim_test_support)
endforeach()
foreach(name IN ITEMS scenes sweeps)
  boids_add_test(library_${name} SOURCES test_${name}.c LIBRARIES file_testing sim_test_support
    LABELS threads)
endforeach()
