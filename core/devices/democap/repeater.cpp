// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/democap/repeater.h"

#include "core/devices/democap/democapdecoder.h"

namespace takeline::democap {

Repeater makeRepeater()
{
    return [decoder = std::make_shared<DemocapDecoder>(), layout = QByteArray()](const Message& message,
                                                                                 bool isContext) mutable {
        if (commandOf(message.bytes) == Command::Message) {
            constexpr qsizetype upToNumber = 3;
            const QByteArray payload = message.bytes.mid(1);
            const bool isFrame = codeOf(payload) == Code::Frame && payload.size() >= upToNumber;
            return isFrame && !isContext ? QList{payload} : QList<QByteArray>();
        }
        MotionSink discarded;
        if (isContext)
            decoder->restore(message);
        else
            std::ignore = decoder->decode(message, discarded);
        // Written anew, as its form depends on the features that the two ends agreed on.
        const QByteArray now = decoder->layout() ? decoder->layout()->toPayload() : layout;
        return std::exchange(layout, now) == now ? QList<QByteArray>() : QList{now};
    };
}

} // namespace takeline::democap
