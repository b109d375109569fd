add_library(takeline_resources STATIC)
target_link_libraries(takeline_resources PRIVATE Qt6::Core)
qt_add_resources(takeline_resources resources PREFIX / FILES
    icons/pause.svg icons/play.svg icons/record.svg icons/stop.svg icons/takeline.svg
    shaders/scene.frag shaders/scene.vert
    theme.qss)
