// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/filedialogs.h"

#include "core/base/names.h"
#include "ui/inspector/readingdialog.h"
#include "ui/model/background.h"
#include "ui/sources/sourcedialog.h"
#include "ui/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>

namespace takeline {

FileDialogs::FileDialogs(Stage& stage, Viewer& viewer, QWidget* window)
    : QObject(window), m_stage(stage), m_viewer(viewer), m_window(window)
{
    connect(&viewer, &Viewer::skeletonWanted, this, &FileDialogs::askForSkeleton);
}

QFileDialog* FileDialogs::makeDialog(const QString& title, const QString& start)
{
    auto* dialog = new QFileDialog(m_window, title, start);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    return dialog;
}

void FileDialogs::askToOpen()
{
    const QList<Capture>& files = m_viewer.files();
    QFileDialog* dialog =
        makeDialog(Tr::tr("Open"), files.isEmpty() ? m_stage.session().folder() : QFileInfo(files.last().path).path());
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->setNameFilters(
        {Tr::tr("Takes and capture files (%1)").arg(u"*.take *."_s + readExtensions().join(u" *."_s)),
         Tr::tr("All files (*)")});
    connect(dialog, &QFileDialog::filesSelected, this, [this](const QStringList& paths) {
        for (const QString& path : paths)
            m_viewer.open(path);
    });
    dialog->open();
}

void FileDialogs::askForSkeleton(const QString& motion)
{
    const QFileInfo file(motion);
    QFileDialog* dialog = makeDialog(Tr::tr("The skeleton for %1").arg(file.fileName()), file.path());
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters({Tr::tr("Acclaim skeletons (*.asf)"), Tr::tr("All files (*)")});
    connect(dialog, &QFileDialog::fileSelected, this, [this, motion](const QString& skeleton) {
        OpenOptions options;
        options.hints.skeleton = skeleton;
        m_viewer.open(motion, options);
    });
    dialog->open();
}

void FileDialogs::askHowToRead()
{
    const Capture& capture = m_viewer.files()[m_viewer.shownFile().value()];
    auto* dialog = new ReadingDialog(capture, m_window);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog, path = capture.path] { m_viewer.open(path, dialog->options()); });
    dialog->open();
}

void FileDialogs::askForNameMap()
{
    const Capture& capture = m_viewer.files()[m_viewer.shownFile().value()];
    QFileDialog* dialog = makeDialog(Tr::tr("Name map"), QFileInfo(capture.path).path());
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters({Tr::tr("Name maps (*.mnm)"), Tr::tr("All files (*)")});
    const auto apply = [this, path = capture.path, before = capture.options](const Result<NameMap>& names) {
        if (!names) {
            emit problem(names.error().message);
            return;
        }
        OpenOptions options = before;
        options.names = *names;
        m_viewer.open(path, options);
    };
    connect(dialog, &QFileDialog::fileSelected, this, [this, apply](const QString& map) {
        runInBackground(
            this, [map] { return readNameMap(map); }, apply);
    });
    dialog->open();
}

void FileDialogs::askForSession()
{
    QFileDialog* dialog = makeDialog(Tr::tr("The session's folder"), m_stage.session().folder());
    dialog->setFileMode(QFileDialog::Directory);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& folder) { m_stage.setSession(folder); });
    dialog->open();
}

void FileDialogs::askToExport()
{
    const std::optional<qsizetype> shown = m_viewer.shownFile();
    if (!shown)
        return;
    const Capture capture = m_viewer.files()[*shown];
    auto* format = new QComboBox;
    for (const QString& name : writtenExtensions())
        format->addItem(name.toUpper());
    auto* subject = new QComboBox;
    if (capture.clip.subjects.size() != 1)
        subject->addItem(Tr::tr("All subjects"));
    for (const Subject& each : capture.clip.subjects)
        subject->addItem(each.name, capture.clip.subjects.size() == 1 ? QString() : each.name);
    auto* rotationsOnly = new QCheckBox(Tr::tr("&Rotations only, for retargeting"));
    rotationsOnly->setToolTip(
        Tr::tr("Bones get fixed lengths, so joints may be some millimetres from where they were captured"));
    // The session knows of points that were set since the take was opened.
    const TakeEntry* entry = m_stage.session().find(capture.path);
    const TakeLog log = entry ? entry->log : capture.take.value_or(TakeFacts()).log;
    auto* inToOut = new QCheckBox(Tr::tr("Only from the &in point to the out point"));
    inToOut->setChecked(true);

    auto* dialog = new QDialog(m_window);
    dialog->setObjectName(u"export"_s);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Export"));
    auto* form = new QFormLayout(dialog);
    form->addRow(Tr::tr("&Format"), format);
    form->addRow(Tr::tr("&Subject"), subject);
    form->addRow(rotationsOnly);
    form->addRow(inToOut);
    form->setRowVisible(inToOut, log.in || log.out);
    form->addRow(okAndCancel(dialog));
    connect(format, &QComboBox::currentIndexChanged, dialog,
            [=] { rotationsOnly->setEnabled(outputFormatNamed(format->currentText())->holdsSkeleton); });
    connect(dialog, &QDialog::accepted, this, [=, this] {
        askForTarget(capture, *outputFormatNamed(format->currentText()),
                     {.subject = subject->currentData().toString(),
                      .from = inToOut->isChecked() ? log.in : std::nullopt,
                      .to = inToOut->isChecked() ? log.out : std::nullopt,
                      .rotationsOnly = rotationsOnly->isChecked(),
                      .inputPath = capture.path});
    });
    dialog->open();
}

void FileDialogs::askToCorrect(qsizetype source)
{
    const Capture& capture = m_viewer.files()[m_viewer.shownFile().value()];
    const Source before = Source::parse(capture.take.value().sources[source].url).value();
    auto* dialog = new SourceDialog(m_window);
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
    dialog->open();
}

void FileDialogs::askForTarget(const Capture& capture, const Format& format, const ExportOptions& options)
{
    const QFileInfo input(capture.path);
    const QString subject = options.subject.isEmpty() ? QString() : u'.' + fileNameFrom(options.subject);
    QFileDialog* dialog = makeDialog(Tr::tr("Export"), input.path());
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilter(u"%1 (*.%2)"_s.arg(format.name.toUpper(), format.name));
    dialog->setDefaultSuffix(format.name);
    dialog->selectFile(input.completeBaseName() + subject + u'.' + format.name);
    connect(dialog, &QFileDialog::fileSelected, this,
            [this, clip = capture.clip, options](const QString& path) { startExport(clip, path, options); });
    dialog->open();
}

void FileDialogs::startExport(const Clip& clip, const QString& path, const ExportOptions& options)
{
    emit progress(Tr::tr("Exporting %1…").arg(path));
    const auto write = [=] { return exportClip(clip, path, options); };
    runInBackground(this, write, [this, path](const Result<QStringList>& warnings) {
        emit progress(warnings ? Tr::tr("Exported %1").arg(path) : Tr::tr("The export failed."));
        if (!warnings)
            emit problem(warnings.error().message);
        for (const QString& warning : warnings.value_or(QStringList()))
            emit problem(u"%1: %2"_s.arg(QFileInfo(path).fileName(), warning));
    });
}

} // namespace takeline
