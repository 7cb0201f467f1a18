foreach(name IN ITEMS actions digits setting_words touch)
  boids_add_test(ui_${name} SOURCES test_${name}.c LIBRARIES boids_ui file_testing)
endforeach()
target_compile_definitions(test_ui_actions PRIVATE
  CONTROLS_PAGE="${PROJECT_SOURCE_DIR}/docs/controls.md")
boids_add_test(ui_panel SOURCES test_panel.c LIBRARIES boids_ui)
