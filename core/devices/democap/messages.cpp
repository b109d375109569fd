// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/democap/messages.h"

#include "core/base/names.h"

namespace takeline::democap {

namespace {

constexpr QByteArrayView clientSignature("DEMoCap-Client-0");
constexpr QByteArrayView serverSignature("DEMoCap-Server-0");
constexpr char recordStateCode = 1;

// Type codes of a linked state's values.
constexpr quint8 byteType = 1;
constexpr quint8 floatType = 9;
constexpr std::array<quint8, RecordState::Values> recordStateTypes{byteType,  byteType,  floatType,
                                                                   floatType, floatType, floatType};

Writer payloadOf(Code code)
{
    return Writer().number(static_cast<quint8>(code));
}

Result<quint32> readGreeting(QByteArrayView payload, QByteArrayView signature)
{
    Reader in(payload.sliced(1));
    const bool isSigned = in.bytes(signature.size()) == signature;
    const auto features = in.number<quint32>();
    if (!isSigned || in.overran())
        return fail(FACT("democap-signature", "the other side is not DEMoCap: its signature is wrong"));
    return features;
}

Transform readTransform(Reader& in)
{
    const Vec3 position = in.vector();
    const Vec3 axis = in.vector();
    return {position, Quat(in.number<float>(), axis)};
}

void writeTransform(Writer& out, const Transform& transform)
{
    const Quat& rotation = transform.rotation;
    out.vector(transform.position).vector({rotation.x, rotation.y, rotation.z}).number(Table::toCell(rotation.w));
}

void writeName(Writer& out, const QString& name)
{
    const QByteArray bytes = cutToBytes(name, std::numeric_limits<quint8>::max()).toUtf8();
    out.number(quint8(bytes.size())).bytes(bytes);
}

/// Reads the count of a string or of raw data.
std::optional<qsizetype> sizeOfValue(quint8 type, Reader& in)
{
    const auto integerBytes = [](int code) { return 1 << (code / 2); };
    const auto floatBytes = [](int code) { return 2 << code; };
    if (type < 8)
        return integerBytes(type);
    if (type < 11)
        return floatBytes(type - 8);
    if (type < 13)
        return in.number<quint16>();
    if (type < 29)
        return (2 + (type - 13) / 8) * integerBytes((type - 13) % 8);
    if (type < 38)
        return (2 + (type - 29) / 3) * floatBytes((type - 29) % 3);
    return std::nullopt;
}

} // namespace

std::optional<Code> codeOf(QByteArrayView payload)
{
    return payload.isEmpty() ? std::nullopt : std::optional(static_cast<Code>(payload.front()));
}

QByteArray connectRequest(const QByteArray& clientName)
{
    Writer out = payloadOf(Code::ConnectRequest).bytes(clientSignature).number(vertexPositionSets);
    writeName(out, QString::fromUtf8(clientName));
    return out.written();
}

Result<quint32> readConnectRequest(QByteArrayView payload)
{
    return readGreeting(payload, clientSignature);
}

QByteArray connectAccepted(quint32 features)
{
    return payloadOf(Code::ConnectAccepted).bytes(serverSignature).number(features).written();
}

Result<quint32> readConnectAccepted(QByteArrayView payload)
{
    return readGreeting(payload, serverSignature);
}

Result<BoneLayout> BoneLayout::read(QByteArrayView payload, quint32 features)
{
    Reader in(payload.sliced(1));
    const auto name = [&] { return decodeName(in.bytes(in.number<quint8>())); };
    BoneLayout layout{in.number<quint8>()};
    const int bones = in.number<quint16>();
    if (bones > mostBones)
        return fail(
            FACT("democap-bone-limit", "a layout with %1 bones, beyond the limit of %2").arg(bones).arg(mostBones));
    while (layout.bones.size() < bones && !in.overran())
        layout.bones.append(Bone{name(), in.number<qint16>(), readTransform(in)});
    const int weights = (features & vertexPositionSets) != 0 ? in.number<quint16>() : 0;
    if (weights > mostWeights)
        return fail(FACT("democap-set-limit", "a layout with %1 vertex position sets, beyond the limit of %2")
                        .arg(weights)
                        .arg(mostWeights));
    while (layout.weights.size() < weights && !in.overran())
        layout.weights.append(name());
    if (in.overran())
        return fail(FACT("democap-layout-cut", "a layout that is cut short"));
    return layout;
}

QByteArray BoneLayout::toPayload() const
{
    Writer out = payloadOf(Code::Layout).number(revision).number(quint16(bones.size()));
    for (const Bone& bone : bones) {
        writeName(out, bone.name);
        writeTransform(out.number(qint16(bone.parent)), bone.rest);
    }
    out.number(quint16(weights.size()));
    for (const QString& name : weights)
        writeName(out, name);
    return out.written();
}

Result<CaptureFrame> CaptureFrame::read(QByteArrayView payload, const BoneLayout& layout)
{
    Reader in(payload.sliced(1));
    CaptureFrame frame{in.number<quint16>(), in.number<quint8>(), readTransform(in), in.number<float>()};
    if (frame.revision == layout.revision) {
        while (std::ssize(frame.bones) < layout.bones.size())
            frame.bones.push_back(readTransform(in));
        while (std::ssize(frame.weights) < layout.weights.size())
            frame.weights.push_back(in.number<float>());
    }
    if (in.overran())
        return fail(FACT("democap-frame-short", "a frame of %1 bytes is too short for its layout").arg(payload.size()));
    return frame;
}

QByteArray CaptureFrame::toPayload() const
{
    Writer out = payloadOf(Code::Frame).number(number).number(revision);
    writeTransform(out, actor);
    out.number(Table::toCell(scale));
    for (const Transform& bone : bones)
        writeTransform(out, bone);
    for (const float weight : weights)
        out.number(weight);
    return out.written();
}

std::optional<RecordState> RecordState::link(const Delivery& delivery)
{
    if (!delivery.link || !delivery.linkMessage.startsWith(recordStateCode))
        return std::nullopt;
    RecordState state;
    state.m_link = *delivery.link;
    Reader in(delivery.payload);
    for (int left = in.number<quint16>(); left > 0; --left) {
        state.m_types.append(in.number<quint8>());
        if (!state.read(in, state.m_types.size() - 1))
            return std::nullopt;
    }
    return std::ranges::equal(state.m_types.mid(0, Values), recordStateTypes) ? std::optional(state) : std::nullopt;
}

QByteArray RecordState::idleLink()
{
    constexpr quint8 readOnly = 1;
    Writer out = Writer().number(quint16(0)).number(readOnly).number(quint16(1)).number(quint8(recordStateCode));
    out.number(quint16(Values)).number(byteType).number(quint8(Status::Idle)).number(byteType).number(quint8(25));
    for (const float value : {3.0F, 1.0F, 0.0F, 0.0F})
        out.number(floatType).number(value);
    return out.written();
}

Result<> RecordState::read(Reader& in, qsizetype index)
{
    const std::optional<qsizetype> size = index < m_types.size() ? sizeOfValue(m_types.at(index), in) : std::nullopt;
    Reader value(in.bytes(size.value_or(0)));
    if (!size || in.overran())
        return fail(FACT("democap-record-state", "an update of the record state that cannot be read"));
    if (index < Values)
        m_values[index] = recordStateTypes[index] == byteType ? value.number<quint8>() : value.number<float>();
    return {};
}

Result<QList<RecordState::Value>> RecordState::update(QByteArrayView datagram)
{
    Reader in(datagram.sliced(1));
    RecordState updated = *this;
    QList<Value> set;
    // The values of another link have unknown sizes, so nothing after them can be read.
    for (int links = in.number<quint8>(); links > 0 && static_cast<LinkId>(in.number<quint16>()) == m_link; --links) {
        for (int left = in.number<quint8>(); left > 0; --left) {
            const auto index = in.number<quint16>();
            if (const Result<> done = updated.read(in, index); !done)
                return fail(done);
            if (index < Values)
                set.append(static_cast<Value>(index));
        }
    }
    *this = updated;
    return set;
}

} // namespace takeline::democap
