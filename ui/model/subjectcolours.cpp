// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/model/subjectcolours.h"

#include "core/base/names.h"
#include "ui/theme.h"

#include <QSet>

namespace takeline {

namespace {

const QString coloursKey = u"colours"_s;
constexpr int colourCount = std::tuple_size_v<decltype(Colours::subjects)>;

} // namespace

QColor SubjectColour::shown() const
{
    if (!sent)
        return colours().ofSubject(place);
    // Black would not show on the dark backdrop, nor white on the light one.
    constexpr int leastDifference = 70;
    const int backdrop = qGray(colours().backdrop.rgb());
    QColor colour(*sent);
    while (std::abs(qGray(colour.rgb()) - backdrop) < leastDifference)
        colour = mixed(colour, colours().text, 0.1);
    return colour;
}

void SubjectColours::keepIn(Preferences& preferences)
{
    m_preferences = &preferences;
    for (const QString& entry : preferences.get<QStringList>(coloursKey))
        m_known.append({entry.section(u' ', 1), int(entry.section(u' ', 0, 0).toUInt() % colourCount)});
}

QList<SubjectColour> SubjectColours::of(const QList<Subject>& subjects) const
{
    const QList<int> places = placesOf(namesOf(subjects));
    QList<SubjectColour> chosen;
    QSet<QRgb> taken;
    for (qsizetype index = 0; index < subjects.size(); ++index) {
        const std::optional<QRgb> sent = subjects[index].layout.colour;
        chosen.append({places[index], sent && !taken.contains(*sent) ? sent : std::nullopt});
        if (sent)
            taken.insert(*sent);
    }
    return chosen;
}

QList<int> SubjectColours::placesOf(const QStringList& names) const
{
    const QHash<QString, int> known(m_known.begin(), m_known.end());
    const qsizetype mostUses = (names.size() + colourCount - 1) / colourCount;
    std::array<int, colourCount> uses{};
    QList<int> chosen;
    for (const QString& name : names) {
        const int own = known.value(name, -1);
        chosen.append(own >= 0 && uses[own] < mostUses ? own : -1);
        if (chosen.last() >= 0)
            ++uses[own];
    }
    for (int& colour : chosen) {
        if (colour < 0)
            ++uses[colour = int(std::ranges::min_element(uses) - uses.begin())];
    }
    return chosen;
}

void SubjectColours::remember(const QStringList& names)
{
    constexpr qsizetype mostKnown = 500;
    const QList<int> chosen = placesOf(names);
    m_known.removeIf([&](const auto& each) { return names.contains(each.first); });
    for (qsizetype index = 0; index < names.size(); ++index)
        m_known.append({names[index], chosen[index]});
    m_known = m_known.last(std::min(m_known.size(), mostKnown));
    QStringList entries;
    for (const auto& [name, colour] : std::as_const(m_known))
        entries.append(QString::number(colour) + u' ' + name);
    if (m_preferences)
        m_preferences->set(coloursKey, entries);
}

} // namespace takeline
