// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/clip.h"

#include <QSet>

namespace takeline {

/// A joint, marker or channel of what is shown.
struct Item {
    /// `Whole` is the subject itself.
    enum class Kind { Whole, Joint, Marker, Channel };

    Kind kind = Kind::Whole;
    qsizetype subject = 0;
    qsizetype index = 0;

    QString nameIn(const Clip& clip) const;
    /// "Anna · LeftHand".
    QString titleIn(const Clip& clip) const;
    bool operator==(const Item&) const = default;
};

inline size_t qHash(const Item& item, size_t seed = 0)
{
    return qHashMulti(seed, static_cast<int>(item.kind), item.subject, item.index);
}

/// Which items are selected, and which are hidden. Both stay with their items when subjects come and go.
class Selection : public QObject
{
    Q_OBJECT
public:
    /// The one that was chosen last comes last.
    const QList<Item>& items() const { return m_items; }
    /// Until then, something worth plotting is selected for the user.
    bool wasChosen() const { return m_wasChosen; }
    void set(const QList<Item>& items);
    void toggle(const Item& item);

    bool isHidden(const Item& item) const
    {
        return m_hidden.contains(item) || m_hidden.contains({Item::Kind::Whole, item.subject});
    }
    const QSet<Item>& hidden() const { return m_hidden; }
    void setHidden(const Item& item, bool isHidden);

    /// Returns whether its subjects, or the names in them, differ from the last clip's. It raises no signal.
    bool moveTo(const Clip& clip);

signals:
    void changed();
    void visibilityChanged();

private:
    QList<Item> m_items;
    QSet<Item> m_hidden;
    bool m_wasChosen = false;
    /// For each subject, the names of each kind of item.
    QList<std::array<QStringList, 4>> m_names;
};

} // namespace takeline
