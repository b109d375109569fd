// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/xsens/framer.h"

#include "core/devices/xsens/packet.h"

namespace takeline::xsens {
namespace {

constexpr qsizetype largestMessage = Header::size + 65535;

/// The first header at or after `from`. With `inText`, a name that happens to hold "MXTP01" does not count: the
/// reserved bytes must be there, and zero.
std::optional<qsizetype> nextHeader(QByteArrayView bytes, qsizetype from, bool inText)
{
    constexpr qsizetype reservedAt = 20;
    for (qsizetype at = bytes.indexOf("MXTP", from); at >= 0; at = bytes.indexOf("MXTP", at + 1)) {
        const QByteArrayView rest = bytes.sliced(at);
        if (Header::begins(rest) &&
            (!inText || (rest.size() >= Header::size && rest[reservedAt] == 0 && rest[reservedAt + 1] == 0))) {
            return at;
        }
    }
    return std::nullopt;
}

/// Senders from before 2019 give no size. It follows from the items only where a type has one item size.
std::optional<qsizetype> lengthOf(const Header& header)
{
    if (header.payloadSize != 0)
        return Header::size + header.payloadSize;
    const std::span<const qsizetype> sizes = itemSizes(header.type);
    return sizes.size() == 1 ? std::optional(Header::size + header.items * sizes.front()) : std::nullopt;
}

} // namespace

qsizetype XsensFramer::measure(QByteArrayView buffer) const
{
    buffer = buffer.first(std::min(buffer.size(), largestMessage));
    if (buffer.size() < Header::size)
        return 0;
    // Junk, less the last bytes, which may be the start of a header.
    if (!Header::begins(buffer))
        return nextHeader(buffer, 1, false).value_or(buffer.size() - Header::signatureSize + 1);

    const Header header = Header::read(buffer);
    const qsizetype length = lengthOf(header).value_or(largestMessage);
    const bool holdsText = header.type >= Type::PropNames && header.type <= Type::Scale;
    // A message that was cut short must not take the start of the next one for its own numbers.
    const auto next = nextHeader(buffer.first(std::min(buffer.size(), length + Header::size)), 1, holdsText);
    if (next && *next < length)
        return *next;
    return buffer.size() >= length ? length : 0;
}

} // namespace takeline::xsens
