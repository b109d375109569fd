// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/democap/dnp.h"

#include <QStringList>

/// DEMoCap's own messages, in its own left-handed space.
namespace takeline::democap {

/// The first byte of a payload.
enum class Code : quint8 { ConnectRequest = 1, ConnectAccepted, Layout, Frame };

std::optional<Code> codeOf(QByteArrayView payload);

/// The one feature that there is.
constexpr quint32 vertexPositionSets = 1;

QByteArray connectRequest(const QByteArray& clientName);
/// Each gives the features, or fails if the signature is wrong.
Result<quint32> readConnectRequest(QByteArrayView payload);
QByteArray connectAccepted(quint32 features);
Result<quint32> readConnectAccepted(QByteArrayView payload);

struct Bone {
    QString name;
    /// Negative for a root.
    int parent = -1;
    Transform rest;
};

struct BoneLayout {
    /// A frame of more would not fit a datagram.
    static constexpr qsizetype mostBones = 2337;
    static constexpr qsizetype mostWeights = 4096;

    quint8 revision = 0;
    QList<Bone> bones;
    /// The names of the vertex position sets.
    QStringList weights;

    static Result<BoneLayout> read(QByteArrayView payload, quint32 features);
    QByteArray toPayload() const;
    /// Of the datagram that holds one of its frames.
    qsizetype frameBytes() const { return 37 + 28 * bones.size() + 4 * weights.size(); }
};

struct CaptureFrame {
    quint16 number = 0;
    quint8 revision = 0;
    Transform actor;
    double scale = 1;
    /// Each inside its bone's rest transform. Quaternions are as sent, and need not have unit length.
    std::vector<Transform> bones;
    std::vector<float> weights;

    /// Reads only as far as `scale` if the layout has another revision.
    static Result<CaptureFrame> read(QByteArrayView payload, const BoneLayout& layout);
    QByteArray toPayload() const;
};

/// The state of DEMoCap's own recording and playback, which it mirrors to its clients.
class RecordState
{
public:
    enum class Status { Idle, Countdown, Recording, Playing, Paused };
    enum Value { StatusValue, FrameRate, PrepareTime, PlaySpeed, PlayTime, PlayPosition, Values };

    /// None for another kind of state.
    static std::optional<RecordState> link(const Delivery& delivery);
    /// The body of a command that links an idle state.
    static QByteArray idleLink();

    /// Takes a Link Update, and returns which values it set.
    Result<QList<Value>> update(QByteArrayView datagram);

    double value(Value which) const { return m_values[which]; }
    Status status() const { return static_cast<Status>(static_cast<int>(m_values[StatusValue])); }

private:
    Result<> read(Reader& in, qsizetype index);

    LinkId m_link{};
    /// Later versions may add values. Updates carry no types, so those are needed to step over them.
    QList<quint8> m_types;
    std::array<double, Values> m_values{};
};

} // namespace takeline::democap
