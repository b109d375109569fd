// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/device.h"
#include "tests/support/feed.h"
#include "tests/support/otherwires.h"

#include <QNetworkDatagram>
#include <QSignalSpy>
#include <QTcpServer>
#include <QTcpSocket>
#include <QUdpSocket>

#include <fcntl.h>
#include <unistd.h>

using namespace takeline;
using namespace takeline::test;

namespace {

#define EVENTUALLY(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, 30'000)

struct Watched : Device {
    explicit Watched(const QString& url) : Device(must(Source::parse(url)), 30s) { start(); }

    Subject newest() const { return subjects().isEmpty() ? Subject() : subjects().last().subject; }
    bool says(Health::State state, const QString& reason) const
    {
        const Health now = health();
        return now.state == state && now.reason.contains(reason);
    }
};

/// A serial adapter that can be unplugged: a pseudo-terminal with a link at a fixed path.
class Adapter
{
public:
    explicit Adapter(const QString& path) : m_path(path), m_master(posix_openpt(O_RDWR | O_NOCTTY))
    {
        if (grantpt(m_master) != 0 || unlockpt(m_master) != 0 || !QFile::link(ptsname(m_master), path))
            qFatal("no pseudo-terminal");
    }
    ~Adapter()
    {
        QFile::remove(m_path);
        close(m_master);
    }
    Q_DISABLE_COPY_MOVE(Adapter)

    bool send(const QByteArray& bytes) const { return write(m_master, bytes.data(), bytes.size()) == bytes.size(); }

private:
    QString m_path;
    int m_master;
};

/// A DEMoCap server that the test works by hand.
struct Puppet {
    explicit Puppet(quint16 port = 0) { socket.bind(QHostAddress::LocalHost, port); }

    QString url(const QString& host = "127.0.0.1") const
    {
        return QString("democap://%1:%2").arg(host).arg(socket.localPort());
    }
    void send(const QByteArray& bytes) { socket.writeDatagram(bytes, QHostAddress::LocalHost, client); }

    /// Passes over other datagrams until one begins so.
    QByteArray await(const char* hex)
    {
        const QDeadlineTimer deadline(30s);
        while (socket.hasPendingDatagrams() || socket.waitForReadyRead(int(deadline.remainingTime()))) {
            const QNetworkDatagram datagram = socket.receiveDatagram();
            if (datagram.data().startsWith(QByteArray::fromHex(hex))) {
                client = datagram.senderPort();
                return datagram.data();
            }
        }
        qFatal("no datagram began with %s", hex);
    }

    void accept(const QByteArray& acceptance = democapAccepted())
    {
        await("0001000000");
        send(QByteArray::fromHex("01000000"));
        await("04000001");
        send(QByteArray::fromHex("06000000"));
        send(dnpReliable(0, acceptance));
    }

    void perform(int mark)
    {
        send(dnpReliable(1, democapLayout(1, {{"root"}})));
        send(democapFrame(0, 1, {{{0, 0, mark / 1000.0}}}));
    }

    QUdpSocket socket;
    quint16 client = 0;
};

} // namespace

