// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/support.h"

#include <QJsonDocument>
#include <QTemporaryDir>
#include <QUdpSocket>

#include <sys/resource.h>

namespace takeline::test {
namespace {

/// So that no test touches the user's settings, fallback folder or trash, or talks to the system's bus, and the
/// programs speak English.
void isolate()
{
    qputenv("XDG_DATA_HOME", scratchPath("").toLocal8Bit());
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    qputenv("XDG_CACHE_HOME", scratchPath("").toLocal8Bit());
    qputenv("XDG_CONFIG_HOME", scratchPath("").toLocal8Bit());
    qputenv("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=" + scratchPath("no-bus").toLocal8Bit());
}
Q_COREAPP_STARTUP_FUNCTION(isolate)

template <typename Item>
qsizetype indexNamed(const QList<Item>& items, const QString& name)
{
    const auto found = std::ranges::find(items, name, &Item::name);
    if (found == items.end())
        qFatal("nothing is named %s", qPrintable(name));
    return found - items.begin();
}

} // namespace

QString sharedPath(const QString& relative)
{
    return qEnvironmentVariable("TAKELINE_SHARED", SOURCE_FOLDER "/../shared") + '/' + relative;
}

QByteArray contentsOf(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        qFatal("cannot read %s", qPrintable(path));
    return file.readAll();
}

QString scratchPath(const QString& name)
{
    static const QTemporaryDir root;
    static int count = 0;
    const QString folder = root.filePath(QString::number(++count));
    QDir().mkpath(folder);
    return folder + '/' + name;
}

QString scratchFile(const QString& name, const QByteArray& contents)
{
    QFile file(scratchPath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size())
        qFatal("cannot write %s", qPrintable(name));
    return file.fileName();
}

double degreesBetween(const Quat& one, const Quat& other)
{
    const Quat turn = glm::conjugate(one) * other;
    return glm::degrees(2 * std::atan2(glm::length(Vec3(turn.x, turn.y, turn.z)), std::abs(turn.w)));
}

QByteArray describe(const Vec3& vector)
{
    return QString::asprintf("(%.9g, %.9g, %.9g)", vector.x, vector.y, vector.z).toUtf8();
}

Pose poseOf(const Subject& subject, Frame frame, const Conversion& conversion)
{
    Pose pose;
    evaluate(subject.layout, subject.table().row(frame), conversion, pose);
    return pose;
}

Transform jointOf(const Subject& subject, const QString& name, Frame frame, const Conversion& conversion)
{
    return poseOf(subject, frame, conversion).joints[indexNamed(subject.layout.joints, name)];
}

Vec3 markerOf(const Subject& subject, const QString& name, Frame frame, const Conversion& conversion)
{
    return poseOf(subject, frame, conversion).markers[indexNamed(subject.layout.markers, name)];
}

double channelOf(const Subject& subject, const QString& name, Frame frame)
{
    return subject.valueAt(subject.layout.channels[indexNamed(subject.layout.channels, name)], frame);
}

const Subject& subjectNamed(const QList<Subject>& subjects, const QString& name)
{
    return subjects[indexNamed(subjects, name)];
}

Cli::Cli(const QStringList& arguments, qint64 largestFile)
{
    if (largestFile > 0) {
        setChildProcessModifier([largestFile] {
            const rlimit limit{rlim_t(largestFile), rlim_t(largestFile)};
            setrlimit(RLIMIT_FSIZE, &limit);
        });
    }
    start(PROGRAM_FOLDER "/takeline-cli", arguments);
}

void Cli::failDisk() const
{
    const rlimit nothing{1, 1};
    if (prlimit(pid_t(processId()), RLIMIT_FSIZE, &nothing, nullptr) != 0)
        qFatal("the limit was not set");
}

bool Cli::waitForNote(const QString& text)
{
    setReadChannel(StandardError);
    do
        err += readAllStandardError();
    while (!err.contains(text) && waitForReadyRead(30'000));
    return err.contains(text);
}

int Cli::finish()
{
    waitForFinished(120'000);
    out += readAllStandardOutput();
    err += readAllStandardError();
    return state() == NotRunning && exitStatus() == NormalExit ? exitCode() : -1;
}

QJsonObject Cli::json()
{
    if (finish() != 0)
        qFatal("takeline-cli failed: %s", qPrintable(err));
    return QJsonDocument::fromJson(out.toUtf8()).object();
}

quint16 freePort()
{
    QUdpSocket probe;
    probe.bind(QHostAddress::LocalHost, 0);
    return probe.localPort();
}

} // namespace takeline::test
