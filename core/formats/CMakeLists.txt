takeline_library(takeline_formats
    SOURCES
        export.cpp format.cpp namemap.cpp rig.cpp textscanner.cpp textwriter.cpp
        bvh/bvhreader.cpp bvh/bvhwriter.cpp
        c3d/c3dheader.cpp c3d/c3dparameters.cpp c3d/c3dreader.cpp c3d/c3dwriter.cpp
        htr/htrreader.cpp htr/htrwriter.cpp
    USES takeline_motion FastFloat::fast_float
    PRECOMPILE ${TAKELINE_COMMON_HEADERS})
