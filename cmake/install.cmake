# What `cmake --install` and the Debian package hold. The program finds its files at ../share/platecrack.
install(TARGETS platecrack platecrack-window DESTINATION bin)
install(DIRECTORY cases docs ${PROJECT_BINARY_DIR}/share/platecrack/translations DESTINATION share/platecrack)
install(FILES resources/platecrack.desktop DESTINATION share/applications)
install(FILES resources/platecrack.svg DESTINATION share/icons/hicolor/scalable/apps)
install(FILES resources/platecrack.1 DESTINATION share/man/man1)
install(FILES resources/platecrack.xml DESTINATION share/mime/packages)
install(FILES resources/copyright DESTINATION share/doc/platecrack)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME platecrack)
set(CPACK_PACKAGE_CONTACT "The PlateCrack maintainers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "predicts where and when refractory plates crack under thermal shock")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Draw or import a slide gate plate, enter its material, and see its cracks form.
PlateCrack solves heat, viscoplasticity and phase-field fracture in two
dimensions, and writes pictures, videos and reports.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded at run time, so the search for shared libraries misses them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libopenblas0-pthread, qt6-qpa-plugins, qt6-translations-l10n, libgl1-mesa-dri, fonts-dejavu-core, fonts-wqy-microhei")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ffmpeg, xdg-utils")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "paraview, slurm-client")
include(CPack)
