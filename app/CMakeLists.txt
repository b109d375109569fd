takeline_library(takeline_program
    SOURCES program.cpp
    USES takeline_devices takeline_translations CLI11::CLI11)

add_executable(takeline-cli
    cli/convert.cpp cli/dump.cpp cli/info.cpp cli/main.cpp cli/monitor.cpp cli/record.cpp cli/session.cpp
    cli/simulate.cpp cli/standby.cpp cli/stop.cpp)
target_link_libraries(takeline-cli PRIVATE takeline_program takeline_recording)

add_executable(takeline window/main.cpp)
target_link_libraries(takeline PRIVATE takeline_program takeline_ui takeline_sudden_exit)
# It starts that as its standby recorder.
add_dependencies(takeline takeline-cli)
