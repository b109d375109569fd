add_library(takeline_resources STATIC)
target_link_libraries(takeline_resources PRIVATE Qt6::Core)
qt_add_resources(takeline_resources resources PREFIX / FILES
    icons/axes.svg icons/back.svg icons/camera.svg icons/end.svg icons/fit.svg icons/follow.svg icons/forward.svg
    icons/frame-all.svg icons/frame.svg icons/freeze.svg icons/in.svg icons/labels.svg icons/loop.svg icons/out.svg
    icons/overlay.svg icons/pause.svg icons/picture.svg icons/play.svg icons/record.svg icons/save.svg icons/stack.svg
    icons/start.svg icons/sticks.svg icons/stop.svg icons/takeline.svg icons/trails.svg icons/view-free.svg
    icons/view-front.svg icons/view-side.svg icons/view-top.svg
    shaders/scene.frag shaders/scene.vert
    theme.qss)
