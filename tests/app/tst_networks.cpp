// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/booth.h"

#include <QNetworkInterface>

#include <fcntl.h>
#include <sched.h>
#include <unistd.h>

using namespace takeline;
using namespace takeline::test;

namespace {

/// The network namespaces of this machine and of another one on its stage. Nothing else is in either, and no packet
/// can leave them.
int thisMachine = -1;
int otherMachine = -1;

bool writeTo(const QString& path, const QString& text)
{
    QFile file(path);
    return file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && file.write(text.toUtf8()) > 0;
}

/// While the process has only one thread.
void makeMachines()
{
    const QString user = QString("0 %1 1").arg(getuid());
    const QString group = QString("0 %1 1").arg(getgid());
    if (unshare(CLONE_NEWNET) != 0 &&
        (unshare(CLONE_NEWUSER | CLONE_NEWNET) != 0 || !writeTo("/proc/self/setgroups", "deny") ||
         !writeTo("/proc/self/uid_map", user) || !writeTo("/proc/self/gid_map", group)))
        return;
    otherMachine = open("/proc/self/ns/net", O_RDONLY);
    if (otherMachine >= 0 && unshare(CLONE_NEWNET) == 0)
        thisMachine = open("/proc/self/ns/net", O_RDONLY);
}

/// Sockets and programs stay on the machine on which they were made.
[[nodiscard]] auto onOtherMachine()
{
    const auto enter = [](int machine) {
        if (setns(machine, CLONE_NEWNET) != 0)
            qFatal("cannot change the network namespace");
    };
    enter(otherMachine);
    return qScopeGuard([enter] { enter(thisMachine); });
}

bool ip(const QString& words)
{
    return QProcess::execute("ip", words.split(' ')) == 0;
}

/// The network 10.N.0.0/24, on which this machine is 1 and the other 2. Neither has a gateway.
bool layCable(const QString& name, int number)
{
    const auto plugIn = [&](int host) {
        return ip(QString("address add 10.%1.0.%2/24 dev %3").arg(number).arg(host).arg(name)) &&
               ip(QString("address add fd00:%1::%2/64 dev %3 nodad").arg(number).arg(host).arg(name)) &&
               ip(QString("link set dev %1 up").arg(name));
    };
    if (!ip(QString("link add name %1 type veth peer name %1 netns /proc/self/fd/%2").arg(name).arg(otherMachine)) ||
        !plugIn(1))
        return false;
    const auto there = onOtherMachine();
    return plugIn(2) && QTest::qWaitFor([&] {
               return QNetworkInterface::interfaceFromName(name).flags().testFlag(QNetworkInterface::IsRunning);
           });
}

/// A program on the other machine that sends from one of its addresses, and so on that network.
struct Neighbour {
    explicit Neighbour(const QString& address, const QString& network = {})
    {
        const auto there = onOtherMachine();
        if (!socket.bind(QHostAddress(address), 0))
            qFatal("cannot bind %s", qPrintable(address));
        if (!network.isEmpty())
            socket.setMulticastInterface(QNetworkInterface::interfaceFromName(network));
    }

    void send(const QByteArray& bytes, const QString& address, int port)
    {
        if (socket.writeDatagram(bytes, QHostAddress(address), quint16(port)) < 0)
            qFatal("cannot send to %s: %s", qPrintable(address), qPrintable(socket.errorString()));
    }

    QUdpSocket socket;
};

QString doubtsOf(const Device& device)
{
    return device.health().details.remarks.doubts.join(u'\n');
}

} // namespace

/// Broadcast and multicast, between two machines with the networks `stage` (10.1) and `office` (10.2).
class NetworksTest : public QObject
{
    Q_OBJECT
private slots:
    void initTestCase()
    {
        if (thisMachine < 0)
            QSKIP("network namespaces are not allowed here, and this traffic must not reach a real network");
        qputenv("PATH", qgetenv("PATH") + ":/usr/sbin:/sbin");
        if (!ip("link set dev lo up") || !layCable("stage", 1) || !layCable("office", 2))
            QSKIP("the program ip is absent, or the system has no virtual Ethernet or no IPv6");
    }

    void aTriggerAtOneAddressHearsTheBroadcastsOfItsNetwork_data()
    {
        QTest::addColumn<QString>("ours");
        QTest::addColumn<QString>("theirs");
        QTest::newRow("to the subnet") << "10.1.0.255"
                                       << "10.2.0.255";
        QTest::newRow("to everyone") << "255.255.255.255"
                                     << "255.255.255.255";
    }
    void aTriggerAtOneAddressHearsTheBroadcastsOfItsNetwork()
    {
        QFETCH(QString, ours);
        QFETCH(QString, theirs);
        Booth booth("capture-xml://10.1.0.1:3030");
        Booth office("capture-xml://10.2.0.1:3030");
        Neighbour("10.2.0.2").send(captureXml("CaptureStart", "elsewhere"), theirs, 3030);
        EVENTUALLY(office.rolling() == "elsewhere_001");
        Neighbour vicon("10.1.0.2");
        vicon.send(captureXml("CaptureStart", "walk"), ours, 3030);
        EVENTUALLY(booth.rolling() == "walk_001");
        vicon.send(captureXml("CaptureStop", "walk"), "10.1.0.1", 3030);
        QCOMPARE(booth.takes(), QStringList{"walk_001.take"});
        QCOMPARE(office.rolling(), "elsewhere_001");
        QCOMPARE(booth.problems, "");
    }

    void aTriggerSaysWhenItCannotHearBroadcasts()
    {
        QUdpSocket holder;
        QVERIFY(holder.bind(QHostAddress("10.1.0.255"), 3030, QUdpSocket::DontShareAddress));
        Booth booth("capture-xml://10.1.0.1:3030");
        EVENTUALLY(booth.problems.contains("Broadcasts are not heard at 10.1.0.1"));
        VERIFY_CONTAINS(Booth("capture-xml://[fd00:1::1]:3030").problems, "hears no broadcasts");
    }

