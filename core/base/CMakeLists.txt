takeline_library(takeline_base
    SOURCES names.cpp platform.cpp
    USES Qt6::Core tl::expected)
