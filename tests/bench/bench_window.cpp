// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/bench/bench.h"
#include "tests/ui/desk.h"

#include <qcustomplot.h>

#include <dlfcn.h>

#include <thread>

using namespace takeline;
using namespace takeline::bench;
using namespace takeline::test;

namespace {

std::atomic<int> framesShown = 0;

/// Unlike QTest::qWait(), which sleeps in steps of 10 ms.
void letRun(std::chrono::milliseconds time)
{
    QEventLoop loop;
    QTimer::singleShot(time, &loop, &QEventLoop::quit);
    loop.exec();
}

quint16 listen(Desk& desk)
{
    const quint16 port = freePort();
    QSignalSpy(desk.stage.addSource(must(Source::parse(QString("xsens://127.0.0.1:%1").arg(port)))), &Device::opened)
        .wait();
    return port;
}

/// Sends at 60 Hz until it is destroyed.
std::jthread sendFromThread(quint16 port, const std::function<QByteArrayList(quint32 counter)>& messagesAt)
{
    return std::jthread([=](const std::stop_token& stop) {
        QUdpSocket socket;
        const auto start = std::chrono::steady_clock::now();
        for (quint32 counter = 0; !stop.stop_requested(); ++counter) {
            std::this_thread::sleep_until(start + Seconds(counter / 60.0));
            for (const QByteArray& bytes : messagesAt(counter))
                socket.writeDatagram(bytes, QHostAddress::LocalHost, port);
        }
    });
}

QByteArrayList crowdAt(quint32 counter)
{
    QByteArrayList messages;
    for (int actor = 0; actor < 8; ++actor) {
        const int row = actor / 4;
        const Vec3 place(2.0 * row + std::sin(counter / 30.0) / 2, 2.0 * (actor % 4), 0);
        QList<Transform> pose = standing(place);
        for (int finger = 0; finger < 40; ++finger)
            pose.append({pose[finger < 20 ? 14 : 10].position + Vec3(0.02 * (finger % 5), 0.02 * (finger % 4), 0)});
        for (Transform& segment : pose)
            segment.rotation = rotationAbout(Axis::Y, 40 * std::sin(counter / 20.0 + segment.position.z));
        messages.append(Wire{.counter = counter, .character = actor, .fingers = 40, .rate = 60}.withPose(pose));
        QByteArray markers;
        const int count = actor < 4 ? 63 : 62;
        for (int marker = 0; marker < count; ++marker)
            markers += integer(marker + 1) + floats({100 * place.y + 30 * std::sin(marker), 3.0 * marker,
                                                     100 * place.x + 30 * std::cos(marker)});
        messages.append(
            Wire{.type = 3, .counter = counter, .items = count, .character = actor, .rate = 60}.with(markers));
    }
    return messages;
}

double frameRate()
{
    letRun(3s);
    const int before = framesShown;
    const double seconds = secondsFor([] { letRun(5s); });
    return (framesShown - before) / seconds;
}

QJsonObject draw(const QStringList& /*arguments*/)
{
    Desk desk;
    desk.press(Qt::Key_1, Qt::ControlModifier);
    const quint16 port = listen(desk);
    // An empty scene is drawn only while the view moves.
    QTimer nudge;
    QObject::connect(&nudge, &QTimer::timeout,
                     [&, step = 1]() mutable { turnWheel(desk.find<Viewport>()->surface(), {}, step = -step); });
    nudge.setTimerType(Qt::PreciseTimer);
    nudge.start(16ms);
    const double empty = frameRate();
    nudge.stop();

    const std::jthread sender = sendFromThread(port, crowdAt);
    letRun(1s);
    desk.press(Qt::Key_F, Qt::ShiftModifier);
    desk.viewer.selection().set({{Item::Kind::Joint, 0, 16}, {Item::Kind::Joint, 1, 20}});
    letRun(8s);
    qsizetype points = 0;
    for (const Subject& subject : desk.viewer.clip().subjects)
        points += subject.layout.joints.size() + subject.layout.markers.size();
    if (points != 8 * 63 + 500)
        qFatal("%lld joints and markers are shown", points);
    return {{"empty", empty}, {"full", frameRate()}};
}

/// A performer hops between two places, and the screen is watched at one of them.
QJsonObject onScreen(const QStringList& /*arguments*/)
{
    Desk desk;
    desk.press(Qt::Key_1, Qt::ControlModifier);
    std::atomic<Nanoseconds> hopped{};
    const std::jthread sender = sendFromThread(listen(desk), [&](quint32 counter) {
        if (counter % 22 == 0)
            hopped = monotonicNow();
        return QByteArrayList{
            Wire{.counter = counter, .rate = 60}.withPose(standing({0, counter % 22 < 11 ? 0 : 1.5, 0}))};
    });
    letRun(2s);
    const Viewport* view = desk.find<Viewport>();
    const QPoint chest = view->mapToGlobal(view->lens().project({0, 1.2, 0}, view->size()).value().toPoint());
    std::vector<double> delays;
    bool wasThere = true;
    for (const QDeadlineTimer end(30s); delays.size() < 50 && !end.hasExpired(); letRun(1ms)) {
        const bool isThere = isBlue(view->screen()->grabWindow(0, chest.x(), chest.y(), 1, 1).toImage().pixel(0, 0));
        if (!std::exchange(wasThere, isThere) && isThere)
            delays.push_back(Seconds(monotonicNow() - hopped.load()).count());
    }
    return {{"median", quantile(delays, 0.5)}, {"worst", quantile(delays, 1)}};
}

QJsonObject idle(const QStringList& /*arguments*/)
{
    Desk desk;
    desk.open(SOURCE_FOLDER "/tests/fixtures/version1.take");
    letRun(3s);
    const std::clock_t before = std::clock();
    const double seconds = secondsFor([] { letRun(10s); });
    return {{"share", double(std::clock() - before) / CLOCKS_PER_SEC / seconds}};
}

QJsonObject blocked(const QStringList& /*arguments*/)
{
    Desk desk;
    const QString url = QString("xsens://127.0.0.1:%1").arg(listen(desk));
    DeckSettings settings = desk.stage.settings();
    settings.exports.clear();
    desk.stage.setSettings(settings);
    desk.stage.startTake();
    Cli sender({"simulate", url, "--actors", "64", "--rate", "240", "--duration", "20"});
    letRun(12s);
    std::this_thread::sleep_for(2s);
    letRun(7s);
    sender.finish();
    letRun(500ms);
    const QString path = desk.stage.recorder()->progress().path();
    desk.stage.stopTake();
    EVENTUALLY_OR_DIE(desk.stage.unsaved().isEmpty());
    qint64 kept = 0;
    for (const Subject& subject : must(openCapture(path)).clip.subjects)
        kept += subject.frames() - subject.lost;
    return {{"lost", 64 * 240 * 20 - kept}};
}

/// Three curves of an hour at 240 Hz, from whole to a second and across.
QJsonObject zoom(const QStringList& /*arguments*/)
{
    Plotted curves{{.title = "knee", .unit = "degrees", .values = {{}, {}, {}}}};
    for (int frame = 0; frame < 3600 * 240; ++frame) {
        curves.times.append(frame / 240.0);
        for (int axis = 0; axis < 3; ++axis)
            curves.values[axis].append(60 * std::sin(frame / 40.0 + axis) * std::sin(frame / 9000.0));
    }
    curves.index();
    Chart chart;
    QCustomPlot peer;
    for (const QList<double>& values : std::as_const(curves.values))
        peer.addGraph()->setData(curves.times, values, true);
    peer.rescaleAxes();
    const auto timeOf = [](QWidget& widget, const std::function<void(double, double)>& show) {
        widget.resize(1200, 240);
        widget.show();
        letRun(500ms);
        std::vector<double> times;
        for (int step = 0; step < 200; ++step) {
            const double span = 3600 * std::pow(0.8, step % 40);
            const double from = (3600 - span) * step / 200;
            times.push_back(secondsFor([&] {
                show(from, from + span);
                QCoreApplication::processEvents();
            }));
        }
        widget.hide();
        return quantile(times, 0.95);
    };
    return {{"own", timeOf(chart,
                           [&](double from, double to) {
                               chart.draw({curves}, {from, to, 0, from});
                           })},
            {"peer", timeOf(peer, [&](double from, double to) {
                 peer.xAxis->setRange(from, to);
                 peer.replot();
             })}};
}

QJsonObject firstPicture(const QStringList& arguments)
{
    Desk desk;
    desk.press(Qt::Key_3, Qt::ControlModifier);
    letRun(1s);
    return {{"seconds", secondsFor([&] {
                 desk.viewer.open(arguments[0]);
                 EVENTUALLY_OR_DIE(!desk.viewer.isLive() && desk.figure().pixels > 30);
             })}};
}

} // namespace

/// Stands in for the system's, to count the frames that reach the screen.
extern "C" Q_DECL_EXPORT void glXSwapBuffers(void* display, unsigned long drawable)
{
    static const auto real = reinterpret_cast<decltype(&glXSwapBuffers)>(dlsym(RTLD_NEXT, "glXSwapBuffers"));
    real(display, drawable);
    ++framesShown;
}

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    applyTheme(Theme::Dark);
    return runOneOf({{"draw", draw},
                     {"on-screen", onScreen},
                     {"idle", idle},
                     {"blocked", blocked},
                     {"zoom", zoom},
                     {"first-picture", firstPicture}},
                    QCoreApplication::arguments());
}