    void everyUdpSourceJoinsItsGroup_data()
    {
        QTest::addColumn<QString>("url");
        QTest::newRow("xsens") << "xsens://239.1.2.3:9763";
        QTest::newRow("freed") << "freed://239.1.2.3:40000";
        QTest::newRow("vmc") << "vmc://239.1.2.3:39539";
        QTest::newRow("IPv6") << "xsens://[ff15::123]:9763";
        QTest::newRow("IPv6, on one link") << "xsens://[ff12::123]:9763";
    }
    void everyUdpSourceJoinsItsGroup()
    {
        QFETCH(QString, url);
        const Rig everywhere(url);
        const Rig chosen(url + "?interface=office");
        const Rig other(url + "?interface=stage");
        std::optional<Sender> sender;
        {
            const auto there = onOtherMachine();
            sender.emplace(url + "?interface=office");
        }
        EVENTUALLY(everywhere.device.status().isDelivering() && chosen.device.status().isDelivering());
        QCOMPARE(other.device.status().counts.received, 0);
        EVENTUALLY(other.device.health().reason.contains("which was joined on stage"));
    }

    void aGroupGivesEachDatagramOnceAndNoneOfAnother()
    {
        Rig rig("xsens://239.1.2.3:9763");
        Rig byAddress("xsens://239.1.2.3:9763?interface=10.1.0.1");
        Rig next("xsens://239.1.2.4:9763");
        // One sender that is heard by two paths.
        Neighbour cable("10.1.0.2", "stage");
        Neighbour radio("10.1.0.2", "office");
        cable.send(markedFrame(999), "239.1.2.4", 9763);
        cable.send(markedFrame(999), "10.1.0.1", 9763);
        for (const int frame : counting(0, 50)) {
            cable.send(markedFrame(frame), "239.1.2.3", 9763);
            radio.send(markedFrame(frame), "239.1.2.3", 9763);
        }
        EVENTUALLY(rig.device.status().counts.received >= 50 && byAddress.device.status().counts.received >= 50 &&
                   next.device.status().counts.received > 0);
        QCOMPARE(rig.device.status().counts.received, 50);
        QCOMPARE(byAddress.device.status().counts.received, 50);
        QCOMPARE(next.device.status().counts.received, 1);
    }

    void aNetworkThatComesLaterIsJoined()
    {
        const QString url = "xsens://239.1.2.3:9763";
        const Rig everywhere(url);
        Device chosen(must(Source::parse(url + "?interface=usb0")), 1s);
        chosen.start();
        EVENTUALLY(chosen.status().error.contains("no network interface usb0; this machine has lo, stage, office"));
        // The second time, it is an adapter that has been pulled and plugged in again.
        for (int round = 0; round < 2; ++round) {
            QVERIFY(layCable("usb0", 3));
            Neighbour suit("10.3.0.2");
            const auto hears = [&](const Device& device, qint64 before) {
                suit.send(markedFrame(0), "239.1.2.3", 9763);
                return device.status().counts.received > before;
            };
            for (const Device* device : {&everywhere.device, &std::as_const(chosen)}) {
                const qint64 before = device->status().counts.received;
                EVENTUALLY(hears(*device, before));
            }
            EVENTUALLY(doubtsOf(chosen).isEmpty());
            QVERIFY(ip("link delete dev usb0"));
            EVENTUALLY(doubtsOf(chosen).contains("no network interface usb0"));
        }
    }

    void whatCannotBeJoinedSaysSo()
    {
        for (const char* url : {"xsens+tcp://239.1.2.3:9763", "zign://239.1.2.3:9000", "democap://239.1.2.3:3413"}) {
            Cli record({"record", "--source", url, "--session", scratchPath("session"), "--duration", "1"});
            QCOMPARE(record.finish(), 1);
            VERIFY_CONTAINS(record.err, "is a multicast address");
        }
        const Rig plain("xsens://0.0.0.0:9763?interface=stage");
        EVENTUALLY(doubtsOf(plain.device).contains("does nothing"));
    }

    void oneRecorderRollsAnotherWithNoGateway_data()
    {
        QTest::addColumn<QString>("url");
        QTest::newRow("group") << "capture-xml://239.1.2.3:3030?interface=office";
        QTest::newRow("group, on any network") << "osc://239.1.2.3:8000";
        QTest::newRow("broadcast") << "capture-xml://255.255.255.255:3030?interface=office";
    }
    void oneRecorderRollsAnotherWithNoGateway()
    {
        QFETCH(QString, url);
        Booth backup(url);
        const auto there = onOtherMachine();
        Cli main({"record", "--source", "xsens://10.1.0.2:9763", "--session", scratchPath("session"), "--scene", "duet",
                  "--send", url});
        EVENTUALLY(backup.rolling() == "duet_001");
        main.terminate();
        main.finish();
        QCOMPARE(backup.takes(), QStringList{"duet_001.take"});
    }

    void switchboardIsAnsweredFromTheAddressThatItKnows()
    {
        const Booth booth("osc://0.0.0.0:8000");
        Switchboard board(8000, "127.0.0.2");
        QVERIFY(board.poll());
        Neighbour("10.1.0.2").send(osc("/OSCAddSendTarget", {"127.0.0.1", 6000}), "10.1.0.1", 8000);
        EVENTUALLY(booth.problems.contains("10.1.0.2 wants its answers at 127.0.0.1"));
    }
};

int main(int argc, char** argv)
{
    makeMachines();
    const QCoreApplication application(argc, argv);
    NetworksTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "tst_networks.moc"
