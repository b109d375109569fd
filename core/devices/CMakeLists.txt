# Globbed, so that a new protocol is its folder and its line in protocol.cpp.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
takeline_library(takeline_devices
    SOURCES ${sources}
    USES takeline_motion Qt6::Network Qt6::SerialPort PkgConfig::LIBLO
    PRECOMPILE ${TAKELINE_COMMON_HEADERS})
