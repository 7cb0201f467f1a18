# The program as boids.js and boids.wasm, a module that web/program.js loads.
boids_sources(sources app/editor app/editor/tools app/web)
add_executable(boids ${sources})
target_link_libraries(boids PRIVATE boids_session boids_sdl)

set(bridge ${PROJECT_SOURCE_DIR}/src/platform/web/bridge.js)
target_link_options(boids_platform INTERFACE --js-library=${bridge})
set_property(TARGET boids PROPERTY LINK_DEPENDS ${bridge})
target_link_options(boids PRIVATE --no-entry
  -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0
  -sEXPORTED_FUNCTIONS=_malloc,_free -sEXPORTED_RUNTIME_METHODS=FS,UTF8ToString,allocateUTF8)
