# Nothing in a test is translated, so plain string literals will do.
set_directory_properties(PROPERTIES COMPILE_DEFINITIONS "")
add_compile_definitions(SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" PROGRAM_FOLDER="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

takeline_library(takeline_testing
    SOURCES support/otherwires.cpp support/support.cpp support/wire.cpp
    USES takeline_motion Qt6::Test Qt6::Network
    PRECOMPILE ${TAKELINE_COMMON_HEADERS} <QTest> <QUdpSocket>)

# takeline_test(folder/name USES libraries...) builds folder/tst_name.cpp. WINDOW runs it on a display of its own.
function(takeline_test path)
    cmake_parse_arguments(ARG "WINDOW" "" "USES" ${ARGN})
    cmake_path(GET path PARENT_PATH folder)
    cmake_path(GET path FILENAME name)
    add_executable(tst_${name} ${folder}/tst_${name}.cpp)
    target_link_libraries(tst_${name} PRIVATE takeline_testing ${ARG_USES})
    if(ARG_WINDOW)
        add_test(NAME ${path} COMMAND xvfb-run --auto-servernum "--server-args=-screen 0 1400x900x24" $<TARGET_FILE:tst_${name}>)
        set_tests_properties(${path} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=xcb;LSAN_OPTIONS=detect_leaks=0")
    else()
        target_precompile_headers(tst_${name} REUSE_FROM takeline_testing)
        add_test(NAME ${path} COMMAND tst_${name})
    endif()
endfunction()

takeline_test(motion/motion)
takeline_test(formats/bvh USES takeline_formats)
takeline_test(formats/htr USES takeline_formats)
takeline_test(formats/c3d USES takeline_formats)
takeline_test(formats/export USES takeline_formats)
takeline_test(formats/corpus USES takeline_formats)
takeline_test(devices/xsensmessages USES takeline_devices)
takeline_test(devices/sequence USES takeline_devices)
takeline_test(devices/timing USES takeline_devices)
takeline_test(devices/characters USES takeline_devices)
takeline_test(devices/zign USES takeline_devices)
takeline_test(devices/device USES takeline_devices)
takeline_test(devices/walk USES takeline_devices)
takeline_test(recording/recorder USES takeline_recording)
takeline_test(app/cli USES takeline_recording)
# The programs build without assimp, but the tests must not pass without it.
find_package(assimp QUIET)
if(assimp_FOUND)
    takeline_test(app/endtoend USES takeline_recording assimp::assimp)
else()
    add_test(NAME app/endtoend-needs-assimp COMMAND ${CMAKE_COMMAND} -E false)
endif()
takeline_test(ui/window WINDOW USES takeline_ui)
