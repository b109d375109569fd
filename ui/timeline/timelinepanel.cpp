// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/timeline/timelinepanel.h"

#include "ui/theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QProxyStyle>
#include <QSlider>
#include <QToolButton>

namespace takeline {
namespace {

/// A click on the groove goes there, and does not page towards it.
class JumpingStyle : public QProxyStyle
{
public:
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override
    {
        return hint == SH_Slider_AbsoluteSetButtons ? int(Qt::LeftButton)
                                                    : QProxyStyle::styleHint(hint, option, widget, result);
    }
};

} // namespace

TimelinePanel::TimelinePanel(Viewer& viewer)
    : m_viewer(viewer), m_play(new QToolButton), m_slider(new QSlider(Qt::Horizontal)), m_position(plainLabel())
{
    m_play->setObjectName(u"play"_s);
    m_play->setShortcut(Qt::Key_Space);
    m_slider->setObjectName(u"scrubber"_s);
    m_slider->setAccessibleName(Tr::tr("Frame"));
    auto* style = new JumpingStyle;
    style->setParent(this);
    m_slider->setStyle(style);
    m_position->setFont(fixedFont());
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 4, 8, 4);
    layout->addWidget(m_play);
    layout->addWidget(m_slider, 1);
    layout->addWidget(m_position);

    connect(m_play, &QToolButton::clicked, this, [this] { m_viewer.setPlaying(!m_viewer.isPlaying()); });
    connect(m_slider, &QSlider::sliderPressed, this, [this] { m_viewer.setPlaying(false); });
    connect(m_slider, &QSlider::valueChanged, this, [this](int frame) { m_viewer.seek(timing().timeOf(frame)); });
    connect(&viewer, &Viewer::shownChanged, this, &TimelinePanel::reset);
    connect(&viewer, &Viewer::frameChanged, this, &TimelinePanel::showPosition);
    connect(&viewer, &Viewer::playingChanged, this, &TimelinePanel::showPlaying);
    hide();
}

Timing TimelinePanel::timing() const
{
    const QList<Subject>& subjects = m_viewer.clip().subjects;
    if (subjects.isEmpty())
        return {};
    // The frames of the densest subject, counted from the start of the clip, where another may have begun earlier.
    const Subject& densest = *std::ranges::max_element(subjects, {}, &Subject::frames);
    Timing timing = densest.timing();
    if (const Frame first = densest.frameAt(0s); first != 0) {
        timing.start = timing.timeOf(first);
        timing.stamps.clear();
    }
    return timing;
}

int TimelinePanel::frameAt(Seconds time) const
{
    return int(std::clamp(std::round(timing().frameAt(time)), -1e9, 1e9));
}

void TimelinePanel::reset()
{
    setVisible(!m_viewer.isLive());
    if (m_viewer.isLive())
        return;
    const QSignalBlocker quiet(m_slider);
    m_slider->setRange(frameAt(0s), frameAt(m_viewer.clip().end()));
    m_slider->setFocus();
}

void TimelinePanel::showPosition()
{
    if (m_viewer.isLive())
        return;
    const QSignalBlocker quiet(m_slider);
    m_slider->setValue(frameAt(m_viewer.time()));
    const QString last = QString::number(m_slider->maximum());
    m_position->setText(Tr::tr("%1  frame %2 / %3  %4 Hz")
                            .arg(clockText(m_viewer.time(), 3),
                                 QString::number(m_slider->value()).rightJustified(last.size()), last,
                                 QString::number(timing().rate, 'g', 5)));
}

void TimelinePanel::showPlaying()
{
    const bool isPlaying = m_viewer.isPlaying();
    m_play->setIcon(QIcon(isPlaying ? u":/icons/pause.svg"_s : u":/icons/play.svg"_s));
    m_play->setToolTip(isPlaying ? Tr::tr("Pause (Space)") : Tr::tr("Play (Space)"));
    m_play->setAccessibleName(m_play->toolTip());
}

} // namespace takeline
