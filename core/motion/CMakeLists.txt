takeline_library(takeline_motion
    SOURCES clip.cpp convention.cpp euler.cpp forceplate.cpp gapfiller.cpp pose.cpp resample.cpp table.cpp timecode.cpp timing.cpp
    USES takeline_base glm::glm
    PRECOMPILE ${TAKELINE_COMMON_HEADERS})
