add_library(window_rig STATIC rig.c)
target_link_libraries(window_rig PUBLIC boids_window file_testing sim_test_support)

foreach(name IN ITEMS clock depth directing finding input inspector lessons life loop monkey saves
                      sharing timeline tools tracks undo)
  boids_add_test(window_${name} SOURCES test_${name}.c LIBRARIES window_rig)
endforeach()
foreach(name IN ITEMS files map)
  boids_add_test(window_${name} SOURCES test_${name}.c LIBRARIES window_rig LABELS threads)
endforeach()

include(CheckSymbolExists)
check_symbol_exists(mallinfo2 malloc.h BOIDS_HAS_MALLINFO2)
if(BOIDS_HAS_MALLINFO2)
  boids_add_test(window_memory SOURCES test_memory.c LIBRARIES window_rig)
endif()

foreach(name IN ITEMS desktops real_window)
  add_test(NAME window_${name}
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/${name}.sh $<TARGET_FILE:boids> ${PROJECT_SOURCE_DIR})
  set_tests_properties(window_${name} PROPERTIES LABELS window TIMEOUT 300)
endforeach()
