boids_add_test(app_session SOURCES test_session.c LIBRARIES boids_session file_testing)

foreach(name IN ITEMS command_line headless video)
  add_test(NAME app_${name}
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/${name}.sh $<TARGET_FILE:boids> ${PROJECT_SOURCE_DIR})
  set_tests_properties(app_${name} PROPERTIES TIMEOUT 300)
endforeach()
