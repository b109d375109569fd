// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/xsens/character.h"

namespace takeline::xsens {

/// Which character each ID of one sender means. MVN renumbers characters while it streams and does not announce
/// it, so the roster watches names, shapes and places to keep one performer's motion out of another's.
class Roster
{
public:
    explicit Roster(QString host) : m_host(std::move(host)) {}

    Character* find(CharacterId id);
    Character& at(CharacterId id);
    Character& forPose(CharacterId id, quint32 counter, const WirePose& pose);
    void addNotes(CharacterId id, const Notes& notes);

    qsizetype size() const { return std::ssize(m_members); }
    bool hasMotion() const;
    /// Each message carries the ID that its character has now.
    QList<Message> context() const;

private:
    struct Sighting {
        quint32 counter = 0;
        int objects = 0;
        Vec3 place;
        double thigh = 0;
    };

    struct Member {
        Character character;
        std::optional<Sighting> last;
        /// A leap means something only after a short step.
        double lastStep = missing;
        bool leaptSinceNamed = false;
        /// What came after its last pose, and so may already be about the ID's next owner.
        Notes sinceLastPose;
        std::optional<Notes> notesAtLastPose;
    };

    Member& memberAt(CharacterId id);
    void displace(CharacterId id);
    Member& replace(CharacterId id);
    bool reclaim(CharacterId id, const Sighting& sighting, double within, bool fromOtherIds);

    QString m_host;
    std::map<CharacterId, Member> m_members;
    /// Those whose ID was taken. In a swap, they turn up under another one.
    std::deque<Member> m_displaced;
    std::map<CharacterId, int> m_generations;
};

} // namespace takeline::xsens
