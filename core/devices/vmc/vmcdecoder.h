// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/senders.h"
#include "core/devices/vmc/sender.h"

namespace takeline::vmc {

class VmcDecoder : public Decoder
{
public:
    explicit VmcDecoder(Clock clock) : m_clock(clock) {}

    Result<Decoded> decode(const Message& message, MotionSink& sink) override;
    void finish(MotionSink& sink) override;
    QList<Message> context() const override;
    void restore(const Message& message) override;
    QString nameOfType(int type) const override;
    Remarks remarks() const override;

private:
    Clock m_clock;
    Senders<Sender> m_senders{32};
};

} // namespace takeline::vmc
