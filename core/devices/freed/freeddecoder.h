// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/freed/packetfinder.h"
#include "core/devices/senders.h"

namespace takeline::freed {

/// Each camera of each sender is a subject with one joint. There is no counter or clock, so arrivals time it.
class FreedDecoder : public Decoder
{
public:
    FreedDecoder(const Settings& settings, bool getsDatagrams) : m_settings(settings), m_getsDatagrams(getsDatagrams) {}

    Result<Decoded> decode(const Message& message, MotionSink& sink) override;
    /// The latest packet of each camera, so that they are known, and the beginning of the next.
    QList<Message> context() const override;
    void restore(const Message& message) override;
    QString nameOfType(int type) const override;
    Remarks remarks() const override;

private:
    struct Camera {
        std::shared_ptr<SubjectInfo> info;
        Packet latest;
    };
    struct Tracker {
        PacketFinder finder;
        std::map<CameraId, Camera> cameras;
    };

    std::shared_ptr<SubjectInfo> describe(CameraId camera, const Message& message) const;
    void show(Tracker& tracker, const PacketFinder::Found& found, const Message& message, MotionSink& sink);

    Settings m_settings;
    bool m_getsDatagrams;
    Senders<Tracker> m_trackers{64};
    bool m_hasTiltedOver = false;
    /// Datagrams in a row that resembled a packet and failed its checksum.
    qint64 m_nearMisses = 0;
    bool m_hasWrongChecksums = false;
};

} // namespace takeline::freed
