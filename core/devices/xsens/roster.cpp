// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/xsens/roster.h"

namespace takeline::xsens {
namespace {

// Metres. Nobody's pelvis covers `leap` between two samples.
constexpr double samePlace = 0.1;
constexpr double leap = 0.25;
constexpr double leastJolt = 0.04;
constexpr double otherThigh = 0.01;
constexpr qint32 recentSamples = 64;
constexpr size_t mostDisplaced = 16;

bool differ(const QString& one, const QString& other)
{
    return !one.isEmpty() && !other.isEmpty() && one != other;
}

} // namespace

Character* Roster::find(CharacterId id)
{
    const auto found = m_members.find(id);
    return found == m_members.end() ? nullptr : &found->second.character;
}

Character& Roster::at(CharacterId id)
{
    return memberAt(id).character;
}

Roster::Member& Roster::memberAt(CharacterId id)
{
    if (const auto found = m_members.find(id); found != m_members.end())
        return found->second;
    const int number = static_cast<int>(id) + 1;
    const QString key = u"%1/%2"_s.arg(number).arg(m_generations[id]++);
    return m_members.emplace(id, Member{Character(m_host, key, number)}).first->second;
}

void Roster::displace(CharacterId id)
{
    auto node = m_members.extract(id);
    if (!node || !node.mapped().last)
        return;
    if (m_displaced.size() == mostDisplaced)
        m_displaced.pop_front();
    Member& member = m_displaced.emplace_back(std::move(node.mapped()));
    if (const std::optional<Notes> own = std::exchange(member.notesAtLastPose, std::nullopt))
        member.character.revertTo(*own);
}

Roster::Member& Roster::replace(CharacterId id)
{
    const Notes inherited = memberAt(id).sinceLastPose;
    displace(id);
    Member& member = memberAt(id);
    member.character.update(inherited);
    return member;
}

/// Gives the ID to the character who was at this very place a moment ago.
bool Roster::reclaim(CharacterId id, const Sighting& sighting, double within, bool fromOtherIds)
{
    const auto wasHere = [&](const Member& member) {
        if (!member.last)
            return false;
        const auto age = static_cast<qint32>(sighting.counter - member.last->counter);
        return age > 0 && age <= recentSamples && member.last->objects == sighting.objects &&
               glm::distance(member.last->place, sighting.place) < within &&
               std::abs(member.last->thigh - sighting.thigh) < otherThigh;
    };
    std::optional<Member> found;
    if (const auto displaced = std::ranges::find_if(m_displaced, wasHere); displaced != m_displaced.end()) {
        found = std::move(*displaced);
        m_displaced.erase(displaced);
    } else if (fromOtherIds) {
        const auto other = std::ranges::find_if(m_members, [&](const auto& each) { return wasHere(each.second); });
        if (other != m_members.end())
            found = std::move(m_members.extract(other).mapped());
    }
    if (!found)
        return false;
    displace(id);
    m_members.emplace(id, std::move(*found));
    return true;
}

Character& Roster::forPose(CharacterId id, quint32 counter, const WirePose& pose)
{
    const Sighting sighting{counter, pose.shape.objects, pose.segments.front().position, pose.thigh()};

    Member& holder = memberAt(id);
    if (const std::optional<Sighting> last = holder.last) {
        const bool renamed =
            holder.notesAtLastPose && differ(holder.notesAtLastPose->name, holder.character.notes().name);
        const double step = glm::distance(last->place, sighting.place);
        const bool leapt = (holder.lastStep < samePlace || renamed) && step > leap;
        // Objects can lie close together. A jolt is enough if it ends much nearer to another than it began.
        const double samples = std::abs(double(static_cast<qint32>(counter - last->counter)));
        const bool jolted = step > leastJolt && step > 4 * holder.lastStep * samples;
        const bool otherShape = last->objects != sighting.objects;

        const bool isOther = otherShape || (leapt && (renamed || std::abs(last->thigh - sighting.thigh) > otherThigh));
        const double within = otherShape ? samePlace : std::min(samePlace, step / 4);
        const bool reclaimed = (isOther || leapt || jolted) && reclaim(id, sighting, within, true);
        if (isOther && !reclaimed)
            replace(id);
        else if (leapt && !reclaimed)
            holder.leaptSinceNamed = true;
    } else if (holder.character.notes().name.isEmpty()) {
        // Not from another ID: every character starts at the origin, so a newcomer there proves nothing.
        reclaim(id, sighting, samePlace, false);
    }

    Member& member = memberAt(id);
    if (member.last && member.last->counter != counter)
        member.lastStep = glm::distance(member.last->place, sighting.place);
    member.last = sighting;
    if (!member.sinceLastPose.messages.empty())
        member.sinceLastPose = {};
    member.notesAtLastPose.reset();
    return member.character;
}

void Roster::addNotes(CharacterId id, const Notes& notes)
{
    Member* member = &memberAt(id);
    const Notes& held = member->character.notes();

    const auto hasName = [&](const Member& other) { return other.character.notes().name == notes.name; };
    // A new name on a body that has moved smoothly all along is a rename, unless it is somebody else's.
    if (member->character.hasMotion() && differ(held.name, notes.name) &&
        (member->leaptSinceNamed || differ(held.hardwareId, notes.hardwareId) ||
         std::ranges::any_of(m_displaced, hasName) ||
         std::ranges::any_of(m_members, [&](const auto& each) { return hasName(each.second); }))) {
        if (member->leaptSinceNamed) {
            member->character.info()->doubtThat(
                FACT("xsens-other-performer",
                     "its last frames, after a leap, may be those of %1, who was named later under the same ID.")
                    .arg(notes.name));
        }
        member = &replace(id);
    }
    if (!notes.name.isEmpty())
        member->leaptSinceNamed = false;
    if (!member->notesAtLastPose)
        member->notesAtLastPose = member->character.notes();
    // A name that was only said again belongs to the present owner.
    if (notes.name.isEmpty() || notes.name != member->character.notes().name)
        member->sinceLastPose.update(notes);
    member->character.update(notes);
}

bool Roster::hasMotion() const
{
    return std::ranges::any_of(m_members, [](const auto& each) { return each.second.character.hasMotion(); });
}

QList<Message> Roster::context() const
{
    QList<Message> messages;
    for (const auto& [id, member] : m_members) {
        for (auto [kind, message] : member.character.notes().messages) {
            message.bytes[Header::characterAt] = static_cast<char>(id);
            messages.append(message);
        }
    }
    return messages;
}

} // namespace takeline::xsens
