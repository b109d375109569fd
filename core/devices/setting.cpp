// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/setting.h"

namespace takeline {

Result<> Setting::check(const QString& value) const
{
    if (choices.contains(value, Qt::CaseInsensitive) || (accepts && accepts(value.toLower())))
        return {};
    if (accepts)
        return fail(Tr::tr("%1 cannot be \"%2\"; it takes %3").arg(key, value, otherValues));
    return fail(Tr::tr("%1 cannot be \"%2\"; choose one of: %3").arg(key, value, choices.join(u", "_s)));
}

Setting Setting::orNumber(double least, double most) const
{
    Setting open = *this;
    open.accepts = [=](const QString& text) {
        bool isNumber = false;
        const double value = text.toDouble(&isNumber);
        return isNumber && !text.contains(u',') && value >= least && value <= most;
    };
    open.otherValues = Tr::tr("a number from %1 to %2").arg(least).arg(most);
    return open;
}

Setting Setting::orWholeNumber(int least, int most) const
{
    Setting open = *this;
    open.accepts = [=](const QString& text) {
        bool isNumber = false;
        const int value = text.toInt(&isNumber);
        return isNumber && value >= least && value <= most;
    };
    open.otherValues = Tr::tr("a whole number from %1 to %2").arg(least).arg(most);
    return open;
}

Setting Setting::orAnyOrder() const
{
    Setting open = *this;
    open.accepts = [names = choices.first()](const QString& text) { return AxisMap::parse(text, names).has_value(); };
    open.otherValues = Tr::tr("%1 in any order, each with or without a minus").arg(choices.first());
    return open;
}

Setting Setting::ofLink() const
{
    Setting changed = *this;
    changed.isOfLink = true;
    return changed;
}

std::optional<AxisMap> AxisMap::parse(const QString& text, const QString& names)
{
    const QStringList parts = text.split(u',');
    if (parts.size() != 3)
        return std::nullopt;
    AxisMap map;
    for (int index = 0; index < 3; ++index) {
        const QString part = parts[index].trimmed();
        map.m_signs[index] = part.startsWith(u'-') ? -1 : 1;
        const bool hasSign = part.startsWith(u'-') || part.startsWith(u'+');
        map.m_from[index] = int(names.split(u',').indexOf(part.mid(hasSign ? 1 : 0)));
    }
    return std::ranges::is_permutation(map.m_from, AxisMap().m_from) ? std::optional(map) : std::nullopt;
}

Vec3 AxisMap::apply(const Vec3& sent) const
{
    // Adding zero turns -0 into 0.
    return Vec3(sent[m_from[0]], sent[m_from[1]], sent[m_from[2]]) * m_signs + 0.0;
}

Vec3 AxisMap::undo(const Vec3& mapped) const
{
    Vec3 sent(0);
    for (int index = 0; index < 3; ++index)
        sent[m_from[index]] = mapped[index] * m_signs[index];
    return sent;
}

Axis AxisMap::axisOf(Axis sent) const
{
    return static_cast<Axis>(std::ranges::find(m_from, indexOf(sent)) - m_from.begin());
}

double AxisMap::handedness() const
{
    return glm::dot(glm::cross(apply({1, 0, 0}), apply({0, 1, 0})), apply({0, 0, 1}));
}

} // namespace takeline
