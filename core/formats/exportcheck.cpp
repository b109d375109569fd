// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/exportcheck.h"

#include "core/formats/csv/csv.h"
#include "core/motion/pose.h"

namespace takeline {

namespace {

// Far above the rounding of any format, and far below what anyone can see.
constexpr double positionTolerance = 2e-4;
constexpr double rotationTolerance = 1e-3;
constexpr double relativeTolerance = 1e-5;

enum class ItemKind { Joint, Marker, Channel };

struct Item {
    qsizetype subject = 0;
    ItemKind kind = ItemKind::Joint;
    qsizetype index = 0;
    QString name;
};

/// Formats replace and add punctuation in names.
QString plainKey(QString name)
{
    const auto end = std::remove_if(name.begin(), name.end(), [](QChar each) { return !each.isLetterOrNumber(); });
    return name.first(end - name.begin()).toCaseFolded();
}

/// The joints, markers and channels of a clip, frame by frame.
class Values
{
public:
    struct Value {
        Vec3 position = missingPosition;
        std::optional<Quat> rotation;
    };

    explicit Values(const Clip& clip) : m_clip(clip), m_poses(clip.subjects.size())
    {
        for (qsizetype subject = 0; subject < clip.subjects.size(); ++subject) {
            const auto add = [&](const auto& list, ItemKind kind) {
                for (qsizetype index = 0; index < list.size(); ++index)
                    items.append({subject, kind, index, list[index].name});
            };
            add(clip.subjects[subject].layout.joints, ItemKind::Joint);
            add(clip.subjects[subject].layout.markers, ItemKind::Marker);
            add(clip.subjects[subject].layout.channels, ItemKind::Channel);
        }
    }

    void goTo(Frame frame)
    {
        m_frame = frame;
        for (size_t index = 0; index < m_poses.size(); ++index) {
            const Subject& subject = m_clip.subjects[index];
            evaluate(subject.layout, subject.table().row(frame), m_clip.toInner(), m_poses[index]);
        }
    }

    /// A format with a tree fills a gap, and so moves all that hangs below it.
    void spreadGaps()
    {
        for (size_t subject = 0; subject < m_poses.size(); ++subject) {
            std::vector<Transform>& joints = m_poses[subject].joints;
            for (size_t index = 0; index < joints.size(); ++index) {
                const JointIndex parent = m_clip.subjects[subject].layout.joints[index].parent;
                if (isMissing(joints[index].rotation.w) || (parent != noParent && isMissing(joints[parent].position)))
                    joints[index].position = missingPosition;
            }
        }
    }

    Value of(const Item& item) const
    {
        const Pose& pose = m_poses[item.subject];
        if (item.kind == ItemKind::Joint)
            return {pose.joints[item.index].position, pose.joints[item.index].rotation};
        if (item.kind == ItemKind::Marker)
            return {pose.markers[item.index]};
        const Subject& subject = m_clip.subjects[item.subject];
        return {{subject.valueAt(subject.layout.channels[item.index], m_frame), 0, 0}};
    }

