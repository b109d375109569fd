// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/clip.h"

#include "core/base/names.h"

namespace takeline {

EulerOrder Joint::eulerOrder() const
{
    EulerOrder order = orderZXY;
    auto settled = order.begin();
    for (const Dof dof : dofs) {
        const auto found = isAngle(dof) ? std::find(settled, order.end(), axisOf(dof)) : order.end();
        if (found != order.end())
            std::rotate(settled++, found, found + 1);
    }
    return order;
}

QString Subject::summary() const
{
    return Tr::tr("%1: %n frame(s) at %2 Hz; %3, %4, %5", nullptr, int(frames()))
        .arg(name, QString::number(timing().rate), Tr::tr("%n joint(s)", nullptr, layout.joints.size()),
             Tr::tr("%n marker(s)", nullptr, layout.markers.size()),
             Tr::tr("%n channel(s)", nullptr, layout.channels.size()));
}

float Subject::valueAt(const Channel& channel, Frame frame) const
{
    const Track& track = tracks[channel.track];
    const Frame row = channel.track == 0 ? frame : std::llround(track.timing.frameAt(timing().timeOf(frame)));
    return track.table.row(row)[channel.column];
}

QString Event::text() const
{
    const QString what = (context + u' ' + label).trimmed();
    return subject.isEmpty() ? what : u"%1: %2"_s.arg(subject, what);
}

Seconds Clip::end() const
{
    Seconds last{0};
    for (const Subject& subject : subjects)
        last = std::max(last, subject.tracks.first().end());
    return last;
}

std::vector<double> Clip::readingsOf(const ForcePlate& plate, Seconds time) const
{
    std::vector<double> values(plate.channels.size(), missing);
    for (const Subject& subject : subjects) {
        for (const Channel& channel : subject.layout.channels) {
            const Track& track = subject.tracks[channel.track];
            for (qsizetype index = 0; index < plate.channels.size(); ++index) {
                if (plate.channels[index] == channel.placeInFile)
                    values[index] = track.table.row(std::llround(track.timing.frameAt(time)))[channel.column];
            }
        }
    }
    return values;
}

ForcePlate::Reaction Clip::reactionOf(const ForcePlate& plate, Seconds time) const
{
    return plate.reactionFrom(readingsOf(plate, time));
}

void Clip::settleMomentUnits()
{
    constexpr Frame mostLooks = 500;
    for (ForcePlate& plate : forcePlates) {
        const Subject& subject = *longest();
        plate.momentScale = plate.momentLabel ? metresIn(*plate.momentLabel) / convention.metres() : 1;
        ForcePlate::Reaction heaviest{.force = Vec3(0)};
        for (Frame frame = 0; plate.momentScale != 1 && frame < subject.frames();
             frame += subject.frames() / mostLooks + 1) {
            const ForcePlate::Reaction reaction = reactionOf(plate, subject.timing().timeOf(frame));
            if (glm::length(reaction.force) > glm::length(heaviest.force))
                heaviest = reaction;
        }
        if (!(glm::distance(heaviest.centreOfPressure, plate.centre()) <
              glm::distance(plate.corners[0], plate.corners[2])))
            plate.momentScale = 1;
    }
}

Result<QList<Subject>> Clip::subjectsNamed(const QString& name) const
{
    if (name.isEmpty())
        return subjects;
    if (const auto found = std::ranges::find(subjects, name, &Subject::name); found != subjects.end())
        return QList<Subject>{*found};
    return fail(
        Tr::tr("there is no subject named \"%1\"; the subjects are: %2").arg(name, namesOf(subjects).join(u", "_s)));
}

void Clip::retime(Seconds origin, double pace)
{
    for (Subject& subject : subjects) {
        for (Track& track : subject.tracks) {
            Timing& timing = track.timing;
            timing.start = (timing.start - origin) / pace;
            timing.pace = timing.stamps.isEmpty() ? timing.pace / pace : 1;
            for (Seconds& stamp : timing.stamps)
                stamp /= pace;
        }
    }
    for (Event& event : events)
        event.time = (event.time - origin) / pace;
    if (timecode)
        timecode->timeOfDay += origin;
}

std::optional<qsizetype> wearerOf(const QList<Subject>& subjects, qsizetype tracker)
{
    const Layout& worn = subjects[tracker].layout;
    std::optional<qsizetype> wearer;
    for (qsizetype index = 0; worn.isWornTracker() && index < subjects.size(); ++index) {
        const Layout& body = subjects[index].layout;
        if (body.outfit == worn.outfit && !body.isWornTracker() && (index < tracker || !wearer))
            wearer = index;
    }
    return wearer;
}

const Subject* Clip::longest() const
{
    const auto found =
        std::ranges::max_element(subjects, {}, [](const Subject& each) { return each.frames() / each.timing().rate; });
    return found == subjects.end() ? nullptr : &*found;
}

} // namespace takeline
