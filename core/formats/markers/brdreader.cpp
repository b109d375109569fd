// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/markers/markers.h"
#include "core/formats/textreader.h"

#include <map>

namespace takeline::markers {

namespace {

struct BrdLine {
    double sample = 0;
    double sensor = 0;
    Vec3 position = Vec3(0);
    std::array<double, 4> quaternion{};
    /// Whole seconds, and then microseconds.
    std::vector<double> stamp;

    static Result<BrdLine> read(TextScanner& text)
    {
        BrdLine line;
        Result<> done;
        const auto take = [&](std::initializer_list<double*> targets) {
            for (double* target : targets)
                done = done.and_then([&] { return text.number().map([&](double value) { *target = value; }); });
        };
        const auto expect = [&](const char* letter) {
            if (done && !text.accept(letter))
                done = text.expected(QString::fromLatin1(letter));
        };
        take({&line.sample, &line.sensor});
        expect("P");
        take({&line.position.x, &line.position.y, &line.position.z});
        expect("Q");
        for (double& component : line.quaternion)
            take({&component});
        done = done.and_then([&] { return text.numbers(line.stamp); });
        if (done && !line.stamp.empty() && line.stamp.size() != 2)
            return text.error(Tr::tr("a time stamp is two numbers: seconds and microseconds"));
        return done.map([&] { return line; });
    }
};

class BrdReader : private TextReader
{
public:
    explicit BrdReader(const ReadJob& job) : TextReader(job.bytes), m_scalarIsLast(job.hints.scalarIsLast) {}

    Result<Clip> read()
    {
        layout().space = JointSpace::Global;
        while (m_text.nextLine()) {
            const Result<BrdLine> line = BrdLine::read(m_text);
            const bool lostStamp = line && line->stamp.empty() && !m_clocks.empty() && m_text.stopsInLine();
            if (frames() > 0 && m_text.isLastLine() && (!line || lostStamp))
                leaveOutLastRow();
            else if (const Result<> done = line.and_then([&](const BrdLine& each) { return store(each); }); !done)
                return fail(done);
        }
        if (frames() == 0)
            return m_text.expected(Tr::tr("a sample"));
        settleRate();
        m_clip.convention = {LengthUnit::Inch, Axis::Y};
        m_clip.unitIsGuessed = m_clip.upIsGuessed = true;
        return finish();
    }

private:
    struct Stamp {
        Frame sample = 0;
        Seconds time{0};
    };

    Result<> store(const BrdLine& line)
    {
        const auto isIndex = [](double value, double end) {
            return value >= 0 && value < end && value == std::floor(value);
        };
        if (!isIndex(line.sample, maxFrames) || !isIndex(line.sensor, maxJoints)) {
            return m_text.error(Tr::tr("sample and sensor must be whole numbers from 0, below the limits of %1 and %2")
                                    .arg(maxFrames)
                                    .arg(maxJoints));
        }
        const auto sensor = static_cast<JointIndex>(line.sensor);
        while (layout().joints.size() <= sensor)
            std::ignore = addJoint({.name = u"Sensor%1"_s.arg(layout().joints.size()), .dofs = freeDofs});
        Result<Table::EditableRow> row = rowAt(static_cast<Frame>(line.sample));
        if (!row)
            return fail(row);
        const auto& [first, second, third, fourth] = line.quaternion;
        const Quat rotation = m_scalarIsLast ? Quat(fourth, first, second, third) : Quat(first, second, third, fourth);
        row->set(sensor * freeColumns, line.position);
        row->set(sensor * freeColumns + 3, rotation / glm::length(rotation));
        // The last line of a file that was cut off may have lost digits.
        if (!line.stamp.empty() && (!m_text.stopsInLine() || frames() < 3)) {
            m_clocks[sensor].push_back({static_cast<Frame>(line.sample), Seconds(line.stamp[0] + line.stamp[1] / 1e6)});
        }
        return {};
    }

    /// The sensors of one sample can have different stamps, so the one that spans most gives the rate.
    void settleRate()
    {
        const auto stepsOf = [](const auto& each) { return each.second.back().sample - each.second.front().sample; };
        const auto longest = std::ranges::max_element(m_clocks, {}, stepsOf);
        if (longest == m_clocks.end() || stepsOf(*longest) <= 0)
            return setRate(missing);
        const Stamp first = longest->second.front();
        const Seconds period = (longest->second.back().time - first.time) / double(stepsOf(*longest));
        setRate(rateOfFrameTime(period.count()));
        Seconds furthest{0};
        for (const Stamp& stamp : longest->second)
            furthest = std::max(
                furthest, std::chrono::abs(stamp.time - first.time - period * double(stamp.sample - first.sample)));
        if (furthest > period / 4)
            warn(Tr::tr("The samples are taken as evenly spaced, though their stamps are up to %1 ms off that.")
                     .arg(furthest.count() * 1000, 0, 'f', 0));
    }

    bool m_scalarIsLast;
    /// Of each sensor.
    std::map<JointIndex, std::vector<Stamp>> m_clocks;
};

} // namespace

bool recognisesBrd(QByteArrayView start)
{
    TextScanner text(start);
    return text.nextLine() && BrdLine::read(text);
}

Result<Clip> readBrd(const ReadJob& job)
{
    return BrdReader(job).read();
}

} // namespace takeline::markers
