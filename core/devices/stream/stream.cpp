// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/stream/stream.h"

namespace takeline {

QString StreamCounts::summary() const
{
    return Tr::tr("%1 received, %2 lost, %3 malformed").arg(received).arg(lost).arg(malformed);
}

Fact StreamCounts::faultSummary() const
{
    return FACT("malformed-messages", "%n malformed message(s); the last %1.", nullptr, int(malformed)).arg(lastFault);
}

Stream::Stream(std::unique_ptr<Decoder> decoder, std::optional<Seconds> history)
    : m_decoder(std::move(decoder)), m_assembler(history)
{
}

void Stream::feed(const Message& message)
{
    if (++m_counts.received == 1) {
        for (Event event : m_decoder->standingEvents()) {
            event.time = Seconds::min();
            m_assembler.addEvent(event);
        }
    }
    m_sender = message.sender;
    for (const Message& settled : m_ports.add(message))
        decode(settled);
}

void Stream::decode(const Message& message)
{
    const Result<Decoded> decoded = m_decoder->decode(message, m_assembler);
    const Fact fault = decoded ? decoded->earlierFault : decoded.error().message;
    if (!fault.isEmpty()) {
        ++m_counts.malformed;
        m_counts.lastFault = FACT("from-sender", "from %1: %2").arg(message.sender, fault);
    }
    if (decoded) {
        ++m_types[decoded->type];
        m_counts.unknown += decoded->isKnown ? 0 : 1;
    }
    const bool wasUnderstood = fault.isEmpty() && decoded->isKnown;
    m_clarity += ((wasUnderstood ? 1 : 0) - m_clarity) / double(std::min<qint64>(m_counts.received, 16));
}

void Stream::feedContext(const Message& message)
{
    m_ports.restore(message);
    m_decoder->restore(message);
}

StreamCounts Stream::counts() const
{
    StreamCounts counts = m_counts;
    counts.lost = m_finalLost.value_or(m_assembler.lost());
    counts.oddities = m_assembler.oddities();
    counts.lastMotion = m_assembler.lastArrival();
    counts.isShotByFrame = m_assembler.isShotByFrame();
    return counts;
}

StreamDetails Stream::details() const
{
    StreamDetails details{.pulse = m_assembler.pulse(),
                          .sender = m_sender,
                          .isGarbled = m_clarity < 0.4,
                          .remarks = m_decoder->remarks()};
    for (const auto& [type, count] : m_types)
        details.types[m_decoder->nameOfType(type)] += count;
    for (const QString& host : m_ports.hosts())
        details.remarks.facts.append(Tr::tr("%1 keeps changing its port, and is taken as one sender").arg(host));
    return details;
}

QList<Subject> Stream::finish(Facts& warnings)
{
    for (const Message& settled : m_ports.finish())
        decode(settled);
    m_decoder->finish(m_assembler);
    QList<Subject> subjects = m_assembler.finish(warnings);
    Frame lost = 0;
    for (const Subject& subject : std::as_const(subjects))
        lost += subject.lost;
    m_finalLost = lost;
    warnings += m_decoder->remarks().doubts;
    if (m_counts.malformed > 0)
        warnings.append(m_counts.faultSummary());
    if (m_counts.unknown > 0)
        warnings.append(FACT("unknown-messages", "%n message(s) of an unknown type kept but not decoded.", nullptr,
                             int(m_counts.unknown)));
    return subjects;
}

} // namespace takeline
