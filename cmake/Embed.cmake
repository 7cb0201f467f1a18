# boids_embed(TARGET TABLE HEADER file...) compiles files into TARGET as
# `const EmbeddedFile TABLE[]`, which HEADER declares. They come in the order of their names.
function(boids_embed target table header)
  set(files ${ARGN})
  list(SORT files)
  set(arrays "")
  set(rows "")
  set(index 0)
  foreach(file IN LISTS files)
    get_filename_component(name "${file}" NAME_WLE)
    file(READ "${file}" hex HEX)
    string(REGEX REPLACE "(..)" "0x\\1," bytes "${hex}")
    string(APPEND arrays "static const unsigned char file_${index}[] = {${bytes}0};\n")
    string(APPEND rows "    {\"${name}\", file_${index}, sizeof file_${index} - 1},\n")
    math(EXPR index "${index} + 1")
  endforeach()

  set(source "${CMAKE_CURRENT_BINARY_DIR}/${table}.c")
  file(CONFIGURE OUTPUT "${source}" @ONLY CONTENT [[
/* Made by cmake/Embed.cmake. */
#include "@header@"

@arrays@
const EmbeddedFile @table@[] = {
@rows@    {NULL, NULL, 0}};
]])
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
  target_sources(${target} PRIVATE "${source}")
endfunction()
