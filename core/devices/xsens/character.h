// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/decoder.h"
#include "core/devices/xsens/notes.h"
#include "core/devices/xsens/poses.h"

namespace takeline::xsens {

/// One performer or set of objects: gives its segments, markers and channels their columns and names.
class Character
{
public:
    /// `host` and `anonymousKey` make its identity until it has a name.
    Character(QString host, QString anonymousKey, int number);

    const std::shared_ptr<SubjectInfo>& info() const { return m_info; }

    const Notes& notes() const { return m_notes; }
    bool hasMotion() const { return m_info->layout.width > 0; }

    void update(const Notes& newer);
    void revertTo(const Notes& earlier);
    /// Notes from another port of the same machine, which stand in where its own say nothing.
    void borrow(const Notes& notes);

    /// Replaces what `cells` holds.
    void addPose(const WirePose& pose, std::vector<Cell>& cells);
    /// These two fail once the subject has too many.
    Result<Column> markerColumn(quint32 pointId, bool isRevisionE);
    /// The first of a group of channels that `describe` lists, called only when `key` is new.
    Result<Column> channelColumns(quint64 key, const std::function<QList<Channel>()>& describe);
    /// The name of the segment with this ID on the wire.
    QString segmentName(qint32 id, const Header& header) const;

private:
    std::vector<Slot> propSlotsFor(const WirePose& pose) const;
    void reshape(const WirePose& pose);
    void relabel();
    void relabelJoints(const Shape& shape, const Notes& notes);

    QString m_host;
    QString m_anonymousKey;
    int m_number;
    std::shared_ptr<SubjectInfo> m_info;
    Notes m_notes;
    Notes m_borrowed;
    std::optional<Shape> m_shape;
    std::map<Slot, JointIndex> m_jointOfSlot;
    std::vector<JointIndex> m_jointOfItem;
    std::vector<Slot> m_propSlots;
    std::map<Slot, Vec3> m_propPlaces;
    QHash<quint32, qsizetype> m_markerOfPoint;
    QHash<quint64, Column> m_channelColumns;
    bool m_isRevisionE = false;
};

} // namespace takeline::xsens
