// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/control/switchboard.h"

#include "core/devices/osc.h"

namespace takeline::switchboard {

namespace {

/// 0 if it is none.
int wholeNumberIn(const OscMessage& message, qsizetype index, int most)
{
    const double number = message.number(index).value_or(0);
    return number >= 1 && number <= most ? int(number) : 0;
}

constexpr int highestTake = 999'999;

class OscReader : public CueReader
{
public:
    Result<Reading> read(const Datagram& datagram) override
    {
        const Result<QList<OscMessage>> messages = OscMessage::parse(datagram.bytes);
        if (!messages)
            return fail(messages);
        Reading reading;
        for (const OscMessage& message : *messages) {
            if (const std::optional<Cue> cue = cueIn(message))
                reading.cues.append(*cue);
            else if (const std::optional<OscMessage> answer = obey(message, datagram.peer, reading))
                reading.answers += toTargets(*answer, datagram.peer);
        }
        return reading;
    }

    QByteArrayList context() const override
    {
        QByteArrayList messages{OscMessage{u"/Slate"_s, {m_slate.scene}}.toBytes(),
                                OscMessage{u"/Take"_s, {m_slate.take}}.toBytes(),
                                OscMessage{u"/SlateDescription"_s, {m_slate.notes}}.toBytes()};
        for (const Endpoint& target : m_targets)
            messages += OscMessage{u"/OSCAddSendTarget"_s, {target.address.toString(), qint32(target.port)}}.toBytes();
        return messages;
    }

    QList<Datagram> confirm(const Receipt& receipt, const Endpoint& asker) const override
    {
        // The third argument is the path of a movie.
        return toTargets(receipt.kind == Cue::Kind::Start
                             ? OscMessage{u"/RecordStartConfirm"_s, {receipt.timecode}}
                             : OscMessage{u"/RecordStopConfirm"_s, {receipt.timecode, receipt.fileName, QString()}},
                         asker);
    }

private:
    std::optional<Cue> cueIn(const OscMessage& message)
    {
        if (message.address == u"/RecordStop")
            return Cue{.kind = Cue::Kind::Stop};
        if (message.address == u"/RecordCancel")
            return Cue{.kind = Cue::Kind::Stop, .cancellation = u"Cancelled by its sender"_s};
        if (message.address != u"/RecordStart")
            return std::nullopt;
        const int take = wholeNumberIn(message, 1, highestTake);
        return Cue{.slate = {.scene = message.text(0).isEmpty() ? m_slate.scene : message.text(0),
                             .take = take > 0 ? take : m_slate.take,
                             .notes = message.text(2).isEmpty() ? m_slate.notes : message.text(2)}};
    }

    /// Returns its answer, if it has one.
    std::optional<OscMessage> obey(const OscMessage& message, const Endpoint& asker, Reading& reading)
    {
        const QString& address = message.address;
        // Switchboard drops a device that has not named its battery's level for 11 s.
        if (address == u"/BatteryQuery")
            return OscMessage{u"/Battery"_s, {1.0}};
        if (address == u"/ThermalsQuery")
            return OscMessage{u"/Thermals"_s, {0}};
        // The last step of its connecting. Its handlers fail on any argument that they do not expect.
        if (address == u"/ARSessionStart")
            reading.isGreeting = true;
        if (address == u"/ARSessionStart" || address == u"/ARSessionStop")
            return OscMessage{address + u"Confirm"_s};
        if (address == u"/Slate") {
            m_slate.scene = message.text(0);
            return OscMessage{u"/SlateConfirm"_s, {m_slate.scene}};
        }
        if (address == u"/Take") {
            m_slate.take = wholeNumberIn(message, 0, highestTake);
            return OscMessage{u"/TakeConfirm"_s, {m_slate.take}};
        }
        if (address == u"/SlateDescription")
            m_slate.notes = message.text(0);
        if (address == u"/OSCSetSendTarget" || address == u"/OSCAddSendTarget")
            return takeTarget(message, asker, reading);
        return std::nullopt;
    }

    std::optional<OscMessage> takeTarget(const OscMessage& message, const Endpoint& asker, Reading& reading)
    {
        const QString& address = message.address;
        Endpoint target{QHostAddress(message.text(0)), quint16(wholeNumberIn(message, 1, 65535))};
        // Switchboard names the address that it listens on.
        if (target.address == QHostAddress::AnyIPv4)
            target.address = asker.address;
        if (target.address.isLoopback() && !asker.address.isLoopback() && !asker.address.isNull()) {
            reading.warning = Tr::tr("%1 wants its answers at %2, so it gets none from another machine; set its own "
                                     "address in its settings")
                                  .arg(asker.address.toString(), target.address.toString());
        }
        if (target.address.isNull() || target.address.isBroadcast() || target.address.isMulticast() || target.port == 0)
            return std::nullopt;
        constexpr qsizetype mostTargets = 4;
        m_targets.removeAll(target);
        m_targets = m_targets.last(address == u"/OSCSetSendTarget" ? 0 : std::min(m_targets.size(), mostTargets - 1));
        m_targets.append(target);
        return OscMessage{address + u"Confirm"_s};
    }

    /// Until a target is set, answers go back to where the message came from.
    QList<Datagram> toTargets(const OscMessage& message, const Endpoint& asker) const
    {
        QList<Datagram> datagrams;
        for (const Endpoint& target : m_targets.isEmpty() ? QList{asker} : m_targets) {
            if (target.port != 0)
                datagrams.append({target, message.toBytes()});
        }
        return datagrams;
    }

    Slate m_slate;
    QList<Endpoint> m_targets;
};

class OscWriter : public CueWriter
{
public:
    QByteArrayList write(const Cue& cue, const Endpoint& own) override
    {
        if (cue.kind == Cue::Kind::Stop)
            return {OscMessage{u"/RecordStop"_s}.toBytes()};
        const qint32 take = std::max(cue.slate.take, 1);
        return {OscMessage{u"/OSCSetSendTarget"_s, {own.address.toString(), qint32(own.port)}}.toBytes(),
                OscMessage{u"/Slate"_s, {cue.slate.scene}}.toBytes(), OscMessage{u"/Take"_s, {take}}.toBytes(),
                OscMessage{u"/RecordStart"_s, {cue.slate.scene, take}}.toBytes()};
    }

    bool expectsConfirmation() const override { return true; }

    Result<bool> confirms(const QByteArray& answer, Cue::Kind kind) const override
    {
        const QList<OscMessage> messages = OscMessage::parse(answer).value_or(QList<OscMessage>());
        return std::ranges::count(messages,
                                  kind == Cue::Kind::Start ? u"/RecordStartConfirm"_s : u"/RecordStopConfirm"_s,
                                  &OscMessage::address) > 0;
    }
};

} // namespace

std::unique_ptr<CueReader> makeReader()
{
    return std::make_unique<OscReader>();
}

std::unique_ptr<CueWriter> makeWriter()
{
    return std::make_unique<OscWriter>();
}

} // namespace takeline::switchboard
