find_package(Threads REQUIRED)

# The program and the tests link these objects as boids_sim, with the inner headers in reach.
# Everyone else gets libboids, which exports the public header alone.
add_library(boids_objects OBJECT
  ../platform/system.c)
set_source_files_properties(../platform/system.c PROPERTIES COMPILE_DEFINITIONS _GNU_SOURCE)
set_target_properties(boids_objects PROPERTIES
  POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
target_include_directories(boids_objects PRIVATE
  ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src)
target_compile_definitions(boids_objects PRIVATE
  BOIDS_BUILDING_LIBRARY BOIDS_VERSION="${PROJECT_VERSION}")

add_library(boids_sim STATIC $<TARGET_OBJECTS:boids_objects>)
target_include_directories(boids_sim PUBLIC ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(boids_sim PUBLIC Threads::Threads m)

add_library(libboids SHARED $<TARGET_OBJECTS:boids_objects>)
set_target_properties(libboids PROPERTIES
  OUTPUT_NAME boids EXPORT_NAME boids VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(libboids PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(libboids PRIVATE Threads::Threads m)
