// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/takes/slateboard.h"

#include "core/base/names.h"
#include "core/motion/quality.h"
#include "ui/theme.h"
#include "ui/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMetaEnum>
#include <QStyle>

namespace takeline {

namespace {

void restyle(QWidget* widget, const char* property, const QVariant& value)
{
    if (widget->property(property) == value)
        return;
    widget->setProperty(property, value);
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
    QEvent changed(QEvent::StyleChange);
    QCoreApplication::sendEvent(widget, &changed);
}

QString slateText(const Slate& slate)
{
    return Tr::tr("%1 · take %2").arg(slate.scene, QString::number(slate.take));
}

} // namespace

SlateBoard::SlateBoard(const Stage& stage, const SubjectColours& subjectColours)
    : m_stage(stage), m_subjectColours(subjectColours), m_state(plainLabel()), m_slate(plainLabel()),
      m_clock(plainLabel(clockText(0s, 1))), m_remark(plainLabel()), m_cast(new QLabel), m_next(plainLabel())
{
    setObjectName(u"slateBoard"_s);
    setMovable(false);
    m_state->setObjectName(u"boardState"_s);
    m_state->setAlignment(Qt::AlignCenter);
    m_slate->setObjectName(u"boardSlate"_s);
    m_clock->setObjectName(u"boardTimer"_s);
    m_clock->setFont(fixedFont());
    m_remark->setObjectName(u"boardRemark"_s);
    m_cast->setObjectName(u"boardCast"_s);
    m_cast->setTextFormat(Qt::RichText);
    m_next->setObjectName(u"boardNext"_s);
    auto* rows = new QVBoxLayout(new QWidget);
    rows->setContentsMargins({});
    rows->setSpacing(0);
    for (const QList<QLabel*>& labels : {QList{m_state, m_slate, m_clock}, QList{m_remark, m_cast, m_next}}) {
        auto* row = new QHBoxLayout;
        for (QLabel* label : labels)
            row->addWidget(label, label == m_slate || label == m_cast ? 1 : 0);
        rows->addLayout(row);
    }
    // Or a long line would push the board out of the bar.
    for (QWidget* wide : {static_cast<QWidget*>(m_slate), static_cast<QWidget*>(m_cast), rows->parentWidget()}) {
        wide->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        wide->setMinimumWidth(1);
    }
    addWidget(rows->parentWidget());
    connect(&m_timer, &QTimer::timeout, this, &SlateBoard::refresh);
    connect(&m_castTimer, &QTimer::timeout, this, [this] { m_cast->setText(castText()); });
    connect(&stage, &Deck::sessionChanged, this, [this] { m_nextAtStop.reset(); });
    connect(&stage, &Deck::recordingChanged, this, [this] {
        m_nextAtStop.emplace(m_stage.slate().scene, m_stage.currentShot());
        refresh();
    });
}

void SlateBoard::showEvent(QShowEvent* event)
{
    QToolBar::showEvent(event);
    m_timer.start(100ms);
    m_castTimer.start(400ms);
    m_cast->setText(castText());
    refresh();
}

void SlateBoard::hideEvent(QHideEvent* event)
{
    QToolBar::hideEvent(event);
    m_timer.stop();
    m_castTimer.stop();
}

std::optional<SlateBoard::Sign> SlateBoard::signOfLastTake()
{
    if (!m_nextAtStop || !m_stage.lastStopped() || m_stage.recorder())
        return std::nullopt;
    const TakeEntry* take = m_stage.session().findById(m_stage.lastStopped()->log.id);
    if (take ? take->state != TakeEntry::State::Done : !m_stage.unsaved().isEmpty()) {
        m_lastUnjudged = monotonicNow();
        return Sign{take && take->state == TakeEntry::State::Checking ? Tr::tr("CHECKING") : Tr::tr("SAVING")};
    }
    // It is seen for a moment even if the next shot has been put on the slate at once.
    const bool hasMovedOn = m_nextAtStop != std::pair(m_stage.slate().scene, m_stage.currentShot());
    if (!take || !take->log.verdict || (hasMovedOn && monotonicNow() - m_lastUnjudged > 3s)) {
        m_nextAtStop.reset();
        return std::nullopt;
    }
    const Verdict& verdict = *take->log.verdict;
    return Sign{verdict.outcomeText().toUpper(),
                std::array{Look::Clean, Look::HasGaps, Look::Failed}[static_cast<size_t>(verdict.outcome)],
                verdict.toCheckText()};
}

QString SlateBoard::castText() const
{
    constexpr qsizetype mostNamed = 24;
    QList<Subject> cast;
    QStringList remarks;
    UniqueNames unique;
    for (const Device* device : m_stage.devices()) {
        const bool isRecorded =
            m_stage.recorder() ? m_stage.recorder()->devices().contains(device) : m_stage.isArmed(device);
        for (const LiveSubject& live : device->subjects()) {
            cast.emplace_back(live.subject).name = unique.claim(live.subject.name);
            const QList<Finding> faults = cast.size() <= mostNamed ? presentFaultsOf(live.subject) : QList<Finding>();
            remarks.append(live.silenceAt(monotonicNow()) > stallTime ? Tr::tr("silent")
                           : !faults.isEmpty()                        ? faults.first().whatText()
                           : isRecorded                               ? QString()
                                                                      : Tr::tr("not armed"));
        }
    }
    const QStringList names = namesOf(cast);
    const QList<SubjectColour> chosen = m_subjectColours.of(cast);
    const auto tinted = [](const QColor& colour, const QString& text) {
        return u"<span style='color:%1'>%2</span>"_s.arg(colour.name(), text.toHtmlEscaped());
    };
    QStringList entries;
    for (qsizetype index = 0; index < names.size(); ++index) {
        // A performer stands for their trackers, unless one of those fares worse.
        if (const auto wearer = wearerOf(cast, index); wearer && remarks[*wearer] == remarks[index])
            continue;
        entries.append(remarks[index].isEmpty()
                           ? tinted(chosen[index].shown(), u"● "_s) + names[index].toHtmlEscaped()
                           : tinted(colours().attention, u"○ %1 (%2)"_s.arg(names[index], remarks[index])));
    }
    if (entries.size() > mostNamed)
        entries = entries.first(mostNamed) << u"+%1"_s.arg(entries.size() - mostNamed);
    return entries.isEmpty() ? tinted(colours().dimText, Tr::tr("Nobody is live")) : entries.join(u"\u2003"_s);
}

void SlateBoard::refresh()
{
    const LiveTake* recorder = m_stage.recorder();
    const QList<Device*> armed = m_stage.armedDevices();
    const bool isReady = !armed.isEmpty() &&
                         std::ranges::all_of(armed, [](const Device* each) { return each->status().isDelivering(); });
    const QString readiness = isReady ? Tr::tr("READY") : Tr::tr("NOT READY");
    const std::optional<Sign> last = signOfLastTake();
    const Sign sign = recorder ? Sign{Tr::tr("● REC"), Look::Rolling} : last.value_or(Sign{readiness});
    m_state->setText(sign.text);
    m_remark->setText(sign.remark);
    m_remark->setVisible(!sign.remark.isEmpty());
    restyle(m_state, "look", QString::fromLatin1(QMetaEnum::fromType<Look>().valueToKey(int(sign.look))));
    for (QLabel* label : {m_state, m_slate, m_clock})
        restyle(label, "small", window()->height() < 620);

    const TakeEntry* take = last ? m_stage.session().findById(m_stage.lastStopped()->log.id) : nullptr;
    const Slate slate = take ? take->log.slate : last ? m_stage.lastStopped()->log.slate : m_stage.shownSlate();
    m_slate->setText(m_slate->fontMetrics().elidedText(slateText(slate), Qt::ElideMiddle, m_slate->width() - 40));
    m_clock->setText(clockText(recorder ? recorder->progress().onDisk
                               : last   ? m_stage.lastStopped()->progress.elapsed
                                        : 0s,
                               1));
    m_next->setText(
        last ? Tr::tr("Next: %1 · %2")
                   .arg(fontMetrics().elidedText(slateText(m_stage.shownSlate()), Qt::ElideMiddle, 200), readiness)
             : QString());
}

} // namespace takeline
