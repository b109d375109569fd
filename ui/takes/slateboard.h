// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/stage.h"
#include "ui/model/subjectcolours.h"

#include <QToolBar>

class QLabel;

namespace takeline {

/// The state or the last verdict, the slate and the timer, large enough to be read from across a room, and who is live.
class SlateBoard : public QToolBar
{
    Q_OBJECT
public:
    /// The theme has a look for each, by these names.
    enum class Look { Plain, Rolling, Clean, HasGaps, Failed };
    Q_ENUM(Look)

    SlateBoard(const Stage& stage, const SubjectColours& subjectColours);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Sign {
        QString text;
        Look look = Look::Plain;
        QString remark;
    };

    /// None once the board should go on to the next take.
    std::optional<Sign> signOfLastTake();
    QString castText() const;
    void refresh();

    const Stage& m_stage;
    const SubjectColours& m_subjectColours;
    QLabel* m_state;
    QLabel* m_slate;
    QLabel* m_clock;
    QLabel* m_remark;
    QLabel* m_cast;
    QLabel* m_next;
    /// While the last take is shown: the scene and shot that were next when it stopped.
    std::optional<std::pair<QString, qsizetype>> m_nextAtStop;
    /// When it last had no verdict yet.
    Nanoseconds m_lastUnjudged{0};
    QTimer m_timer;
    /// Slower, as it copies every subject.
    QTimer m_castTimer;
};

} // namespace takeline
