find_package(Threads REQUIRED)

# Objects that go into both the static and the shared library.
function(boids_add_objects name)
  add_library(${name} OBJECT ${ARGN})
  set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src)
  set(SIM_OBJECTS ${SIM_OBJECTS} $<TARGET_OBJECTS:${name}> PARENT_SCOPE)
endfunction()

# The one kernel source, for one instruction set.
macro(boids_add_kernel name)
  boids_add_objects(boids_kernel_${name} kernel/kernel.c)
  string(TOUPPER ${name} upper_name)
  target_compile_definitions(boids_kernel_${name} PRIVATE
    WIDE_${upper_name} KERNEL_FUNCTION=kernel_${name})
  target_compile_options(boids_kernel_${name} PRIVATE ${ARGN})
endmacro()

boids_add_objects(boids_objects
  ../platform/system.c
  capsule.c edges.c edit.c evict.c flock.c geometry.c grid.c inspect.c kernel/choose.c
  kernel/plan.c number.c obstacle_field.c population.c predators.c problem.c scene.c
  setting_table.c setting_text.c setting_values.c settings.c solid.c sort.c sorted_flock.c
  survey.c tick.c words.c workers.c world.c world_scene.c world_settings.c world_tools.c)
set_source_files_properties(../platform/system.c PROPERTIES COMPILE_DEFINITIONS _GNU_SOURCE)
target_compile_definitions(boids_objects PRIVATE
  BOIDS_BUILDING_LIBRARY BOIDS_VERSION="${PROJECT_VERSION}")

boids_add_kernel(scalar)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|amd64|AMD64)$")
  if(MINGW AND CMAKE_C_COMPILER_ID STREQUAL "GNU")
    # GCC on Windows spills wide registers to a stack that it has not aligned for them.
    set(unaligned_spills -Wa,-muse-unaligned-vector-move)
  endif()
  boids_add_kernel(sse2)
  boids_add_kernel(avx2 -mavx2 -mfma ${unaligned_spills})
  boids_add_kernel(avx512 -mavx512f ${unaligned_spills})
  target_sources(boids_kernel_avx512 PRIVATE kernel/fetch_avx512.c)
  target_compile_definitions(boids_objects PRIVATE HAVE_X86_KERNELS)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64|ARM64)$")
  boids_add_kernel(neon)
  target_compile_definitions(boids_objects PRIVATE HAVE_NEON_KERNEL)
endif()

# The program and the tests link boids_sim, with the inner headers in reach. Everyone else gets
# libboids, which exports the public header alone.
add_library(boids_sim STATIC ${SIM_OBJECTS})
target_include_directories(boids_sim PUBLIC ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(boids_sim PUBLIC Threads::Threads m)

add_library(libboids SHARED ${SIM_OBJECTS})
set_target_properties(libboids PROPERTIES
  OUTPUT_NAME boids EXPORT_NAME boids VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(libboids PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(libboids PRIVATE Threads::Threads m)
