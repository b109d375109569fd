takeline_library(takeline_base
    SOURCES names.cpp
    USES Qt6::Core tl::expected)
