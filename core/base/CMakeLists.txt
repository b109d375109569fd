takeline_library(takeline_base
    SOURCES fact.cpp files.cpp jobthread.cpp language.cpp names.cpp platform.h
    USES Qt6::Core tl::expected)

if(NOT LINUX)
    message(FATAL_ERROR "core/base/platform.h is implemented for Linux only.")
endif()
find_package(Qt6 REQUIRED COMPONENTS DBus)
target_sources(takeline_base PRIVATE
    linux/display.cpp linux/pseudoterminal.cpp linux/scratchfile.cpp linux/sleeplock.cpp linux/stopsignals.cpp
    linux/system.cpp)
target_link_libraries(takeline_base PRIVATE Qt6::DBus)
add_library(takeline_sudden_exit OBJECT linux/suddenexit.cpp)
