// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/senders.h"
#include "core/devices/zign/facelayout.h"

namespace takeline::zign {

class ZignDecoder : public Decoder
{
public:
    explicit ZignDecoder(const Settings& settings) : m_settings(settings) {}

    Result<Decoded> decode(const Message& message, MotionSink& sink) override;
    /// For each sender, the frames that first showed each ID, and the latest, which tells the byte order.
    QList<Message> context() const override;
    QString nameOfType(int type) const override;
    Remarks remarks() const override;

private:
    struct Sender {
        explicit Sender(const Settings& settings) : face(settings) {}

        FaceLayout face;
        ByteOrderDetector detector;
        QList<Message> introductions;
        /// Unless it is the last of those.
        std::optional<Message> latest;
    };

    Fact unitDoubt() const;

    Settings m_settings;
    Senders<Sender> m_senders{16};
    std::optional<QSysInfo::Endian> m_byteOrder;
    std::vector<Cell> m_cells;

    // Signs of wrong settings, in the sender's units.
    QList<Item> m_latestMarkers;
    double m_furthestMarker = 0;
    double m_largestAngle = 0;
};

} // namespace takeline::zign
