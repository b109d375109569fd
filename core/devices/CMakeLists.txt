takeline_library(takeline_devices
    SOURCES
        device.cpp protocol.cpp source.cpp
        simulation/outlet.cpp simulation/script.cpp simulation/simulation.cpp simulation/walk.cpp
        stream/assembler.cpp stream/join.cpp stream/mergelayout.cpp stream/run.cpp stream/runtiming.cpp
        stream/senderclock.cpp stream/spacing.cpp stream/stream.cpp
        transport/tcptransport.cpp transport/transport.cpp transport/udptransport.cpp
        xsens/channels.cpp xsens/character.cpp xsens/framer.cpp xsens/notes.cpp xsens/packet.cpp
        xsens/poses.cpp xsens/roster.cpp xsens/segments.cpp xsens/xsens.cpp xsens/xsensdecoder.cpp
        xsens/xsenssimulator.cpp
    USES takeline_motion Qt6::Network
    PRECOMPILE ${TAKELINE_COMMON_HEADERS})
