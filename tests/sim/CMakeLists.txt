add_library(sim_test_support STATIC worlds.c all_pairs.c)
target_include_directories(sim_test_support PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(sim_test_support PUBLIC boids_library PkgConfig::CMOCKA)

foreach(name capsules determinism edits exact extremes guides
             inspect library measures noise obstacles pitfalls predators
             settings species surroundings wind)
  boids_add_test(sim_${name} SOURCES test_${name}.c LIBRARIES sim_test_support)
endforeach()
foreach(name depth life workers)
  boids_add_test(sim_${name} SOURCES test_${name}.c LIBRARIES sim_test_support LABELS threads)
endforeach()
foreach(name evolution science sorting)
  boids_add_test(sim_${name} SOURCES test_${name}.c LIBRARIES sim_test_support LABELS long)
endforeach()
boids_add_test(sim_models SOURCES test_models.c LIBRARIES sim_test_support)

# These need the GNU linker's --wrap and an ELF library.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  boids_add_test(sim_faults SOURCES test_faults.c LIBRARIES sim_test_support)
  target_link_options(test_sim_faults PRIVATE
    LINKER:--wrap=calloc,--wrap=malloc,--wrap=realloc,--wrap=free,--wrap=pthread_create)
  add_test(NAME library_symbols COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/library_symbols.sh
    $<TARGET_FILE:libboids> $<TARGET_FILE:boids_sim> ${PROJECT_SOURCE_DIR}/include/boids)
endif()

# A locale with a decimal comma, made for the test so that the system's list stays as it is.
find_program(LOCALEDEF localedef)
if(LOCALEDEF AND EXISTS /usr/share/i18n/locales/de_DE)
  set(locale ${CMAKE_CURRENT_BINARY_DIR}/de_DE.ISO-8859-1)
  add_custom_command(OUTPUT ${locale}/LC_NUMERIC
    COMMAND ${LOCALEDEF} -i de_DE -f ISO-8859-1 ${locale})
  add_custom_target(comma_locale ALL DEPENDS ${locale}/LC_NUMERIC)
  set_tests_properties(sim_settings PROPERTIES ENVIRONMENT LOCPATH=${CMAKE_CURRENT_BINARY_DIR})
endif()
