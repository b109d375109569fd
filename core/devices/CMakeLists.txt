takeline_library(takeline_devices
    SOURCES
        device.cpp health.cpp osc.cpp protocol.cpp recentmessages.cpp setting.cpp source.cpp
        democap/actor.cpp democap/client.cpp democap/democap.cpp democap/democapdecoder.cpp
        democap/democapsimulator.cpp democap/dnp.cpp democap/messages.cpp democap/server.cpp
        kuper/kuper.cpp kuper/kuperdecoder.cpp kuper/kupersimulator.cpp kuper/objects.cpp kuper/rollover.cpp
        kuper/samplecounter.cpp kuper/textrig.cpp kuper/wire.cpp
        simulation/crane.cpp simulation/faults.cpp simulation/outlet.cpp simulation/script.cpp
        simulation/serialoutlet.cpp simulation/simulation.cpp simulation/walk.cpp
        stream/assembler.cpp stream/join.cpp stream/mergelayout.cpp stream/outline.cpp stream/run.cpp
        stream/runtiming.cpp stream/senderclock.cpp stream/spacing.cpp stream/stream.cpp
        transport/serialtransport.cpp transport/tcptransport.cpp transport/transport.cpp transport/udptransport.cpp
        xsens/channels.cpp xsens/character.cpp xsens/framer.cpp xsens/notes.cpp xsens/packet.cpp
        xsens/poses.cpp xsens/roster.cpp xsens/segments.cpp xsens/xsens.cpp xsens/xsensdecoder.cpp
        xsens/xsenssimulator.cpp
        zign/face.cpp zign/facelayout.cpp zign/frame.cpp zign/talkingface.cpp zign/zign.cpp zign/zigndecoder.cpp
        zign/zignsimulator.cpp
    USES takeline_motion Qt6::Network Qt6::SerialPort PkgConfig::LIBLO
    PRECOMPILE ${TAKELINE_COMMON_HEADERS})
