// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/zign/zigndecoder.h"

namespace takeline::zign {

namespace {

enum Type { WithData, Empty };

// In metres. No face fits in a ball this small.
constexpr double offsetsWithin = 0.02;
// A little over a full turn.
constexpr double mostRadians = 7;

} // namespace

Result<Decoded> ZignDecoder::decode(const Message& message, MotionSink& sink)
{
    Result<WireFrame> frame = WireFrame::read(message.bytes, QSysInfo::LittleEndian);
    if (!frame)
        return fail(frame);
    const Result<Sender*> found = m_senders.of(message, m_settings);
    if (!found)
        return fail(found);
    Sender& sender = **found;
    m_byteOrder = m_settings.byteOrder.value_or(sender.detector.detect(message.bytes));
    if (m_byteOrder == QSysInfo::BigEndian)
        frame = WireFrame::read(message.bytes, QSysInfo::BigEndian);

    if (sender.face.isOutgrownBy(*frame)) {
        sender.face.info()->hasLeft = true;
        sender.face = FaceLayout(m_settings);
        sender.introductions.clear();
    }
    const Column width = sender.face.info()->layout.width;
    const Result<> learnt = sender.face.learn(*frame);
    sender.latest = message;
    if (sender.face.info()->layout.width > width)
        sender.introductions.append(*std::exchange(sender.latest, std::nullopt));

    m_cells.clear();
    sender.face.addCells(*frame, m_cells);
    if (sender.face.info()->layout.width > 0) {
        sink.add({.subject = sender.face.info(),
                  .arrival = message.arrival,
                  .sender = message.sender,
                  .time = frame->time,
                  .cells = m_cells});
    }

    if (!frame->markers.isEmpty())
        m_latestMarkers = frame->markers;
    for (const Item& marker : std::as_const(frame->markers))
        m_furthestMarker = std::max(m_furthestMarker, glm::length(marker.values));
    for (const auto& [id, angles] : std::as_const(frame->bones))
        m_largestAngle = std::max({m_largestAngle, std::abs(angles.x), std::abs(angles.y), std::abs(angles.z)});
    if (!learnt)
        return fail(learnt);
    return Decoded{m_cells.empty() ? Empty : WithData};
}

QList<Message> ZignDecoder::context() const
{
    QList<Message> messages;
    for (const auto& [name, entry] : m_senders.all()) {
        const Sender& sender = entry.state;
        messages += sender.latest ? sender.introductions + QList{*sender.latest} : sender.introductions;
    }
    return messages;
}

QString ZignDecoder::nameOfType(int type) const
{
    return type == Empty ? u"empty-frame"_s : u"frame"_s;
}

Fact ZignDecoder::unitDoubt() const
{
    for (const Item& left : m_latestMarkers) {
        const Feature feature = Feature::of(left.id);
        const auto right = std::ranges::find(m_latestMarkers, feature.partner, &Item::id);
        if (feature.partner.isEmpty() || right == m_latestMarkers.end())
            continue;
        const double apart = glm::distance(left.values, right->values);
        const auto misfitOf = [&](LengthUnit unit) {
            return std::abs(std::log(apart * metresIn(unit) / (2 * feature.place.x)));
        };
        constexpr std::array units{LengthUnit::Millimetre, LengthUnit::Centimetre, LengthUnit::Metre, LengthUnit::Inch};
        const LengthUnit best = *std::ranges::min_element(units, {}, misfitOf);
        // Faces differ by less than a third.
        if (best == m_settings.unit || misfitOf(best) > 0.3)
            return {};
        return FACT("zign-unit", "Face: %1 and its partner are %2 apart, which suggests unit=%3 and not %4.")
            .arg(feature.name, QString::number(apart, 'g', 3), symbolOf(best), symbolOf(m_settings.unit));
    }
    return {};
}

Remarks ZignDecoder::remarks() const
{
    Remarks remarks{.whyNoMotion = Tr::tr("frames arrive with no markers or bones: start tracking in Zign Track"),
                    .whyGarbled = Tr::tr("bytes arrive but none parse: check that this port is Zign Track Pro's")};
    if (m_byteOrder)
        remarks.facts.append(m_byteOrder == QSysInfo::BigEndian ? Tr::tr("big-endian") : Tr::tr("little-endian"));
    if (const Fact doubt = unitDoubt(); !doubt.isEmpty()) {
        remarks.doubts.append(doubt);
    } else if (m_latestMarkers.size() >= 3 && m_furthestMarker * metresIn(m_settings.unit) < offsetsWithin) {
        remarks.doubts.append(
            FACT("zign-offsets",
                 "Face: all markers are near zero. They may be offsets from a rest pose, or in a larger unit than %1.")
                .arg(symbolOf(m_settings.unit)));
    }
    if (m_settings.degreesPerUnit != 1 && m_largestAngle > mostRadians) {
        remarks.doubts.append(
            FACT("zign-angle-unit", "Face: an angle of %1 is too large for radians, which suggests angle-unit=deg.")
                .arg(m_largestAngle));
    }
    return remarks;
}

} // namespace takeline::zign
