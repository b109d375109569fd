// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/formats/bap/bap.h"
#include "core/formats/bap/framereader.h"

namespace takeline::bap {

namespace {

constexpr size_t faceParameters = 68;

/// The standard's names in its order, each run with its unit: a 1024th of the distance from mouth to nose, of the
/// mouth's width, of an iris, of that between the eyes, or of that from the eyes to the nose.
constexpr std::pair<const char*, const char*> faceNames[] = {
    {"", "viseme expression"},
    {"MNS", "open_jaw lower_t_midlip raise_b_midlip"},
    {"MW", "stretch_l_cornerlip stretch_r_cornerlip"},
    {"MNS",
     "lower_t_lip_lm lower_t_lip_rm raise_b_lip_lm raise_b_lip_rm raise_l_cornerlip raise_r_cornerlip thrust_jaw"},
    {"MW", "shift_jaw"},
    {"MNS", "push_b_lip push_t_lip depress_chin"},
    {"IRISD", "close_t_l_eyelid close_t_r_eyelid close_b_l_eyelid close_b_r_eyelid"},
    {"deg", "yaw_l_eyeball yaw_r_eyeball pitch_l_eyeball pitch_r_eyeball"},
    {"ES", "thrust_l_eyeball thrust_r_eyeball"},
    {"IRISD", "dilate_l_pupil dilate_r_pupil"},
    {"ENS",
     "raise_l_i_eyebrow raise_r_i_eyebrow raise_l_m_eyebrow raise_r_m_eyebrow raise_l_o_eyebrow raise_r_o_eyebrow"},
    {"ES", "squeeze_l_eyebrow squeeze_r_eyebrow puff_l_cheek puff_r_cheek"},
    {"ENS", "lift_l_cheek lift_r_cheek"},
    {"MW", "shift_tongue_tip"},
    {"MNS", "raise_tongue_tip"},
    {"MW", "thrust_tongue_tip"},
    {"MNS", "raise_tongue"},
    {"deg", "tongue_roll head_pitch head_yaw head_roll"},
    {"MNS", "lower_t_midlip_o raise_b_midlip_o"},
    {"MW", "stretch_l_cornerlip_o stretch_r_cornerlip_o"},
    {"MNS",
     "lower_t_lip_lm_o lower_t_lip_rm_o raise_b_lip_lm_o raise_b_lip_rm_o raise_l_cornerlip_o raise_r_cornerlip_o"},
    {"ENS", "stretch_l_nose stretch_r_nose raise_nose bend_nose raise_l_ear raise_r_ear pull_l_ear pull_r_ear"}};

class FapReader : public FrameReader
{
public:
    using FrameReader::FrameReader;

private:
    void describe(double /*version*/) override
    {
        for (const auto& [unit, names] : faceNames) {
            for (const QString& name : QString::fromLatin1(names).split(u' '))
                addChannel(name, QString::fromLatin1(unit));
        }
    }

    void addChannel(const QString& name, const QString& unit)
    {
        layout().channels.append(
            {.name = name, .unit = unit, .column = layout().takeColumns(1), .isStepwise = unit.isEmpty()});
        m_latest.push_back(missing);
    }

    /// A viseme has up to four numbers and an expression up to six, which only the length of the row tells.
    Result<> take(std::span<const double> values) override
    {
        if (m_mask.size() != faceParameters)
            return m_text.error(
                Tr::tr("a face's mask has %1 flags, and this one has %2").arg(faceParameters).arg(m_mask.size()));
        const qsizetype surplus = std::ssize(values) - std::ranges::count(m_mask, 1);
        const bool hasBoth = m_mask[0] == 1 && m_mask[1] == 1;
        std::array<qsizetype, 2> further{};
        if (hasBoth && (surplus == 5 || surplus == 8))
            further = {surplus == 8 ? 3 : 2, surplus == 8 ? 5 : 3};
        else if (!hasBoth && surplus > 0 && surplus <= 3 * m_mask[0] + 5 * m_mask[1])
            further[m_mask[0] == 1 ? 0 : 1] = surplus;
        std::vector<double> plain(values.begin(), values.end());
        for (size_t which = 0; which < further.size(); ++which) {
            const auto first = plain.begin() + (further[which] > 0 ? 1 + (which == 1 && hasBoth ? 1 : 0) : 0);
            for (qsizetype index = 0; index < further[which]; ++index)
                setFurther(u"%1_%2"_s.arg(layout().channels.at(which).name).arg(index + 2), first[index]);
            plain.erase(first, first + further[which]);
        }
        return FrameReader::take(plain);
    }

    void setFurther(const QString& name, double value)
    {
        const qsizetype index = namesOf(layout().channels).indexOf(name);
        if (index < 0)
            addChannel(name, {});
        (index < 0 ? m_latest.back() : m_latest[index]) = value;
    }

    void store(Table::EditableRow row) override
    {
        for (const Channel& channel : std::as_const(layout().channels))
            row.set(channel.column, m_latest[channel.column] * (channel.unit == u"deg" ? glm::degrees(1e-5) : 1));
    }
};

} // namespace

bool recognisesFap(QByteArrayView start)
{
    return FrameReader::maskSizeOf(start) == faceParameters;
}

Result<Clip> readFap(const ReadJob& job)
{
    return FapReader(job.bytes).read();
}

} // namespace takeline::bap
