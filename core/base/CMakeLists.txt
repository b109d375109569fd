takeline_library(takeline_base
    SOURCES files.cpp jobthread.cpp names.cpp platform.cpp
    USES Qt6::Core tl::expected)
