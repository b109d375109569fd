// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/kuper/objects.h"
#include "core/devices/kuper/textrig.h"

namespace takeline::kuper {

/// A binary message has no length or checksum, and ends only when the next begins. So each is acted on as soon as it
/// makes sense, stays open, and is acted on again or taken back if more of it follows.
class KuperDecoder : public Decoder
{
public:
    explicit KuperDecoder(const Settings& settings) : m_settings(settings), m_objects(settings), m_rig(settings) {}

    Result<Decoded> decode(const Message& message, MotionSink& sink) override;
    void finish(MotionSink& sink) override { m_objects.finish(sink); }
    QList<Message> context() const override;
    void restore(const Message& message) override;
    QList<Event> standingEvents() const override;
    SenderRoll roll() const override;
    QString nameOfType(int type) const override;
    Remarks remarks() const override;

private:
    struct Open {
        Message message;
        /// Why it is malformed if it ends as it is.
        Fact fault;
        /// For a position: its object has a place in a sample, and this is what is there.
        bool hasEntered = false;
        std::optional<Totals> shown;
        /// For a name: what it has been read as.
        QString name;
        /// The label of its event.
        QString event;
        /// It came in a run of nonsense, so it has to be convincing.
        bool isSuspect = false;

        Command command() const { return static_cast<Command>(message.bytes.front()); }
        QByteArrayView data() const { return QByteArrayView(message.bytes).sliced(1); }
        Handle handle() const { return static_cast<Handle>(fromGroups(data().first(handleBytes))); }
    };

    Result<Decoded> decodeCommand(const Message& message, MotionSink& sink);
    Result<Decoded> decodeData(const Message& message, MotionSink& sink);
    Result<Decoded> decodeText(const Message& message, MotionSink& sink);
    void distrust(Open& open, MotionSink& sink);
    /// Returns its fault.
    Fact close();
    void act(MotionSink& sink);
    Result<> actOnPosition(Open& open, MotionSink& sink);
    Result<> actOnName(Open& open, MotionSink& sink);
    Result<> actOnFrameNumber(const Open& open, MotionSink& sink);
    Result<> actOnRecording(Open& open, MotionSink& sink);
    Result<> actOnSlate(Open& open, MotionSink& sink);
    void announce(Open& open, const QString& label, MotionSink& sink);

    /// The open message if it is sound and one of these, and otherwise `closed`.
    std::optional<Message> latest(const std::optional<Message>& closed, std::initializer_list<Command> commands) const;

    Settings m_settings;
    Objects m_objects;
    TextRig m_rig;
    std::optional<Open> m_open;
    /// The start of a text line whose end has not come.
    std::optional<Message> m_unendedLine;
    Message m_latest;
    bool m_followsLine = false;
    /// Lines have come since the last sound position.
    bool m_isText = false;
    /// How many more bytes can be the rest of what was on its way when the port was opened.
    qsizetype m_remainder = 0;
    /// Messages in a row that made no sense.
    int m_nonsense = 0;
    bool m_signLooksWrong = false;

    std::optional<Message> m_frameNumber;
    std::optional<Message> m_recording;
    std::optional<Message> m_slate;
};

} // namespace takeline::kuper