    QList<Item> items;

private:
    const Clip& m_clip;
    std::vector<Pose> m_poses;
    Frame m_frame = 0;
};

bool agree(const Values::Value& wanted, const Values::Value& got, bool fillsGaps)
{
    if (isMissing(wanted.position))
        return fillsGaps || isMissing(got.position);
    if (!(glm::distance(wanted.position, got.position) <=
          positionTolerance + relativeTolerance * glm::length(wanted.position)))
        return false;
    if (!wanted.rotation || !got.rotation || isMissing(wanted.rotation->w))
        return true;
    const Quat turn = glm::conjugate(*wanted.rotation) * *got.rotation;
    return 2 * glm::length(Vec3(turn.x, turn.y, turn.z)) <= rotationTolerance;
}

/// An item of the clip, and those of the file that can still be it.
struct Match {
    Item item;
    std::vector<const Item*> candidates;
    /// Against the rotations of a file that also has the joint as a point.
    bool isOfPose = false;
};

std::vector<Match> matchesOf(const Clip& clip, const Values& wanted, const Values& got, const Format& format)
{
    const auto isChannel = [](const Item& item) { return item.kind == ItemKind::Channel; };
    const bool hasChannels = std::ranges::any_of(got.items, isChannel);
    QHash<std::pair<bool, QString>, std::vector<const Item*>> named;
    for (const Item& item : got.items)
        named[{isChannel(item), plainKey(item.name)}].push_back(&item);
    QSet<std::pair<bool, QString>> used;
    std::vector<Match> matches;
    for (const Item& item : wanted.items) {
        const Subject& subject = clip.subjects[item.subject];
        // What the format cannot hold, the export has warned of.
        if (isChannel(item) ? !hasChannels
                            : item.kind == ItemKind::Marker && format.holdsSkeleton && !subject.layout.joints.isEmpty())
            continue;
        const std::pair key(isChannel(item), plainKey(clip.subjects.size() > 1 ? subject.name + item.name : item.name));
        Match& match = matches.emplace_back(Match{item, named.value(key)});
        // A name that had to be numbered or cut is found by its values.
        if (match.candidates.empty() || used.contains(key) || named.contains({key.first, key.second + u'2'})) {
            match.candidates.clear();
            for (const Item& each : got.items) {
                const bool isLikely = !named.contains(key) || plainKey(each.name).startsWith(key.second);
                if (isChannel(each) == isChannel(item) && isLikely)
                    match.candidates.push_back(&each);
            }
        }
        used.insert(key);
        const auto isPose = [](const Item* each) { return each->kind == ItemKind::Joint; };
        if (format.holdsSkeleton || std::ranges::all_of(match.candidates, isPose))
            continue;
        Match pose{item, match.candidates, true};
        std::erase_if(pose.candidates, std::not_fn(isPose));
        std::erase_if(match.candidates, isPose);
        if (item.kind == ItemKind::Joint && !pose.candidates.empty())
            matches.push_back(pose);
    }
    return matches;
}

Result<Clip> readBack(const QString& path, const Format& format)
{
    const Paging paging(keptOfCopy);
    Result<Clip> clip = format.read
                            ? readClip(path)
                            : readBytes(path).and_then([](const QByteArray& bytes) { return csv::readBack(bytes); });
    if (clip && clip->unitIsGuessed)
        clip->convention = {format.convention.unit, clip->convention.up};
    return clip;
}

} // namespace

Result<> checkExport(const Clip& clip, const QString& path, const ExportOptions& options)
{
    const Result<Clip> exported = asExported(clip, path, options);
    if (!exported)
        return fail(exported);
    const Format& format = *formatOfOutput(path).value();
    const Result<Clip> file = readBack(path, format);
    if (!file)
        return fail(file);
    const Subject& own = exported->subjects.first();
    const Subject& theirs = *file->longest();
    if (theirs.frames() != own.frames())
        return fail(FACT("read-back-frames", "%1: it reads back with %2 frames instead of %3")
                        .arg(path, QString::number(theirs.frames()), QString::number(own.frames())));
    if (format.read && std::abs(theirs.timing().rate / own.timing().rate - 1) > 1e-4)
        return fail(FACT("read-back-rate", "%1: it reads back at %2 Hz instead of %3 Hz")
                        .arg(path, QString::number(theirs.timing().rate), QString::number(own.timing().rate)));

    Values wanted(*exported);
    Values got(*file);
    std::vector<Match> matches = matchesOf(*exported, wanted, got, format);
    for (Frame frame = 0; frame < own.frames(); ++frame) {
        wanted.goTo(frame);
        got.goTo(frame);
        if (format.holdsSkeleton)
            wanted.spreadGaps();
        for (auto& [item, candidates, isOfPose] : matches) {
            const Values::Value value = wanted.of(item);
            if (isOfPose && isMissing(value.rotation.value()))
                continue;
            std::erase_if(candidates,
                          [&](const Item* each) { return !agree(value, got.of(*each), format.holdsSkeleton); });
            if (candidates.empty())
                return fail(FACT("read-back-differs", "%1: %2 differs from the take at frame %3")
                                .arg(path, item.name, QString::number(frame)));
        }
    }
    return {};
}

} // namespace takeline
