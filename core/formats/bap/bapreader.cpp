// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/bap/bap.h"
#include "core/formats/bap/humanoid.h"
#include "core/formats/textreader.h"

namespace takeline::bap {

namespace {

// With the 110 extensions.
constexpr size_t mostParameters = 296;

struct BapHeader {
    double version = 0;
    double rate = missing;
    double frames = 0;

    /// "version name rate frames"
    static Result<BapHeader> read(TextScanner& text)
    {
        const Result<double> version = text.nextLine() ? text.number() : text.expected(Tr::tr("a version"));
        if (!version)
            return fail(version);
        text.takeNameBefore(2);
        std::vector<double> numbers;
        if (!text.numbers(numbers) || numbers.size() != 2)
            return text.error(Tr::tr("expected a version, a name, a rate and a number of frames"));
        return BapHeader{*version, numbers[0], numbers[1]};
    }
};

bool isMask(const std::vector<double>& flags)
{
    return std::ranges::all_of(flags, [](double flag) { return flag == 0 || flag == 1; });
}

class BapReader : private TextReader
{
public:
    explicit BapReader(QByteArrayView bytes) : TextReader(bytes, '#') {}

    Result<Clip> read()
    {
        const Result<BapHeader> header = BapHeader::read(m_text);
        if (!header)
            return fail(header);
        setRate(header->rate);
        m_declaredFrames = header->frames;
        describe(header->version);
        while (m_text.nextLine()) {
            if (const Result<> done = frame(); !done) {
                if (frames() == 0 || !m_text.isLastLine())
                    return fail(done);
                warn(m_text.located(Tr::tr("the last frame is cut short and was left out.")));
            }
        }
        return finish();
    }

private:
    void describe(double version)
    {
        for (const Joint& joint : m_body.joints)
            std::ignore = addJoint(joint);
        for (const Parameter& parameter : m_body.parameters)
            layout().channels.append(
                {parameter.name, isAngle(parameter.dof) ? u"deg"_s : u"mm"_s, layout().takeColumns(1)});
        m_latest.resize(m_body.parameters.size(), missing);
        m_clip.convention = {LengthUnit::Millimetre, Axis::Y};
        m_clip.unitIsGuessed = true;
        warn(Tr::tr("BAP holds no skeleton. This one is approximate: a default H-Anim body, with assumed axes. The "
                    "channels hold the file's own parameters."));
        if (version == 3.2) {
            m_degreesPerUnit = 1 / 555.0;
            warn(Tr::tr("Version 3.2 is read as VREng reads it, at 555 units a degree."));
        }
    }

    Result<> frame()
    {
        if (Result<> parsed = m_text.numbers(m_mask); !parsed)
            return parsed;
        if (!isMask(m_mask) || m_mask.size() > mostParameters || m_mask.size() != m_maskSize.value_or(m_mask.size()))
            return m_text.error(
                Tr::tr("expected a mask: the same number of 0s and 1s in every frame, %1 at most").arg(mostParameters));
        m_maskSize = m_mask.size();
        if (!m_text.nextLine())
            return m_text.expected(Tr::tr("the values of the frame"));
        if (Result<> parsed = m_text.numbers(m_values); !parsed)
            return parsed;
        const qsizetype wanted = 1 + std::ranges::count(m_mask, 1);
        if (std::ssize(m_values) != wanted || mayHaveLostDigits())
            return m_text.error(Tr::tr("the row has %1 numbers instead of %2").arg(m_values.size()).arg(wanted));
        noteFrameNumber(m_values[0]);
        while (m_latest.size() < m_mask.size()) {
            m_latest.push_back(missing);
            const QString name = u"extension_%1"_s.arg(m_latest.size() - m_body.parameters.size());
            layout().channels.append({.name = name, .column = layout().takeColumns(1)});
        }
        // A parameter that is left out keeps its value.
        for (size_t index = 0, next = 1; index < m_mask.size(); ++index) {
            if (m_mask[index] == 1)
                m_latest[index] = m_values[next++];
        }
        return rowAt(frames()).map([&](Table::EditableRow row) { store(row); });
    }

    void store(Table::EditableRow row)
    {
        for (qsizetype index = 0; index < std::ssize(m_latest); ++index) {
            const Column column = layout().channels.at(index).column;
            if (index >= m_body.parameters.size()) {
                row.set(column, m_latest[index]);
                continue;
            }
            const auto& [name, jointIndex, dof] = m_body.parameters[index];
            const Joint& joint = layout().joints.at(jointIndex);
            const double value = m_latest[index] * (isAngle(dof) ? m_degreesPerUnit : 1);
            row.set(column, value);
            const double rest = isAngle(dof) ? 0 : joint.offset[indexOf(axisOf(dof))];
            row.set(joint.firstColumn + joint.dofs.indexOf(dof), rest + (isMissing(value) ? 0 : value));
        }
    }

    const Humanoid& m_body = Humanoid::standard();
    double m_degreesPerUnit = glm::degrees(1e-5);
    std::optional<size_t> m_maskSize;
    std::vector<double> m_mask;
    std::vector<double> m_values;
    std::vector<double> m_latest;
};

} // namespace

bool recognises(QByteArrayView start)
{
    constexpr size_t shortestKnownMask = 100;
    TextScanner text(start, '#');
    std::vector<double> mask;
    return BapHeader::read(text) && text.nextLine() && text.numbers(mask) && mask.size() >= shortestKnownMask &&
           isMask(mask);
}

Result<Clip> read(const ReadJob& job)
{
    return BapReader(job.bytes).read();
}

} // namespace takeline::bap
