takeline_library(takeline_formats
    SOURCES
        export.cpp exportcheck.cpp format.cpp input.cpp namemap.cpp points.cpp rig.cpp textreader.cpp textscanner.cpp textwriter.cpp
        acclaim/amcreader.cpp acclaim/skeleton.cpp
        bap/bapreader.cpp bap/humanoid.cpp
        bvh/bvareader.cpp bvh/bvhreader.cpp bvh/bvhwriter.cpp
        c3d/c3devents.cpp c3d/c3dheader.cpp c3d/c3dparameters.cpp c3d/c3dplates.cpp c3d/c3dreader.cpp c3d/c3dwriter.cpp
        csv/csvreader.cpp csv/csvwriter.cpp
        htr/htrheader.cpp htr/htrreader.cpp htr/htrwriter.cpp
        markers/aoareader.cpp markers/brdreader.cpp markers/csmreader.cpp markers/trcreader.cpp markers/trcwriter.cpp
    USES takeline_motion FastFloat::fast_float
    PRECOMPILE ${TAKELINE_COMMON_HEADERS})
