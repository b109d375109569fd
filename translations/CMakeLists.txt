# The English catalogue holds only the plural forms of the texts that count something.
foreach(language IN ITEMS en de ja)
    set(catalogue ${CMAKE_CURRENT_BINARY_DIR}/takeline_${language}.qm)
    add_custom_command(OUTPUT ${catalogue}
        COMMAND Qt6::lrelease -silent ${CMAKE_CURRENT_SOURCE_DIR}/takeline_${language}.ts -qm ${catalogue}
        DEPENDS takeline_${language}.ts)
    list(APPEND catalogues ${catalogue})
endforeach()

add_library(takeline_translations STATIC)
target_link_libraries(takeline_translations PRIVATE Qt6::Core)
qt_add_resources(takeline_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
    FILES ${catalogues})
