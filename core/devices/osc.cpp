// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/osc.h"

#include "core/base/names.h"
#include "core/devices/bytes.h"

#include <QtEndian>

#include <lo/lo.h>

namespace takeline {

namespace {

constexpr QByteArrayView bundleMark("#bundle\0", 8);

using LoMessage = std::unique_ptr<std::remove_pointer_t<lo_message>, decltype(&lo_message_free)>;

template <typename T>
T unaligned(const lo_arg* value)
{
    return qFromUnaligned<T>(value);
}

Result<OscMessage> oscMessageIn(QByteArrayView bytes)
{
    // liblo wants memory that it may change.
    QByteArray copy = bytes.toByteArray();
    // The oldest senders give no types for a message with no arguments.
    if (const qsizetype end = copy.indexOf('\0'); end > 0 && copy.size() == end / 4 * 4 + 4)
        copy.append(",\0\0\0", 4);
    const LoMessage parsed(lo_message_deserialise(copy.data(), copy.size(), nullptr), lo_message_free);
    if (!parsed || !copy.startsWith('/'))
        return fail(FACT("not-osc", "not an OSC message"));
    OscMessage message{decodeName(copy)};
    const char* types = lo_message_get_types(parsed.get());
    lo_arg** values = lo_message_get_argv(parsed.get());
    for (int index = 0; index < lo_message_get_argc(parsed.get()); ++index) {
        const lo_arg* value = values[index];
        switch (types[index]) {
        case LO_INT32:
            message.arguments.append(unaligned<qint32>(value));
            break;
        case LO_INT64:
            message.arguments.append(double(unaligned<qint64>(value)));
            break;
        case LO_FLOAT:
            message.arguments.append(double(unaligned<float>(value)));
            break;
        case LO_DOUBLE:
            message.arguments.append(unaligned<double>(value));
            break;
        case LO_STRING:
        case LO_SYMBOL:
            message.arguments.append(decodeName(reinterpret_cast<const char*>(value)));
            break;
        default:
            message.arguments.append(QString());
        }
    }
    return message;
}

Result<> unbundle(QByteArrayView bytes, int depth, QList<OscMessage>& messages)
{
    constexpr qsizetype headerBytes = 16;
    constexpr int deepest = 8;
    if (!bytes.startsWith(bundleMark))
        return oscMessageIn(bytes).map([&](const OscMessage& message) { messages.append(message); });
    if (bytes.size() < headerBytes || depth == deepest)
        return fail(FACT("osc-bad-bundle", "an OSC bundle that is cut short or nested too deep"));
    for (bytes = bytes.sliced(headerBytes); !bytes.isEmpty();) {
        const qsizetype size = bytes.size() < 4 ? -1 : qFromBigEndian<qint32>(bytes.data());
        if (size < 0 || size > bytes.size() - 4)
            return fail(FACT("osc-bad-bundle", "an OSC bundle that is cut short or nested too deep"));
        if (Result<> done = unbundle(bytes.sliced(4, size), depth + 1, messages); !done)
            return done;
        bytes = bytes.sliced(4 + size);
    }
    return {};
}

} // namespace

Result<QList<OscMessage>> OscMessage::parse(QByteArrayView datagram)
{
    QList<OscMessage> messages;
    return unbundle(datagram, 0, messages).map([&] { return messages; });
}

QByteArray OscMessage::toBytes() const
{
    const LoMessage message(lo_message_new(), lo_message_free);
    for (const Argument& argument : arguments) {
        if (const auto* whole = std::get_if<qint32>(&argument))
            lo_message_add_int32(message.get(), *whole);
        else if (const auto* real = std::get_if<double>(&argument))
            lo_message_add_float(message.get(), float(*real));
        else
            lo_message_add_string(message.get(), std::get<QString>(argument).toUtf8().constData());
    }
    const QByteArray path = address.toUtf8();
    QByteArray bytes(qsizetype(lo_message_length(message.get(), path.constData())), '\0');
    lo_message_serialise(message.get(), path.constData(), bytes.data(), nullptr);
    return bytes;
}

QByteArray OscMessage::bundle(const QList<OscMessage>& messages)
{
    constexpr quint64 atOnce = 1;
    ByteWriter<QSysInfo::BigEndian> out;
    out.bytes(bundleMark).number(atOnce);
    for (const OscMessage& message : messages) {
        const QByteArray bytes = message.toBytes();
        out.number(qint32(bytes.size())).bytes(bytes);
    }
    return out.written();
}

QString OscMessage::text(qsizetype index) const
{
    const Argument argument = arguments.value(index, QString());
    const auto* own = std::get_if<QString>(&argument);
    return own ? *own : QString::number(number(index).value(), 'g', 12);
}

std::optional<double> OscMessage::number(qsizetype index) const
{
    const Argument argument = arguments.value(index, QString());
    if (const auto* whole = std::get_if<qint32>(&argument))
        return *whole;
    if (const auto* real = std::get_if<double>(&argument))
        return *real;
    bool isNumber = false;
    const double value = std::get<QString>(argument).toDouble(&isNumber);
    return isNumber ? std::optional(value) : std::nullopt;
}

} // namespace takeline
