takeline_library(takeline_ui
    SOURCES
        filedialogs.cpp mainwindow.cpp problemspanel.cpp theme.cpp viewarea.cpp
        inspector/readingdialog.cpp inspector/subjectspanel.cpp
        model/demo.cpp model/sessionmemory.cpp model/stage.cpp model/viewer.cpp
        plots/curves.cpp plots/plotpanel.cpp
        sources/sourcecard.cpp sources/sourcedialog.cpp sources/sourcespanel.cpp
        takes/alarmbar.cpp takes/recordbar.cpp takes/settingsdialog.cpp takes/slatepanel.cpp takes/takedialog.cpp
        takes/takesmodel.cpp takes/takespanel.cpp
        timeline/timelinepanel.cpp
        viewport/orbit.cpp viewport/painter.cpp viewport/scenewindow.cpp viewport/shapes.cpp viewport/viewport.cpp
    USES takeline_recording takeline_resources Qt6::Widgets Qt6::Concurrent
    PRECOMPILE ${TAKELINE_COMMON_HEADERS} <QWidget> <QBoxLayout> <QLabel> <QPushButton> <QTimer>)
target_link_libraries(takeline_ui PRIVATE
    Qt6::3DCore Qt6::3DRender Qt6::3DExtras Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
