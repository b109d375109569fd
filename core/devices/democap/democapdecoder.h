// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/democap/actor.h"

namespace takeline::democap {

/// Takes the datagrams that a server sent. Each connection has a sender's name of its own.
class DemocapDecoder : public Decoder
{
public:
    Result<Decoded> decode(const Message& message, MotionSink& sink) override;
    QList<Message> context() const override;
    void restore(const Message& message) override;
    QList<Event> standingEvents() const override;
    SenderRoll roll() const override;
    QString nameOfType(int type) const override;
    Remarks remarks() const override;

    const std::optional<BoneLayout>& layout() const { return m_connection.layout; }
    const std::optional<RecordState>& recordState() const { return m_connection.state; }

private:
    struct Connection {
        QString sender;
        Inbox inbox;
        /// Set once the server has accepted.
        std::optional<quint32> features;
        std::optional<BoneLayout> layout;
        Fact layoutFault;
        std::optional<RecordState> state;
        /// Whether frames go to the actor, which outlives a connection so that it shows as stalled.
        bool hasActor = false;
        bool hasHadFrames = false;

        // What all that came in.
        QList<Message> acceptance;
        QList<Message> layoutDatagrams;
        QList<Message> stateDatagrams;
        /// Oldest first: for each value, the latest that set it.
        QList<std::pair<Message, QList<RecordState::Value>>> updates;
    };

    Result<Decoded> takeDeliveries(const Inbox::Receipt& receipt, const Message& message, MotionSink& sink);
    Result<Decoded> takePayload(QByteArrayView payload, const QList<Message>& datagrams, MotionSink& sink);
    Result<> takeLayout(QByteArrayView payload);
    Result<Decoded> takeFrame(QByteArrayView payload, const Message& message, MotionSink& sink);
    Result<Decoded> takeUpdate(const Message& message, MotionSink& sink);
    void noteStatus(Nanoseconds arrival, MotionSink& sink);
    QString whyNoMotion() const;
    QString statusText(const RecordState& state) const;

    Connection m_connection;
    std::optional<Actor> m_actor;
    RecordState::Status m_status = RecordState::Status::Idle;
    /// Unless it began before the state was linked.
    std::optional<Nanoseconds> m_statusSince;
    Nanoseconds m_lastArrival{0};
    /// On any connection. It shows what the network lets through.
    qsizetype m_largestFrame = 0;
    qint64 m_framesWithoutLayout = 0;
    /// While a context is restored: its note of the next number has come, so datagrams wait their turn again.
    bool m_hasRestoredOrder = false;
};

} // namespace takeline::democap
