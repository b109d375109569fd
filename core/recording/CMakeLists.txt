takeline_library(takeline_recording
    SOURCES batch.cpp capture.cpp correction.cpp recorder.cpp session.cpp takedatabase.cpp takereader.cpp takewriter.cpp
    USES takeline_devices takeline_formats Qt6::Sql
    PRECOMPILE ${TAKELINE_COMMON_HEADERS})
