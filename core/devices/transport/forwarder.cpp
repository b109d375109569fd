// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/transport/forwarder.h"

#include <QNetworkInterface>

namespace takeline {

namespace {

const QString forwardKey = u"forward"_s;

/// Names of hosts are not taken: looking one up could hold back the messages of a take.
std::optional<std::pair<QHostAddress, quint16>> targetNamed(const QString& text)
{
    const QUrl url(u"//"_s + text.trimmed(), QUrl::StrictMode);
    const QHostAddress address(url.host() == u"localhost" ? u"127.0.0.1"_s : url.host());
    if (address.isNull() || url.port() <= 0 || !url.path().isEmpty() || !url.userInfo().isEmpty())
        return std::nullopt;
    return std::pair(address, quint16(url.port()));
}

} // namespace

Setting Forwarder::setting()
{
    return {.key = forwardKey,
            .label = Tr::tr("Forward to"),
            .choices = {u"none"_s},
            .help = Tr::tr("ADDRESS:PORT,... to which every message is passed on, over UDP"),
            .accepts =
                [](const QString& text) {
                    return std::ranges::all_of(text.split(u','),
                                               [](const QString& each) { return targetNamed(each).has_value(); });
                },
            .otherValues = Tr::tr("numeric addresses with ports, such as 127.0.0.1:9764,192.168.1.20:9763"),
            .isOfLink = true,
            .isList = true};
}

std::unique_ptr<Forwarder> Forwarder::of(const Source& source)
{
    if (!source.protocol().setting(forwardKey))
        return nullptr;
    auto forwarder = std::make_unique<Forwarder>();
    for (const QString& text : source.setting(forwardKey).split(u',')) {
        if (const auto target = targetNamed(text))
            forwarder->m_targets.try_emplace(text.trimmed(), target->first, target->second);
    }
    if (forwarder->m_targets.empty())
        return nullptr;
    if (source.link() == Link::Udp)
        forwarder->m_ownAddresses = QNetworkInterface::allAddresses();
    return forwarder;
}

bool Forwarder::isEcho(const Message& message) const
{
    const quint16 port = QStringView(message.sender).sliced(message.sender.lastIndexOf(u':') + 1).toUShort();
    if (std::ranges::none_of(m_targets, [&](const auto& each) { return each.second.sendsFrom(port); }))
        return false;
    const QHostAddress from(message.senderHost());
    return std::ranges::any_of(m_ownAddresses, [&](const QHostAddress& own) { return own.isEqual(from); });
}

bool Forwarder::pass(const Message& message)
{
    const auto note = [&](const QString& trouble) {
        m_trouble = trouble;
        m_lastTrouble = message.arrival;
    };
    if (isEcho(message)) {
        for (auto& [name, target] : m_targets)
            target.keepPorts();
        note(Tr::tr("Forwarded messages come back to this source and are ignored. Forward to another port."));
        return false;
    }
    if (message.arrival - m_lastTrouble > 2s)
        m_trouble.clear();
    for (auto& [name, target] : m_targets) {
        if (const Result<> sent = target.send(message); !sent)
            note(Tr::tr("Cannot forward to %1: %2.").arg(name, sent.error().message));
    }
    return true;
}

} // namespace takeline
