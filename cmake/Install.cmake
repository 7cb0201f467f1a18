# What cmake --install and cpack deliver.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/boids)
install(TARGETS libboids EXPORT boids INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/boids TYPE INCLUDE)
install(EXPORT boids NAMESPACE boids:: FILE boidsConfig.cmake DESTINATION ${package_dir})
write_basic_package_version_file(boidsConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/boidsConfigVersion.cmake DESTINATION ${package_dir})

# The pkg-config file finds the rest from where it lies, so --prefix may be given at install time.
file(RELATIVE_PATH PC_TO_INCLUDEDIR
  ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/boids.pc.in boids.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/boids.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

install(FILES LICENSE TYPE DOC RENAME copyright)

if(BOIDS_APP)
  install(TARGETS boids)
  install(FILES assets/boids.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES assets/boids.bash RENAME boids
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  install(FILES assets/boids.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
  install(FILES assets/boids.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
  install(FILES README.md TYPE DOC)
  install(DIRECTORY docs examples TYPE DOC)
endif()

if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

set(CPACK_PACKAGE_CONTACT "The Boids authors")
set(CPACK_PACKAGE_DESCRIPTION
  "Watch, tune and measure flocks of up to millions of boids, in a window or headless.
Includes libboids, the simulation as a C library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-dejavu-core | fonts-inter")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ffmpeg, fonts-inter")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "xdg-utils, zenity | kdialog")
include(CPack)
