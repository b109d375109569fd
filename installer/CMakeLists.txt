include(GNUInstallDirs)
set(data ${CMAKE_INSTALL_DATADIR})
set(docs ${data}/doc/takeline)

install(TARGETS takeline takeline-cli)
install(FILES takeline.desktop DESTINATION ${data}/applications)
install(FILES takeline.xml DESTINATION ${data}/mime/packages)
install(FILES org.takeline.Takeline.metainfo.xml DESTINATION ${data}/metainfo)
foreach(program IN ITEMS takeline takeline-cli)
    install(FILES completion.bash DESTINATION ${data}/bash-completion/completions RENAME ${program})
endforeach()
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/takeline.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES take.svg DESTINATION ${data}/icons/hicolor/scalable/mimetypes RENAME application-x-takeline-take.svg)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE copyright DESTINATION ${docs})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${docs})

# Made as they are installed, so that building the two programs is enough.
set(made ${CMAKE_CURRENT_BINARY_DIR}/made)
set(maintainer "Takeline maintainers <maintainers@takeline.example>")
install(CODE "execute_process(COMMAND [[${CMAKE_CURRENT_SOURCE_DIR}/make-pages]] [[$<TARGET_FILE_DIR:takeline>]]
    [[${made}]] [[${maintainer}]] COMMAND_ERROR_IS_FATAL ANY)")
install(FILES ${made}/takeline.1.gz ${made}/takeline-cli.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${made}/changelog.gz DESTINATION ${docs})

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_NAME takeline)
set(CPACK_PACKAGE_FILE_NAME takeline-${PROJECT_VERSION}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_PACKAGE_CONTACT ${maintainer})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "motion capture monitor, recorder and file inspector")
set(CPACK_PACKAGE_DESCRIPTION "Takeline receives live motion capture from Xsens MVN, Zign Track Pro, Kuper,
DEMoCap, FreeD and VMC, and records it as takes that outlast a crash or a
failed disk. It opens and converts BVH, C3D, HTR, TRC, ASF/AMC and other
capture files, in a window or on the command line.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which no linker sees: Qt's plugins, its translations, OpenGL's drivers and a font.
# The X11 plugin is in libqt6gui6, and the 3D renderers are in libqt63drender6. qt6-wayland brings EGL.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, libqt6svg6, qt6-qpa-plugins, qt6-wayland, qt6-translations-l10n, \
libgl1, libgl1-mesa-dri, fonts-dejavu-core, hicolor-icon-theme")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-vlgothic | fonts-noto-cjk | fonts-japanese-gothic, \
shared-mime-info, xdg-utils")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion")
include(CPack)
