// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/zign/facelayout.h"

namespace takeline::zign {

class ZignDecoder : public Decoder
{
public:
    explicit ZignDecoder(const Settings& settings) : m_settings(settings), m_face(settings) {}

    Result<Decoded> decode(const Message& message, MotionSink& sink) override;
    /// The frames that first showed each ID, and the latest, which tells the byte order.
    QList<Message> context() const override;
    QString nameOfType(int type) const override;
    Remarks remarks() const override;

private:
    QString unitDoubt() const;

    Settings m_settings;
    ByteOrderDetector m_detector;
    std::optional<QSysInfo::Endian> m_byteOrder;
    FaceLayout m_face;
    std::vector<Cell> m_cells;
    QList<Message> m_introductions;
    std::optional<Message> m_latest;

    // Signs of wrong settings, in the sender's units.
    QList<Item> m_latestMarkers;
    double m_furthestMarker = 0;
    double m_largestAngle = 0;
};

} // namespace takeline::zign
