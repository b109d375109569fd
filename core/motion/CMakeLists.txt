takeline_library(takeline_motion
    SOURCES anatomy.cpp clip.cpp convention.cpp euler.cpp finding.cpp forceplate.cpp gapfiller.cpp paging.cpp
        pose.cpp quality.cpp resample.cpp size.cpp table.cpp timecode.cpp timing.cpp upright.cpp
    USES takeline_base glm::glm
    PRECOMPILE ${TAKELINE_COMMON_HEADERS})
