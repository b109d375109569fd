takeline_library(takeline_ui
    SOURCES
        mainwindow.cpp problemspanel.cpp theme.cpp viewarea.cpp widgets.cpp
        inspector/filepanel.cpp inspector/parameterspanel.cpp inspector/qualitypanel.cpp inspector/subjectspanel.cpp
        inspector/valuespanel.cpp
        model/jobs.cpp model/playhead.cpp model/preferences.cpp model/selection.cpp
        model/sessionmemory.cpp model/stage.cpp model/startguard.cpp model/subjectcolours.cpp model/viewer.cpp
        plots/chart.cpp plots/curves.cpp plots/envelope.cpp plots/plotpanel.cpp
        shell/closeguard.cpp shell/exportdialog.cpp shell/filemenu.cpp shell/helpmenu.cpp shell/layouts.cpp
        shell/statusbar.cpp
        sources/sourcecard.cpp sources/sourcedialog.cpp sources/sourcespanel.cpp
        takes/alarmbar.cpp takes/findingslist.cpp takes/recordbar.cpp takes/settingsdialog.cpp takes/slateboard.cpp
        takes/slatepanel.cpp takes/takedialog.cpp takes/takesmodel.cpp takes/takespanel.cpp
        timeline/timelinepanel.cpp timeline/timestrip.cpp
        viewport/framing.cpp viewport/lettering.cpp viewport/orbit.cpp viewport/overlay.cpp viewport/painter.cpp
        viewport/scenewindow.cpp viewport/shapes.cpp viewport/viewport.cpp
    USES takeline_recording takeline_resources Qt6::Widgets Qt6::Concurrent
    PRECOMPILE ${TAKELINE_COMMON_HEADERS} <QWidget> <QBoxLayout> <QLabel> <QPushButton> <QTimer> <QComboBox>
        <QDateTime> <QFutureWatcher> <QHostAddress> <QJsonObject> <QSqlDatabase> <QtConcurrentRun> <future>)
# Their headers are large, and no other source needs them.
set_source_files_properties(plots/chart.cpp viewport/scenewindow.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(takeline_ui PRIVATE
    Qt6::3DCore Qt6::3DRender Qt6::3DExtras Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
