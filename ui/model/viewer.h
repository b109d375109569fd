// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/pose.h"
#include "core/motion/quality.h"
#include "core/recording/capture.h"
#include "ui/model/jobs.h"
#include "ui/model/playhead.h"
#include "ui/model/selection.h"
#include "ui/model/stage.h"
#include "ui/model/subjectcolours.h"

#include <QColor>

namespace takeline {

/// What the panels show: the live sources or the opened files, as a clip either way. It pulls live data on its own
/// clock.
class Viewer : public QObject
{
    Q_OBJECT
public:
    explicit Viewer(Stage& stage);
    ~Viewer() override;

    /// Reads in the background, and then shows the file, at the finding if there is one.
    void open(const QString& path, const OpenOptions& options = {}, const std::optional<Finding>& finding = {});
    /// The same, but a file that is open is not read again.
    void openAt(const QString& path, const Finding& finding);
    /// Stops at its first frame in what is shown, and selects its joint or marker.
    void goTo(const Finding& finding);
    /// Stores the corrections in that take, and reads it again.
    void correct(const QString& path, const QList<Correction>& corrections);
    void close(qsizetype file);
    const QList<Capture>& files() const { return m_files; }
    /// Without a file, shows the live sources.
    void show(std::optional<qsizetype> file);
    std::optional<qsizetype> shownFile() const { return m_shownFile; }
    /// Null while live.
    const Capture* file() const { return m_shownFile ? &m_files[*m_shownFile] : nullptr; }
    bool isLive() const { return !m_shownFile; }
    /// False while live, and while a long take is still being read.
    bool hasWholeFile() const { return !isLive() && !file()->isOnlyBeginning(); }
    /// For a picture or the like of what is shown, without a suffix.
    QString suggestedPath() const;
    /// Adds the subjects of all other open files to those of the one that is shown.
    void setOverlaid(bool isOverlaid);

    /// With files overlaid, each subject has a convention of its own.
    const Clip& clip() const { return m_clip; }
    Convention conventionOf(qsizetype subject) const { return m_conventions.value(subject); }
    /// In which numbers are shown: the subject's own, or metres with Y up.
    Convention shownConventionOf(qsizetype subject) const { return m_showsMetres ? innerSpace : conventionOf(subject); }
    void setShowsMetres(bool showsMetres);

    /// The subject's frame at the playhead; live, its newest.
    Frame frameOf(qsizetype subject) const;
    /// In metres with Y up.
    void poseAt(qsizetype subject, Frame frame, Pose& pose) const;
    QColor colourOf(qsizetype subject) const;
    SubjectColours& subjectColours() { return m_subjectColours; }
    bool isStalled(qsizetype subject) const { return isLive() && m_stalled.value(subject); }
    /// None while live, and until a file has been looked through.
    const std::optional<Quality>& quality() const { return m_quality; }

    Playhead& playhead() { return m_playhead; }
    const Playhead& playhead() const { return m_playhead; }
    /// A take of the session keeps it, and is exported again.
    void setRange(const Range& range);
    Selection& selection() { return m_selection; }
    const Selection& selection() const { return m_selection; }
    Jobs& jobs() { return m_jobs; }

signals:
    void filesChanged();
    void opened(const QString& path);
    /// Other files, or the live sources, are shown.
    void shownChanged();
    /// The subjects, or the names in them, differ from before.
    void structureChanged();
    void frameChanged();
    void numbersChanged();
    void qualityChanged();
    /// An AMC or SDL could not be opened for want of its skeleton.
    void skeletonWanted(const QString& path);
    void problem(const QString& text);

private:
    void load(const QString& path, const std::function<Result<Capture>()>& read, const std::optional<Finding>& finding);
    void showBeginningOf(const QString& path, const QList<Correction>& corrections);
    void closeOrphanedBeginnings();
    void adopt(const Capture& capture);
    void notePathChange(const QString& from, const QString& to);
    void gatherFiles();
    /// Returns whether the subjects or their names have changed.
    bool noteStructure();
    void inspect();
    void showRange();
    void tick();
    void pullLive();

    Stage& m_stage;
    QList<Capture> m_files;
    std::optional<qsizetype> m_shownFile;
    bool m_isOverlaid = false;
    bool m_showsMetres = false;
    Clip m_clip;
    QList<Convention> m_conventions;
    QList<bool> m_stalled;
    SubjectColours m_subjectColours;
    QList<SubjectColour> m_colours;
    QList<std::optional<QRgb>> m_sentColours;
    /// Runs until the live subjects have been the same for a moment, as their names may come after their motion.
    QTimer m_castSettles;
    std::optional<Quality> m_quality;
    std::shared_ptr<Progress> m_inspection = std::make_shared<Progress>();
    /// Of files that are no takes of the session.
    QHash<QString, Range> m_ranges;
    /// By path, the job that reads the rest of a take.
    QHash<QString, std::shared_ptr<Jobs::Running>> m_beginnings;
    Playhead m_playhead;
    Selection m_selection;
    Jobs m_jobs;
    QTimer m_timer;
};

} // namespace takeline
