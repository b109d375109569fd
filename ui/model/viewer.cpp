// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/model/viewer.h"

#include "core/base/names.h"
#include "ui/model/background.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace takeline {
namespace {

QList<QStringList> namesIn(const Clip& clip)
{
    QList<QStringList> all;
    for (const Subject& subject : clip.subjects) {
        const Layout& layout = subject.layout;
        all.append(QStringList{subject.name} + namesOf(layout.joints) + namesOf(layout.markers) +
                   namesOf(layout.channels));
    }
    return all;
}

qsizetype countOf(const Layout& layout, Selection::Kind kind)
{
    return kind == Selection::Kind::Joint     ? layout.joints.size()
           : kind == Selection::Kind::Marker  ? layout.markers.size()
           : kind == Selection::Kind::Channel ? layout.channels.size()
                                              : 0;
}

/// A knee if there is one, since its curve shows at a glance whether the data is alive.
Selection firstWorthPlotting(const Clip& clip)
{
    static const QRegularExpression knee(u"knee|lowe?r?leg|shin"_s, QRegularExpression::CaseInsensitiveOption);
    for (const auto kind : {Selection::Kind::Joint, Selection::Kind::Marker, Selection::Kind::Channel}) {
        for (qsizetype index = 0; index < clip.subjects.size(); ++index) {
            const Layout& layout = clip.subjects[index].layout;
            if (countOf(layout, kind) == 0)
                continue;
            const auto found =
                std::ranges::find_if(layout.joints, [](const Joint& joint) { return joint.name.contains(knee); });
            return {kind, index, found == layout.joints.end() ? 0 : found - layout.joints.begin()};
        }
    }
    return {};
}

Result<Capture> openUnlessRolling(const QString& path, const OpenOptions& options, const QStringList& rolling)
{
    const QFileInfo file(path);
    if (std::ranges::any_of(rolling, [&](const QString& each) { return QFileInfo(each) == file; }))
        return fail(u"%1: %2"_s.arg(path, Tr::tr("the take is still being recorded; open it once it has stopped")));
    return openCapture(file.absoluteFilePath(), options);
}

} // namespace

Viewer::Viewer(Stage& stage) : m_stage(stage)
{
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.setInterval(16ms);
    connect(&m_timer, &QTimer::timeout, this, &Viewer::tick);
    connect(&stage, &Stage::sourcesChanged, this, [this] { show(std::nullopt); });
    connect(&stage.session(), &Session::moved, this, [this](const QString& from, const QString& to) {
        const auto file = std::ranges::find(m_files, from, &Capture::path);
        if (file == m_files.end())
            return;
        file->path = to;
        if (to.isEmpty()) {
            close(file - m_files.begin());
        } else {
            emit filesChanged();
            emit shownChanged();
        }
    });
}

void Viewer::open(const QString& path, const OpenOptions& options)
{
    load(path, [=, rolling = m_stage.openTakes()] { return openUnlessRolling(path, options, rolling); });
}

void Viewer::correct(const QString& path, const QList<Correction>& corrections)
{
    load(path,
         [=] { return correctTake(path, corrections).and_then([&](const QStringList&) { return readTake(path); }); });
    connect(
        this, &Viewer::filesChanged, this, [this, path] { m_stage.session().judgeAgain(path); },
        Qt::SingleShotConnection);
}

void Viewer::load(const QString& path, const std::function<Result<Capture>()>& read)
{
    m_opening.append(path);
    emit openingChanged(path);
    runInBackground(this, read, [this, path](const Result<Capture>& capture) {
        m_opening.removeOne(path);
        emit openingChanged(m_opening.value(0));
        if (!capture && capture.error().remedy == Error::Remedy::ChooseSkeleton)
            emit skeletonWanted(path);
        adopt(capture);
    });
}

void Viewer::adopt(const Result<Capture>& capture)
{
    if (!capture) {
        emit problem(capture.error().message);
        return;
    }
    for (const QString& warning : capture->clip.warnings)
        emit problem(u"%1: %2"_s.arg(QFileInfo(capture->path).fileName(), warning));
    const qsizetype place = std::ranges::find(std::as_const(m_files), capture->path, &Capture::path) - m_files.cbegin();
    m_files.resize(std::max(m_files.size(), place + 1));
    m_files[place] = *capture;
    emit filesChanged();
    show(place);
}

