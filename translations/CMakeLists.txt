# The English catalogue holds only the plural forms of the texts that count something.
set(catalogue ${CMAKE_CURRENT_BINARY_DIR}/takeline_en.qm)
add_custom_command(OUTPUT ${catalogue}
    COMMAND Qt6::lrelease -silent ${CMAKE_CURRENT_SOURCE_DIR}/takeline_en.ts -qm ${catalogue}
    DEPENDS takeline_en.ts)

add_library(takeline_translations STATIC)
target_link_libraries(takeline_translations PRIVATE Qt6::Core)
qt_add_resources(takeline_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogue})
