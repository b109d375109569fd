// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/model/viewer.h"

#include "core/base/names.h"
#include "ui/theme.h"

#include <QFileInfo>

namespace takeline {

Viewer::Viewer(Stage& stage) : m_stage(stage)
{
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.setInterval(16ms);
    connect(&m_timer, &QTimer::timeout, this, &Viewer::tick);
    m_castSettles.setSingleShot(true);
    connect(&m_castSettles, &QTimer::timeout, this, [this] {
        if (isLive())
            m_subjectColours.remember(namesOf(m_clip.subjects));
    });
    connect(&m_playhead, &Playhead::moved, this, &Viewer::frameChanged);
    connect(&m_jobs, &Jobs::problem, this, &Viewer::problem);
    // Queued, so that the whole take has replaced its beginning by then.
    connect(&m_jobs, &Jobs::changed, this, &Viewer::closeOrphanedBeginnings, Qt::QueuedConnection);
    connect(&stage, &Stage::sourcesChanged, this, [this] { show(std::nullopt); });
    connect(&stage.session(), &Session::moved, this, &Viewer::notePathChange);
    connect(&stage.session(), &Session::changed, this, &Viewer::showRange);
}

Viewer::~Viewer()
{
    m_inspection->cancel();
}

void Viewer::open(const QString& path, const OpenOptions& options, const std::optional<Finding>& finding)
{
    const auto read = [path, options = options]() mutable {
        options.findsUp = true;
        return openCapture(QFileInfo(path).absoluteFilePath(), options);
    };
    load(path, read, finding);
    if (std::ranges::find(m_files, path, &Capture::path) == m_files.end())
        showBeginningOf(path, options.corrections);
}

void Viewer::openAt(const QString& path, const Finding& finding)
{
    const auto known = std::ranges::find(std::as_const(m_files), path, &Capture::path);
    if (known == m_files.cend() || known->isOnlyBeginning()) {
        open(path, {}, finding);
        return;
    }
    if (file() != &*known)
        show(known - m_files.cbegin());
    goTo(finding);
}

void Viewer::goTo(const Finding& finding)
{
    m_playhead.setPlaying(false);
    m_playhead.seek(finding.start);
    const qsizetype subject = namesOf(m_clip.subjects).indexOf(finding.subject);
    if (subject < 0 || finding.part == Finding::Part::Whole)
        return;
    const bool isJoint = finding.part == Finding::Part::Joint;
    const Layout& layout = m_clip.subjects[subject].layout;
    const QStringList names = isJoint ? namesOf(layout.joints) : namesOf(layout.markers);
    const qsizetype index = names.value(finding.index) == finding.item ? finding.index : names.indexOf(finding.item);
    if (index >= 0 && index < names.size())
        m_selection.set({{isJoint ? Item::Kind::Joint : Item::Kind::Marker, subject, index}});
}

void Viewer::showBeginningOf(const QString& path, const QList<Correction>& corrections)
{
    constexpr qint64 slowBytes = 100'000'000;
    const auto read = [=]() -> std::optional<Capture> {
        const QFileInfo file(path);
        if (file.size() < slowBytes)
            return std::nullopt;
        const Result<Capture> begun = readTakeBeginning(file.absoluteFilePath(), corrections);
        return begun && begun->take->isOnlyBeginning ? std::optional(*begun) : std::nullopt;
    };
    runInBackground(this, read, [this, whole = m_jobs.running().last()](std::optional<Capture> begun) {
        if (!begun || !m_jobs.running().contains(whole) || whole->progress.isCancelled())
            return;
        // They would be about a take that ends here.
        begun->clip.warnings.clear();
        m_beginnings.insert(begun->path, whole);
        adopt(*begun);
    });
}

void Viewer::closeOrphanedBeginnings()
{
    for (qsizetype index = m_files.size() - 1; index >= 0; --index) {
        if (m_files[index].isOnlyBeginning() && !m_jobs.running().contains(m_beginnings.value(m_files[index].path)))
            close(index);
    }
}

void Viewer::correct(const QString& path, const QList<Correction>& corrections)
{
    runInBackground(
        this, [=] { return correctTake(path, corrections); },
        [this, path](const Result<QStringList>& done) {
            if (!done) {
                emit problem(done.error().message);
                return;
            }
            m_stage.session().judgeAgain(path);
            open(path);
        });
}

void Viewer::load(const QString& path, const std::function<Result<Capture>()>& read,
                  const std::optional<Finding>& finding)
{
    m_jobs.run(Tr::tr("Opening %1").arg(QFileInfo(path).fileName()), true, read,
               [this, path, finding](const Result<Capture>& capture) {
                   if (capture) {
                       adopt(*capture);
                       if (finding)
                           goTo(*finding);
                       return;
                   }
                   emit problem(capture.error().message);
                   // No dialog comes up by itself during a take.
                   if (capture.error().remedy == Error::Remedy::ChooseSkeleton && !m_stage.recorder())
                       emit skeletonWanted(path);
               });
}

void Viewer::adopt(const Capture& capture)
{
    const qsizetype place = std::ranges::find(std::as_const(m_files), capture.path, &Capture::path) - m_files.cbegin();
    const bool wasShown = m_shownFile == place;
    Seconds time = m_playhead.time();
    const Facts known = m_files.value(place).clip.warnings;
    // With another rate, the points and the playhead stay on their frames.
    if (place < m_files.size() && m_files[place].options.rate != capture.options.rate &&
        m_files[place].clip.end() > 0s) {
        const double stretch = capture.clip.end() / m_files[place].clip.end();
        for (Range& range = m_ranges[capture.path]; std::optional<Seconds> * point : {&range.in, &range.out})
            *point = *point ? std::optional(**point * stretch) : std::nullopt;
        time *= stretch;
    }
    m_files.resize(std::max(m_files.size(), place + 1));
    m_files[place] = capture;
    emit filesChanged();
    show(place);
    if (wasShown)
        m_playhead.seek(time);
    emit opened(capture.path);
    for (const Fact& warning : capture.clip.warnings) {
        if (!known.contains(warning))
            emit problem(u"%1: %2"_s.arg(QFileInfo(capture.path).fileName(), warning));
    }
}

void Viewer::notePathChange(const QString& from, const QString& to)
{
    const auto found = std::ranges::find(m_files, from, &Capture::path);
    if (found == m_files.end())
        return;
    found->path = to;
    if (to.isEmpty()) {
        close(found - m_files.begin());
    } else {
        emit filesChanged();
        show(m_shownFile);
    }
}

void Viewer::close(qsizetype file)
{
    if (const auto reading = m_beginnings.take(m_files[file].path))
        reading->progress.cancel();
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
    const bool staysInPlace = m_shownFile == file || (m_isOverlaid && !isLive());
    m_shownFile = file;
    if (isLive())
        pullLive();
    else
        gatherFiles();
    const bool hasOtherItems = noteStructure();
    inspect();
    m_playhead.fit(isLive() ? Clip() : this->file()->clip, isLive() ? 0s : m_clip.end());
    showRange();
    if (hasOtherItems) {
        emit structureChanged();
        emit m_selection.changed();
    }
    if (!staysLive) {
        emit shownChanged();
        emit qualityChanged();
    }
    m_playhead.seek(staysInPlace ? m_playhead.time() : 0s);
    if (isLive() && !m_stage.devices().isEmpty())
        m_timer.start();
    else
        m_timer.stop();
}

QString Viewer::suggestedPath() const
{
    return isLive() ? m_stage.session().folder() + u"/live"_s : stemOf(file()->path);
}

void Viewer::setOverlaid(bool isOverlaid)
{
    m_isOverlaid = isOverlaid;
    // As if chosen, so that another file does not take over the curves.
    m_selection.set(m_selection.items());
    show(m_shownFile);
}

void Viewer::setShowsMetres(bool showsMetres)
{
    m_showsMetres = showsMetres;
    emit numbersChanged();
}

void Viewer::gatherFiles()
{
    m_clip = file()->clip;
    m_conventions.fill(m_clip.convention, m_clip.subjects.size());
    UniqueNames names;
    for (const Subject& subject : std::as_const(m_clip.subjects))
        names.claim(subject.name);
    for (const Capture& other : std::as_const(m_files)) {
        for (Subject subject : m_isOverlaid&&& other != file() ? other.clip.subjects : QList<Subject>()) {
            const QFileInfo own(other.path);
            subject.name =
                names.claim(subject.name == own.completeBaseName() ? own.fileName()
                                                                   : u"%1 (%2)"_s.arg(subject.name, own.fileName()));
            m_clip.subjects.append(subject);
            m_conventions.append(other.clip.convention);
        }
    }
}

bool Viewer::noteStructure()
{
    QList<std::optional<QRgb>> sent;
    for (const Subject& subject : std::as_const(m_clip.subjects))
        sent.append(subject.layout.colour);
    const bool isRecoloured = std::exchange(m_sentColours, sent) != sent;
    if (!m_selection.moveTo(m_clip) && !isRecoloured)
        return false;
    m_colours = m_subjectColours.of(m_clip.subjects);
    m_castSettles.start(2s);
    return true;
}

QColor Viewer::colourOf(qsizetype subject) const
{
    return m_colours.value(subject).shown();
}

void Viewer::inspect()
{
    std::exchange(m_inspection, std::make_shared<Progress>())->cancel();
    m_quality.reset();
    if (!hasWholeFile())
        return;
    const auto look = [subjects = m_clip.subjects, conventions = m_conventions, progress = m_inspection] {
        const Progress::Scope scope(*progress);
        Quality quality;
        for (qsizetype index = 0; index < subjects.size(); ++index)
            quality.add(subjects[index], conventions[index].metres());
        return quality;
    };
    runInBackground(this, look, [this, progress = m_inspection](const Quality& quality) {
        if (progress == m_inspection) {
            m_quality = quality;
            emit qualityChanged();
        }
    });
}

void Viewer::setRange(const Range& range)
{
    if (!hasWholeFile())
        return;
    m_ranges.insert(file()->path, range);
    if (m_stage.session().find(file()->path)) {
        m_stage.session().editAndExport(file()->path, m_stage.settings().exports, [range](TakeLog& log) {
            std::tie(log.in, log.out) = std::pair(range.in, range.out);
        });
    }
    m_playhead.setRange(range);
}

void Viewer::showRange()
{
    if (isLive()) {
        m_playhead.setRange({});
    } else if (const TakeEntry* take = m_stage.session().find(file()->path)) {
        // While it is being exported, its log may still be that of the point before.
        if (take->state == TakeEntry::State::Done || !m_ranges.contains(take->path))
            m_ranges.insert(take->path, {take->log.in, take->log.out});
        m_playhead.setRange(m_ranges[take->path]);
    } else {
        const TakeLog log = file()->take.value_or(TakeFacts()).log;
        m_playhead.setRange(m_ranges.value(file()->path, {log.in, log.out}));
    }
}

Frame Viewer::frameOf(qsizetype subject) const
{
    const Subject& shown = m_clip.subjects[subject];
    if (isLive())
        return shown.frames() - 1;
    // Subjects from different senders begin and end a moment apart, and should not blink at either end of a take.
    const Seconds time = m_playhead.time();
    const Seconds within = std::clamp(time, shown.timing().start, shown.tracks.first().end());
    return shown.frameAt(std::chrono::abs(within - time) < 50ms + shown.timing().period() ? within : time);
}

void Viewer::poseAt(qsizetype subject, Frame frame, Pose& pose) const
{
    evaluateOrRest(m_clip.subjects[subject], frame, {conventionOf(subject), innerSpace}, pose);
}

void Viewer::tick()
{
    const bool hasNews =
        std::ranges::any_of(m_stage.devices(), [](const Device* device) { return device->status().isDelivering(); });
    if (!hasNews && !m_stalled.contains(false))
        return;
    pullLive();
    if (noteStructure()) {
        emit structureChanged();
        emit m_selection.changed();
    }
    emit frameChanged();
}

void Viewer::pullLive()
{
    const Nanoseconds now = monotonicNow();
    m_clip = {};
    m_conventions.clear();
    m_stalled.clear();
    UniqueNames names;
    for (const Device* device : m_stage.devices()) {
        for (const LiveSubject& live : device->subjects()) {
            m_clip.subjects.emplace_back(live.subject).name = names.claim(live.subject.name);
            m_stalled.append(live.silenceAt(now) > stallTime);
        }
    }
}

} // namespace takeline