/// Sources on real sockets and pseudo-terminals, against senders that the tests play by hand.
class LinksTest : public QObject
{
    Q_OBJECT

private slots:
    void zignConnectsWhenTheSenderComesAndAgainAfterItWent()
    {
        const quint16 port = freePort();
        const Watched device(QString("zign://localhost:%1").arg(port));
        for (const int visit : {1, 2}) {
            EVENTUALLY(device.says(Health::State::Error, "no connection"));
            QTcpServer server;
            QVERIFY(server.listen(QHostAddress::LocalHost, port));
            QVERIFY(server.waitForNewConnection(30'000));
            QTcpSocket* socket = server.nextPendingConnection();
            if (visit == 1)
                EVENTUALLY(device.says(Health::State::Waiting, "connected, but nothing is sent"));
            QByteArray bytes;
            for (int frame = 0; frame < 20; ++frame)
                bytes += zignFrame(40'000 * frame, {{"NOSE", {visit, frame, 0}}}, {}, visit == 2);
            socket->write(bytes + "ZT2S cut");
            EVENTUALLY(device.status().counts.received >= 21 * visit - 1);
            QCOMPARE(device.newest().frames(), 20);
            COMPARE_NEAR(markerOf(device.newest(), "Nose", 19), Vec3(visit, 19, 0) / 1000.0, 1e-8);
            QCOMPARE(socket->bytesAvailable(), 0);
        }
    }

    void kuperRecoversFromUnpluggingAndShowsALastShortMessage()
    {
        const QString path = scratchPath("usb adapter");
        const Watched device("kuper://" + path + "?baud=250000&unit=m");
        for (const int visit : {1, 2, 3}) {
            EVENTUALLY(device.says(Health::State::Error, "plug"));
            const Adapter adapter(path);
            EVENTUALLY(device.status().error.isEmpty());
            // With bytes that a terminal would take for a line end, an interrupt or a stop.
            QVERIFY(adapter.send((visit == 1 ? kuperName(0x0D, "CAMERA001") : "") +
                                 kuperPosition(0x0D, {1.0 * visit, 0x03 / 2048.0, 0x13 / 2048.0})));
            EVENTUALLY(device.newest().frames() > 0 &&
                       channelOf(device.newest(), "X", device.newest().frames() - 1) == visit);
            QCOMPARE(device.newest().name, "CAMERA001");
            QCOMPARE(channelOf(device.newest(), "Z"), 0x13 / 2048.0);
        }
        QCOMPARE(device.status().counts.malformed, 0);
    }

    void aSerialPortSaysWhyItShowsNothing()
    {
        const QString path = scratchPath("port");
        const Adapter adapter(path);
        const Watched first("kuper://" + path);
        EVENTUALLY(first.says(Health::State::Waiting, "nothing has arrived on " + path));
        const Watched second("kuper://" + path);
        EVENTUALLY(second.says(Health::State::Error, "is in use"));
        QVERIFY(adapter.send(QByteArray::fromHex("f8fe78e0").repeated(50)));
        EVENTUALLY(first.says(Health::State::Waiting, "bytes arrive but none parse: check the baud rate"));
        const Watched file("kuper://" + scratchFile("plain", "x"));
        EVENTUALLY(file.says(Health::State::Error, "not a serial port"));
    }

    void xsensSaysWhyItShowsNothing()
    {
        const quint16 port = freePort();
        const Watched device(QString("xsens://0.0.0.0:%1").arg(port));
        EVENTUALLY(device.says(Health::State::Waiting,
                               QString("nothing has reached port %1; this machine's addresses are").arg(port)));
        VERIFY_CONTAINS(device.health().reason, "127.0.0.1");
        QUdpSocket sender;
        const auto send = [&](const QByteArray& bytes) {
            return sender.writeDatagram(bytes, QHostAddress::LocalHost, port) > 0;
        };
        const QString onlyNames = "only names are arriving: switch on pose data in MVN";
        EVENTUALLY(send(nameMessage("Anna")) && device.says(Health::State::Waiting, onlyNames));
        quint32 counter = 0;
        EVENTUALLY(send(Wire{.counter = counter++}.withPose(standing())) && device.says(Health::State::Live, ""));
        QCOMPARE(device.health().details.sender, QString("127.0.0.1:%1").arg(sender.localPort()));
        EVENTUALLY(device.says(Health::State::Stalled, "fallen silent"));
        QCOMPARE(device.health().details.types["MXTP02"], counter);
        EVENTUALLY(send(nameMessage("Anna")) && device.says(Health::State::Stalled, onlyNames));
    }

    void democapAnswersTheReferenceServerAsTheReferenceClientDid()
    {
        REQUIRE_SHARED();
        Puppet server;
        const Watched device(server.url("localhost"));
        int answers = 0;
        for (const QByteArray& line : contentsOf(sharedPath("captures/democap/transcript.txt")).split('\n')) {
            const QByteArrayList fields = line.split(' ');
            if (fields.value(1) == "S>C" && fields[2] != "02") {
                const qint64 before = device.status().counts.received;
                server.send(QByteArray::fromHex(fields[2]));
                EVENTUALLY(device.status().counts.received > before);
            } else if (fields.value(1) == "C>S") {
                // All but the client's name.
                server.await(fields[2].left(48));
                ++answers;
            }
        }
        QCOMPARE(answers, 10);
        QCOMPARE(device.newest().frames(), 6);
        QCOMPARE(device.health().details.types["frame"], 61);
        QCOMPARE(device.status().counts.malformed, 0);
    }

    void democapTriesAnotherPortWhenItsAnswerIsLost()
    {
        Puppet server;
        const Watched device(server.url());
        server.await("00");
        const quint16 doomed = server.client;
        server.await("02");
        QCOMPARE(server.client, doomed);
        EVENTUALLY(device.says(Health::State::Error, "press Listen"));
        server.accept();
        QVERIFY(server.client != doomed);
        server.perform(5);
        EVENTUALLY(marksOf(device.newest()) == QList<int>{5});
        QCOMPARE(device.status().error, "");
    }

    void democapRepeatsWhatMayBeLostAndRefusesOtherStates()
    {
        Puppet server;
        std::optional<Watched> device(server.url());
        server.await("00");
        server.send(QByteArray::fromHex("01000000"));
        const QByteArray request = server.await("04");
        QCOMPARE(server.await("04"), request);
        QVERIFY(request.contains(QByteArray("DEMoCap-Client-0\x01\0\0\0", 20)));
        server.send(QByteArray::fromHex("06000000"));
        server.send(dnpRecordState(1, 0));
        server.await("06010000");
        server.send(dnpReliable(0, democapAccepted()));
        server.await("070700");
        server.await("070700");
        server.send(dnpRecordState(1, 0));
        server.await("06010000");
        server.send(QByteArray::fromHex("05 0200 0900 01 0100 55 0000"));
        server.await("080900");
        server.send(dnpStatusUpdate(2));
        EVENTUALLY(device->health().details.remarks.facts.contains("Recording"));
        device.reset();
        server.await("02");
    }

    void democapStaysWithAQuietServerAndLeavesADeadOne()
    {
        std::optional<Puppet> server(std::in_place);
        const quint16 port = server->socket.localPort();
        const Watched device(server->url());
        server->accept();
        server->send(dnpReliable(1, democapLayout(1, {})));
        const quint16 first = server->client;
        for (int probe = 1; probe <= 2; ++probe) {
            server->await("04" + little16(probe).toHex() + "ff");
            server->send("\x06" + little16(probe) + '\0');
        }
        QCOMPARE(server->client, first);
        QVERIFY(device.says(Health::State::Waiting, "no actor"));

        // It restarts with no goodbye, and ignores the port that it does not know.
        server.emplace(port);
        server->accept();
        server->perform(2);
        EVENTUALLY(marksOf(device.newest()) == QList<int>{2});
        server->send("\x02");
        server->accept();
        server->perform(3);
        EVENTUALLY(marksOf(device.newest()) == QList<int>{3});
        QCOMPARE(device.subjects().size(), 1);
    }

    void democapLeavesAServerThatIsSomethingElse()
    {
        Puppet server;
        Device device(must(Source::parse(server.url())), 1s);
        QSignalSpy failed(&device, &Device::failed);
        device.start();
        server.accept("\x02SomethingElse-00xxxx");
        server.await("02");
        server.await("00");
        server.send("\x01\x01");
        EVENTUALLY(failed.size() >= 2);
        VERIFY_CONTAINS(failed[0][0].toString(), "not DEMoCap");
        VERIFY_CONTAINS(failed[1][0].toString(), "refuses");
    }
};

QTEST_GUILESS_MAIN(LinksTest)
#include "tst_links.moc"
