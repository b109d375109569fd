# Globbed, so that a new format is its folder and its line in format.cpp.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
takeline_library(takeline_formats
    SOURCES ${sources}
    USES takeline_motion FastFloat::fast_float
    PRECOMPILE ${TAKELINE_COMMON_HEADERS})
