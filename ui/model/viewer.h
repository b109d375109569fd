// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/capture.h"
#include "ui/model/stage.h"

#include <QTimer>

namespace takeline {

/// A joint, marker or channel of what is shown.
struct Selection {
    enum class Kind { Nothing, Joint, Marker, Channel };

    Kind kind = Kind::Nothing;
    qsizetype subject = 0;
    qsizetype item = 0;

    bool operator==(const Selection&) const = default;
};

/// What the panels show: the live sources or one of the opened files, as a clip either way, with a playhead and a
/// selection. It pulls live data on its own clock.
class Viewer : public QObject
{
    Q_OBJECT
public:
    explicit Viewer(Stage& stage);

    /// Reads in the background, and then shows the file.
    void open(const QString& path, const OpenOptions& options = {});
    /// Stores the corrections in that take, and reads it again.
    void correct(const QString& path, const QList<Correction>& corrections);
    void close(qsizetype file);
    const QList<Capture>& files() const { return m_files; }
    /// Without a file, shows the live sources.
    void show(std::optional<qsizetype> file);
    std::optional<qsizetype> shownFile() const { return m_shownFile; }
    bool isLive() const { return !m_shownFile; }

    const Clip& clip() const { return m_shownFile ? m_files[*m_shownFile].clip : m_live; }
    /// The subject's frame at the playhead; live, its newest.
    Frame frameOf(qsizetype subject) const;
    bool isStalled(qsizetype subject) const { return isLive() && m_stalled.value(subject); }

    Seconds time() const { return m_time; }
    void seek(Seconds time);
    bool isPlaying() const { return m_playingSince.has_value(); }
    void setPlaying(bool playing);

    const Selection& selection() const { return m_selection; }
    void select(const Selection& selection);

signals:
    void filesChanged();
    /// Another file, or live, is shown.
    void shownChanged();
    /// The subjects, or the names in them, differ from before.
    void structureChanged();
    void frameChanged();
    void selectionChanged();
    void playingChanged();
    /// Empty when nothing is being opened.
    void openingChanged(const QString& path);
    /// An AMC could not be opened for want of its ASF.
    void skeletonWanted(const QString& path);
    void problem(const QString& text);

private:
    void load(const QString& path, const std::function<Result<Capture>()>& read);
    void adopt(const Result<Capture>& capture);
    void tick();
    void pullLive();
    void noteStructure();
    void updateTimer();

    Stage& m_stage;
    QList<Capture> m_files;
    QStringList m_opening;
    std::optional<qsizetype> m_shownFile;
    Clip m_live;
    QList<bool> m_stalled;

    /// For each subject, its name and then those of its items.
    QList<QStringList> m_names;
    Selection m_selection;
    bool m_userHasSelected = false;
    Seconds m_time{0};
    /// When the playhead was at 0, or would have been.
    std::optional<Seconds> m_playingSince;
    QTimer m_timer;
};

} // namespace takeline
