takeline_library(takeline_recording
    SOURCES
        awake.cpp backlog.cpp batch.cpp capture.cpp deck.cpp demo.cpp diskwatch.cpp heldparts.cpp livetake.h recorder.cpp
        reel.cpp setup.cpp spooler.cpp
        control/capturexml.cpp control/controlport.cpp control/controlurl.cpp control/links.cpp control/remote.cpp
        control/schedule.cpp control/switchboard.cpp
        session/exports.cpp session/judge.cpp session/naming.cpp session/report.cpp session/session.cpp
        session/takes.cpp
        standby/brief.cpp standby/door.cpp standby/guest.cpp standby/keeper.cpp standby/line.cpp standby/standby.cpp
        take/correction.cpp take/parts.cpp take/replay.cpp take/takedatabase.cpp take/takelog.cpp take/takereader.cpp
        take/takewriter.cpp take/verdict.cpp
    USES takeline_devices takeline_formats Qt6::Sql
    PRECOMPILE ${TAKELINE_COMMON_HEADERS} <QDateTime> <QJsonObject> <QSqlDatabase> <future>)
