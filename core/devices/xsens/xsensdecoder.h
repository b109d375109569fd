// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/xsens/roster.h"

namespace takeline::xsens {

class XsensDecoder : public Decoder
{
public:
    explicit XsensDecoder(const Settings& settings) : m_settings(settings) {}

    Result<Decoded> decode(const Message& message, MotionSink& sink) override;
    QList<Message> context() const override;
    QString nameOfType(int type) const override;
    Remarks remarks() const override;

private:
    struct Sender {
        QString host;
        Roster roster;
        /// Tags that belong to no character.
        Character tags;
        PartJoiner parts;
        Nanoseconds lastHeard{0};
        /// Where its bodies show an unusual unit, its objects have that too. The pose that showed it is context.
        std::map<Type, std::pair<LengthUnit, Message>> unusualUnits;
    };

    Result<> decodePacket(const Packet& packet, const Message& message, MotionSink& sink);
    Result<Sender*> senderOf(const Message& message, CharacterId id);
    Result<> decodeMotion(const Packet& packet, const Message& message, Sender& sender, MotionSink& sink);
    Result<WirePose> readPoseOf(Sender& sender, const Packet& packet, const Message& message) const;
    Result<> readMarkers(const Packet& packet, Character& character);
    void lendNotes(const QString& host, CharacterId id);

    Settings m_settings;
    std::map<QString, Sender> m_senders;
    std::vector<Cell> m_cells;
};

} // namespace takeline::xsens
