// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/zign/frame.h"

#include <QtEndian>

#include <bit>

namespace takeline::zign {

namespace {

constexpr QByteArrayView startTag("ZT2S");
constexpr QByteArrayView endTag("ZTSE");
constexpr qsizetype timeAt = 4;
constexpr qsizetype countsAt = 12;
constexpr qsizetype headerSize = 14;
constexpr qsizetype idSize = 4;
constexpr qsizetype itemSize = 16;
constexpr double countsPerUnit = 1000;

template <typename T>
T numberAt(QByteArrayView bytes, qsizetype at, QSysInfo::Endian order)
{
    return order == QSysInfo::BigEndian ? qFromBigEndian<T>(bytes.data() + at)
                                        : qFromLittleEndian<T>(bytes.data() + at);
}

template <typename T>
void appendNumber(QByteArray& bytes, T value, QSysInfo::Endian order)
{
    const T encoded = order == QSysInfo::BigEndian ? qToBigEndian(value) : qToLittleEndian(value);
    bytes.append(reinterpret_cast<const char*>(&encoded), sizeof encoded);
}

qsizetype lengthOf(QByteArrayView header)
{
    return headerSize + itemSize * (quint8(header[countsAt]) + quint8(header[countsAt + 1])) + endTag.size();
}

bool isUnfinished(QByteArrayView bytes)
{
    return bytes.size() < headerSize || bytes.size() < lengthOf(bytes);
}

bool beginsWithFrame(QByteArrayView bytes)
{
    return bytes.startsWith(startTag) && !isUnfinished(bytes) && bytes.first(lengthOf(bytes)).endsWith(endTag);
}

/// The first start tag after the first byte whose bytes pass the test.
template <typename Test>
std::optional<qsizetype> nextTag(QByteArrayView bytes, Test test)
{
    for (qsizetype at = bytes.indexOf(startTag, 1); at > 0; at = bytes.indexOf(startTag, at + 1)) {
        if (test(bytes.sliced(at)))
            return at;
    }
    return std::nullopt;
}

/// Real values are small, and swapped ones nearly always need 25 bits or more.
int bitsOfValues(QByteArrayView frame, QSysInfo::Endian order)
{
    int bits = 0;
    for (qsizetype item = headerSize; item + itemSize < frame.size(); item += itemSize) {
        for (qsizetype at = item + idSize; at < item + itemSize; at += sizeof(qint32))
            bits += int(std::bit_width(quint64(std::abs(qint64(numberAt<qint32>(frame, at, order))))));
    }
    return bits;
}

} // namespace

Result<WireFrame> WireFrame::read(QByteArrayView bytes, QSysInfo::Endian order)
{
    if (!bytes.startsWith(startTag))
        return fail(FACT("zign-stray-bytes", "%n byte(s) outside any frame", nullptr, int(bytes.size())));
    if (bytes.size() < headerSize || bytes.size() != lengthOf(bytes) || !bytes.endsWith(endTag))
        return fail(
            FACT("zign-frame-cut", "a frame that is cut short, or has no ZTSE where its counts say that it ends"));
    WireFrame frame{std::chrono::microseconds(numberAt<qint64>(bytes, timeAt, order))};
    for (qsizetype at = headerSize; at + itemSize < bytes.size(); at += itemSize) {
        Item item{bytes.sliced(at, idSize).toByteArray()};
        while (item.id.endsWith(' ') || item.id.endsWith('\0'))
            item.id.chop(1);
        for (int axis = 0; axis < 3; ++axis)
            item.values[axis] = numberAt<qint32>(bytes, at + idSize + 4 * axis, order) / countsPerUnit;
        (frame.markers.size() < quint8(bytes[countsAt]) ? frame.markers : frame.bones).append(item);
    }
    return frame;
}

QByteArray WireFrame::toBytes(QSysInfo::Endian order) const
{
    QByteArray bytes = startTag.toByteArray();
    appendNumber<qint64>(bytes, time.count(), order);
    QByteArray items;
    for (const QList<Item>* list : {&markers, &bones}) {
        int count = 0;
        for (const auto& [id, values] : *list) {
            if (count == mostItems || !(glm::length(values) * countsPerUnit < std::numeric_limits<qint32>::max()))
                continue;
            ++count;
            items += id.leftJustified(idSize, ' ', true);
            for (int axis = 0; axis < 3; ++axis)
                appendNumber(items, static_cast<qint32>(std::lround(values[axis] * countsPerUnit)), order);
        }
        bytes.append(static_cast<char>(count));
    }
    return bytes.append(items).append(endTag);
}

QSysInfo::Endian ByteOrderDetector::detect(QByteArrayView frame)
{
    constexpr QSysInfo::Endian little = QSysInfo::LittleEndian;
    constexpr QSysInfo::Endian big = QSysInfo::BigEndian;
    const QByteArray before = std::exchange(m_lastTime, frame.sliced(timeAt, sizeof(quint64)).toByteArray());
    const auto timeOf = [&](QSysInfo::Endian order) { return numberAt<quint64>(m_lastTime, 0, order); };
    // Read the wrong way, the bytes that change are the highest, so a step is never under a second. A step to
    // zero reads the same either way, and may be the start of another sender.
    const auto stepsSensibly = [&](QSysInfo::Endian order) {
        const quint64 last = before.isEmpty() ? timeOf(order) : numberAt<quint64>(before, 0, order);
        return last != timeOf(order) && timeOf(order) != 0 &&
               std::max(last, timeOf(order)) - std::min(last, timeOf(order)) < 1'000'000;
    };
    constexpr int clearLead = 12;
    const int lead = bitsOfValues(frame, little) - bitsOfValues(frame, big);
    if (stepsSensibly(little) != stepsSensibly(big))
        m_order = stepsSensibly(big) ? big : little;
    else if (std::abs(lead) >= clearLead)
        m_order = lead > 0 ? big : little;
    else if (!m_order)
        m_order = lead + int(std::bit_width(timeOf(little))) > int(std::bit_width(timeOf(big))) ? big : little;
    return *m_order;
}

qsizetype ZignFramer::measure(QByteArrayView buffer) const
{
    if (beginsWithFrame(buffer))
        return lengthOf(buffer);
    // The counts of a header that was cut short can promise seconds of frames. No numbers spell two in a row.
    if (buffer.startsWith(startTag) && isUnfinished(buffer)) {
        const auto beginsWithTwo = [](QByteArrayView rest) {
            return beginsWithFrame(rest) && beginsWithFrame(rest.sliced(lengthOf(rest)));
        };
        return nextTag(buffer, beginsWithTwo).value_or(0);
    }
    if (const auto next =
            nextTag(buffer, [](QByteArrayView rest) { return isUnfinished(rest) || beginsWithFrame(rest); }))
        return *next;
    // Junk, less the last bytes if they may be the start of a tag.
    qsizetype kept = std::min(buffer.size(), startTag.size() - 1);
    while (!startTag.startsWith(buffer.last(kept)))
        --kept;
    return buffer.size() - kept;
}

qsizetype ZignFramer::measureAtEnd(QByteArrayView buffer) const
{
    return beginsWithFrame(buffer) ? lengthOf(buffer) : nextTag(buffer, beginsWithFrame).value_or(buffer.size());
}

} // namespace takeline::zign
