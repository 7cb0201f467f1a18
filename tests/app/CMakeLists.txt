boids_add_test(app_session SOURCES test_session.c LIBRARIES boids_session file_testing)

add_executable(print_settings_page settings_page.c)
set_target_properties(print_settings_page PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
target_link_libraries(print_settings_page PRIVATE boids_sim)
add_custom_target(settings_page
  COMMAND print_settings_page > ${PROJECT_SOURCE_DIR}/docs/settings.md)

foreach(name IN ITEMS command_line figures headless manual script structure sweeps tracks video)
  add_test(NAME app_${name}
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/${name}.sh $<TARGET_FILE:boids> ${PROJECT_SOURCE_DIR})
  set_tests_properties(app_${name} PROPERTIES TIMEOUT 300)
endforeach()

add_test(NAME app_experiments
  COMMAND ${PROJECT_SOURCE_DIR}/scripts/renew-experiments --check $<TARGET_FILE:boids>)
set_tests_properties(app_experiments PROPERTIES LABELS long TIMEOUT 600)
