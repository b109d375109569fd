// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/shell/filemenu.h"

#include "ui/shell/exportdialog.h"
#include "ui/sources/sourcedialog.h"
#include "ui/widgets.h"

#include <QDropEvent>
#include <QMimeData>

namespace takeline {

namespace {

const QString recentKey = u"recentFiles"_s;

} // namespace

FileMenu::FileMenu(Stage& stage, Viewer& viewer, Preferences& preferences, QWidget* window)
    : QMenu(Tr::tr("&File"), window), m_stage(stage), m_viewer(viewer), m_preferences(preferences)
{
    addAction(Tr::tr("&Open…"), QKeySequence::Open, this, &FileMenu::askToOpen);
    m_recent = addMenu(Tr::tr("Open &recent"));
    m_recent->setObjectName(u"recentMenu"_s);
    addAction(Tr::tr("Open or start a &session…"), this, [this] {
        ask(Tr::tr("The session's folder"), m_stage.session().folder(), QFileDialog::Directory, {},
            [this](const QString& folder) { m_stage.askForSession(folder); });
    });
    addSeparator();
    QAction* exporting = addAction(Tr::tr("&Export…"), QKeySequence(Tr::tr("Ctrl+E")), this,
                                   [this] { showBeside(new ExportDialog(m_viewer, m_preferences, parentWidget())); });
    exporting->setObjectName(u"exportAction"_s);
    QAction* renaming = addAction(Tr::tr("Rename by a name &map…"), this, &FileMenu::askForNameMap);
    renaming->setObjectName(u"renameAction"_s);
    m_correctable = addMenu(Tr::tr("&Correct a source's settings"));
    m_correctable->setObjectName(u"correctMenu"_s);
    addSeparator();
    addAction(Tr::tr("&Quit"), QKeySequence(Tr::tr("Ctrl+Q")), window, &QWidget::close);

    const auto enable = [=, this] {
        exporting->setEnabled(m_viewer.hasWholeFile());
        renaming->setEnabled(m_viewer.hasWholeFile());
        listCorrectable();
    };
    connect(&viewer, &Viewer::shownChanged, this, enable);
    connect(&viewer, &Viewer::opened, this, &FileMenu::noteOpened);
    connect(&viewer, &Viewer::skeletonWanted, this, &FileMenu::askForSkeleton);
    enable();
    listRecent();
}

bool FileMenu::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::DragMove && event->type() != QEvent::Drop)
        return QMenu::eventFilter(watched, event);
    auto* drop = static_cast<QDropEvent*>(event);
    QList<QUrl> urls = drop->mimeData()->urls();
    urls.removeIf([](const QUrl& url) { return !url.isLocalFile(); });
    // Never a move, after which a file manager would delete the file.
    drop->setDropAction(Qt::CopyAction);
    drop->setAccepted(!urls.isEmpty());
    for (const QUrl& url : event->type() == QEvent::Drop ? urls : QList<QUrl>())
        m_viewer.open(url.toLocalFile());
    return true;
}

void FileMenu::ask(const QString& title, const QString& start, QFileDialog::FileMode mode, const QString& filter,
                   const std::function<void(const QString&)>& use)
{
    auto* dialog = new QFileDialog(parentWidget(), title, start);
    dialog->setFileMode(mode);
    if (!filter.isEmpty())
        dialog->setNameFilters({filter, Tr::tr("All files (*)")});
    connect(dialog, &QFileDialog::filesSelected, this,
            [use](const QStringList& paths) { std::ranges::for_each(paths, use); });
    showBeside(dialog);
}

void FileMenu::askToOpen()
{
    const QString last = m_preferences.get<QStringList>(recentKey).value(0);
    ask(Tr::tr("Open"), last.isEmpty() ? m_stage.session().folder() : QFileInfo(last).path(),
        QFileDialog::ExistingFiles,
        Tr::tr("Takes and capture files (%1)").arg(u"*.take *."_s + readExtensions().join(u" *."_s)),
        [this](const QString& path) { m_viewer.open(path); });
}

void FileMenu::askForSkeleton(const QString& motion)
{
    const QFileInfo file(motion);
    ask(Tr::tr("The skeleton for %1").arg(file.fileName()), file.path(), QFileDialog::ExistingFile,
        Tr::tr("Skeletons (*.asf *.ask)"), [this, motion](const QString& skeleton) {
            OpenOptions options;
            options.hints.skeleton = skeleton;
            m_viewer.open(motion, options);
        });
}

void FileMenu::askForNameMap()
{
    const Capture& capture = *m_viewer.file();
    const auto apply = [this, path = capture.path, before = capture.options](const Result<NameMap>& names) {
        if (!names) {
            emit m_viewer.problem(names.error().message);
            return;
        }
        OpenOptions options = before;
        options.names = *names;
        m_viewer.open(path, options);
    };
    ask(Tr::tr("Name map"), QFileInfo(capture.path).path(), QFileDialog::ExistingFile, Tr::tr("Name maps (*.mnm)"),
        [this, apply](const QString& map) {
            runInBackground(
                this, [map] { return readNameMap(map); }, apply);
        });
}

void FileMenu::askToCorrect(qsizetype source)
{
    const Capture& capture = *m_viewer.file();
    const Source before = Source::parse(capture.take.value().sources[source].url).value();
    auto* dialog = new SourceDialog(parentWidget());
    dialog->correct(before);
    connect(dialog, &QDialog::accepted, this, [=, this, path = capture.path] {
        const Source after = dialog->source().value_or(before);
        QList<Correction> corrections;
        for (const Setting& setting : before.protocol().settings) {
            if (after.setting(setting.key) != before.setting(setting.key))
                corrections.append({QString::number(source + 1), setting.key, after.setting(setting.key)});
        }
        if (!corrections.isEmpty())
            m_viewer.correct(path, corrections);
    });
    showBeside(dialog);
}

void FileMenu::noteOpened(const QString& path)
{
    constexpr qsizetype mostRecent = 12;
    auto paths = m_preferences.get<QStringList>(recentKey);
    paths.removeAll(path);
    paths.prepend(path);
    m_preferences.set(recentKey, paths.mid(0, mostRecent));
    listRecent();
}

void FileMenu::listRecent()
{
    m_recent->clear();
    for (const QString& path : m_preferences.get<QStringList>(recentKey))
        m_recent->addAction(fontMetrics().elidedText(path, Qt::ElideLeft, 480).replace(u'&', u"&&"_s), this,
                            [this, path] { m_viewer.open(path); });
    m_recent->setEnabled(!m_recent->isEmpty());
}

void FileMenu::listCorrectable()
{
    m_correctable->clear();
    const QList<TakeSource> sources =
        m_viewer.isLive() ? QList<TakeSource>() : m_viewer.file()->take.value_or(TakeFacts()).sources;
    for (qsizetype index = 0; index < sources.size(); ++index) {
        const Result<Source> source = Source::parse(sources[index].url);
        if (source && !std::ranges::all_of(source->protocol().settings, &Setting::isOfLink))
            m_correctable->addAction(source->url().replace(u'&', u"&&"_s), this,
                                     [this, index] { askToCorrect(index); });
    }
    m_correctable->setEnabled(!m_correctable->isEmpty());
}

} // namespace takeline