void Viewer::close(qsizetype file)
{
    std::optional<qsizetype> next;
    if (m_shownFile && m_files.size() > 1)
        next = std::max<qsizetype>(*m_shownFile - (file <= *m_shownFile ? 1 : 0), 0);
    show(std::nullopt);
    m_files.removeAt(file);
    emit filesChanged();
    show(next);
}

void Viewer::show(std::optional<qsizetype> file)
{
    const bool staysLive = isLive() && !file;
    m_shownFile = file;
    m_time = 0s;
    m_playingSince.reset();
    if (isLive())
        pullLive();
    else
        noteStructure();
    updateTimer();
    if (!staysLive)
        emit shownChanged();
    emit playingChanged();
    emit frameChanged();
}

Frame Viewer::frameOf(qsizetype subject) const
{
    const Subject& shown = clip().subjects[subject];
    if (isLive())
        return shown.frames() - 1;
    // Subjects from different senders begin and end a moment apart, and should not blink at either end of a take.
    const Seconds within = std::clamp(m_time, shown.timing().start, shown.tracks.first().end());
    return shown.frameAt(std::chrono::abs(within - m_time) < 50ms + shown.timing().period() ? within : m_time);
}

void Viewer::seek(Seconds time)
{
    m_time = std::clamp(time, Seconds(0), clip().end());
    if (isPlaying())
        m_playingSince = monotonicNow() - m_time;
    emit frameChanged();
}

void Viewer::setPlaying(bool playing)
{
    m_playingSince.reset();
    if (playing && !isLive()) {
        if (m_time >= clip().end() - 1us)
            m_time = 0s;
        m_playingSince = monotonicNow() - m_time;
    }
    updateTimer();
    emit playingChanged();
}

void Viewer::select(const Selection& selection)
{
    if (std::exchange(m_selection, selection) == selection)
        return;
    m_userHasSelected = true;
    emit selectionChanged();
}

void Viewer::updateTimer()
{
    if (isPlaying() || (isLive() && !m_stage.devices().isEmpty()))
        m_timer.start();
    else
        m_timer.stop();
}

void Viewer::tick()
{
    if (m_playingSince) {
        m_time = std::min<Seconds>(monotonicNow() - *m_playingSince, clip().end());
        if (m_time == clip().end())
            setPlaying(false);
        emit frameChanged();
        return;
    }
    const bool hasNews =
        std::ranges::any_of(m_stage.devices(), [](const Device* device) { return device->status().isDelivering(); });
    if (hasNews || m_stalled.contains(false)) {
        pullLive();
        emit frameChanged();
    }
}

void Viewer::pullLive()
{
    const Nanoseconds now = monotonicNow();
    m_live.subjects.clear();
    m_stalled.clear();
    UniqueNames names;
    for (const Device* device : m_stage.devices()) {
        for (auto [subject, lastArrival] : device->subjects()) {
            subject.name = names.claim(subject.name);
            m_live.subjects.append(subject);
            m_stalled.append(now - lastArrival > stallTime);
        }
    }
    noteStructure();
}

void Viewer::noteStructure()
{
    const QList<Subject>& subjects = clip().subjects;
    const QList<QStringList> before = std::exchange(m_names, namesIn(clip()));

    // The selection stays with its subject when others come and go, and where the names below it are the same.
    const QStringList chosen = before.value(m_selection.subject);
    auto found = std::ranges::find(std::as_const(m_names), chosen.value(0),
                                   [](const QStringList& names) { return names.first(); });
    if (found == m_names.cend())
        found = std::ranges::find(std::as_const(m_names), chosen.mid(1),
                                  [](const QStringList& names) { return names.mid(1); });
    Selection selection{m_selection.kind, found - m_names.cbegin(), m_selection.item};
    m_userHasSelected = m_userHasSelected && found != m_names.cend() &&
                        selection.item < countOf(subjects[selection.subject].layout, selection.kind);
    if (!m_userHasSelected)
        selection = firstWorthPlotting(clip());

    const bool moved = std::exchange(m_selection, selection) != selection;
    if (before != m_names || moved) {
        emit structureChanged();
        emit selectionChanged();
    }
}

} // namespace takeline
