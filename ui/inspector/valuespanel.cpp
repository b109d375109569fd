// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/inspector/valuespanel.h"

#include "ui/plots/curves.h"
#include "ui/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace takeline {

ValuesPanel::ValuesPanel(Viewer& viewer) : m_viewer(viewer), m_title(plainLabel()), m_values(plainLabel())
{
    QComboBox* numbers = described(new QComboBox, u"numbers"_s, Tr::tr("The unit and axes of values and curves"));
    numbers->addItems({Tr::tr("Its own unit and axes"), Tr::tr("Metres, Y up")});
    numbers->setFocusPolicy(Qt::TabFocus);
    m_values->setObjectName(u"values"_s);
    m_values->setFont(fixedFont());
    m_values->setAlignment(Qt::AlignTop);
    m_values->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_values->setFixedHeight(m_values->fontMetrics().lineSpacing() * 4 + 6);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 6);
    layout->setSpacing(3);
    for (QLabel* label : {m_title, m_values}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        layout->addWidget(label);
    }
    layout->addWidget(numbers);
    setFixedHeight(sizeHint().height());

    m_pace.setSingleShot(true);
    m_pace.setInterval(80ms);
    const auto soon = [this] {
        if (!m_pace.isActive())
            m_pace.start();
    };
    connect(&m_pace, &QTimer::timeout, this, &ValuesPanel::refresh);
    connect(&viewer, &Viewer::frameChanged, this, soon);
    connect(&viewer, &Viewer::numbersChanged, this, soon);
    connect(&viewer.selection(), &Selection::changed, this, soon);
    connect(numbers, &QComboBox::currentIndexChanged, &viewer,
            [&viewer](int index) { viewer.setShowsMetres(index == 1); });
    refresh();
}

QStringList ValuesPanel::linesOf(const Item& item) const
{
    const Subject& subject = m_viewer.clip().subjects[item.subject];
    const Frame frame = m_viewer.frameOf(item.subject);
    const Convention shown = m_viewer.shownConventionOf(item.subject);
    const Conversion conversion(m_viewer.conventionOf(item.subject), shown);
    const auto triple = [](const Vec3& values, int decimals) {
        QString text;
        for (const double value : {values.x, values.y, values.z})
            text += QString::number(std::abs(value) < 0.5 * std::pow(10, -decimals) ? 0 : value, 'f', decimals)
                        .rightJustified(9) +
                    u' ';
        return isMissing(values) ? Tr::tr("missing").rightJustified(9) : text;
    };
    if (item.kind == Item::Kind::Whole)
        return {Tr::tr("%1 Hz").arg(subject.timing().rate), Tr::tr("%n sample(s) lost", nullptr, int(subject.lost))};
    if (item.kind == Item::Kind::Channel) {
        const Channel& channel = subject.layout.channels[item.index];
        const double value = subject.valueAt(channel, frame);
        return {isMissing(value) ? Tr::tr("missing") : QString::number(value, 'g', 7) + u' ' + channel.unit};
    }
    Pose pose;
    evaluateOrRest(subject, frame, conversion, pose);
    const QString position = Tr::tr("X, Y, Z in %1").arg(shown.unitText());
    const int decimals = shown.metres() > 0.05 ? 4 : 2;
    if (item.kind == Item::Kind::Marker) {
        const Marker& marker = subject.layout.markers[item.index];
        return {marker.kind == PointKind::Position ? position : Tr::tr("X, Y, Z in %1").arg(marker.unit),
                triple(pose.markers[item.index], decimals)};
    }
    const Joint& joint = subject.layout.joints[item.index];
    const Vec3 stored = conversion.direction(storedAngles(joint, subject.table().row(frame)));
    return {position, triple(pose.joints[item.index].position, decimals),
            Tr::tr("X, Y, Z in degrees; order %1").arg(nameOf(orderOf(joint, conversion))),
            triple(anglesOf(subject, item.index, frame, conversion, stored), 2)};
}

void ValuesPanel::refresh()
{
    const QList<Item>& items = m_viewer.selection().items();
    const QString title =
        items.isEmpty() ? Tr::tr("Select something to see its values.") : items.last().titleIn(m_viewer.clip());
    m_title->setText(fontMetrics().elidedText(title, Qt::ElideLeft, std::max(m_title->width(), 230)));
    m_values->setText(items.isEmpty() ? QString() : linesOf(items.last()).join(u'\n'));
}

} // namespace takeline
