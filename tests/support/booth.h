// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/control/remote.h"
#include "tests/support/otherwires.h"
#include "tests/support/rig.h"

#include <QNetworkDatagram>

/// What the tests of stage control share.
namespace takeline::test {

inline QByteArray captureXml(const QByteArray& root, const QByteArray& name, const QByteArray& more = {})
{
    return R"(<?xml version="1.0" encoding="UTF-8" standalone="no"?><)" + root + "><Name VALUE=\"" + name + "\"/>" +
           more + "</" + root.split(' ').first() + '>';
}

/// Another program on the stage.
struct Peer {
    explicit Peer(const QString& address = "127.0.0.1") { socket.bind(QHostAddress(address), 0); }

    QString url(const QString& scheme) const
    {
        return QString("%1://127.0.0.1:%2").arg(scheme).arg(socket.localPort());
    }
    void send(const QByteArray& bytes, int port)
    {
        socket.writeDatagram(bytes, QHostAddress::LocalHost, quint16(port));
    }
    QNetworkDatagram next()
    {
        EVENTUALLY_OR_DIE(socket.hasPendingDatagrams());
        return socket.receiveDatagram();
    }

    QUdpSocket socket;
};

/// A deck in this process, which listens at one URL.
struct Booth : QObject {
    explicit Booth(const QString& trigger, const QStringList& relays = {}, bool follows = false)
    {
        deck.openSession(session);
        connect(&remote, &Remote::problem, this, [this](const QString& text) { problems += text; });
        connect(&remote, &Remote::stopScheduled, this, [this](const QString& text) { notes += text; });
        RemoteSettings settings{.follows = follows};
        settings.triggers.append(must(ControlUrl::parse(trigger, ControlUrl::Use::Listen)));
        for (const QString& url : relays)
            settings.relays.append(must(ControlUrl::parse(url, ControlUrl::Use::Send)));
        remote.setSettings(settings);
        port = QUrl(trigger).port();
        EVENTUALLY_OR_DIE(remote.isReady());
    }

    void send(const QByteArray& bytes) { peer.send(bytes, port); }
    QString rolling() const
    {
        return deck.recorder() ? QFileInfo(deck.recorder()->progress().path()).completeBaseName() : QString();
    }
    QStringList takes()
    {
        EVENTUALLY_OR_DIE(deck.unsaved().isEmpty() && !deck.session().isBusy());
        return filesIn(session, "*.take");
    }
    TakeLog logOf(const QString& name) const { return must(readLog(session + '/' + name + ".take")); }

    const QString session = scratchPath("session");
    Deck deck{1s, Session::Care::RecoverOnly};
    Remote remote{deck};
    Peer peer;
    int port = 0;
    QString problems;
    QString notes;
};

/// One device of Unreal's Switchboard, of the kind Live Link Face, as its source code has it behave.
struct Switchboard : QObject {
    enum class Status { Disconnected, Open, Ready, Recording };

    Switchboard(int port, const QString& address = "127.0.0.1") : device(address), devicePort(quint16(port))
    {
        connect(&server.socket, &QUdpSocket::readyRead, this, [this] {
            while (server.socket.hasPendingDatagrams())
                hear(server.socket.receiveDatagram());
        });
    }

    void send(const QByteArray& bytes) { client.socket.writeDatagram(bytes, device, devicePort); }
    /// As every 5 s. Whether the answer came that keeps the device from being dropped.
    bool poll()
    {
        const int before = batteries;
        if (status == Status::Disconnected)
            send(osc("/OSCAddSendTarget", {"127.0.0.1", int(server.socket.localPort())}));
        send(osc("/BatteryQuery", {1}));
        return QTest::qWaitFor([&] { return batteries > before; }, 5000);
    }
    void start(const QString& slate, int take)
    {
        if (status != Status::Disconnected)
            send(osc("/RecordStart", {slate, take}));
    }
    void stop()
    {
        if (status == Status::Recording)
            send(osc("/RecordStop", {1}));
    }

    /// It knows a device by its address, and a handler fails on other arguments than its own.
    void hear(const QNetworkDatagram& datagram)
    {
        const QByteArray bytes = datagram.data();
        if (datagram.senderAddress() != device)
            return;
        heard.append(bytes.constData());
        if (bytes == osc("/Battery", {1.0})) {
            ++batteries;
        } else if (status == Status::Disconnected) {
            if (bytes != osc("/OSCAddSendTargetConfirm"))
                return;
            status = Status::Open;
            for (const QByteArray& each :
                 {osc("/LiveLinkSubject", {"takeline"}), osc("/ARSessionStart", {1}),
                  osc("/ClearAllLiveLinkAddresses", {1}), osc("/AddLiveLinkAddress", {"127.0.0.1", 11111}),
                  osc("/LiveLinkStreamStart", {1})})
                send(each);
        } else if (bytes == osc("/ARSessionStartConfirm") || heard.last() == "/RecordStopConfirm") {
            status = Status::Ready;
        } else if (bytes.startsWith(QByteArray("/RecordStartConfirm\0,s\0\0", 24))) {
            status = Status::Recording;
        }
    }

    const QHostAddress device;
    const quint16 devicePort;
    /// It reads nothing on the socket that it sends from.
    Peer client;
    Peer server;
    Status status = Status::Disconnected;
    int batteries = 0;
    QByteArrayList heard;
};

} // namespace takeline::test
