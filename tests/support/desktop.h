// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "tests/support/rig.h"

#include <QJsonDocument>

#include <csignal>

/// The real window as a process of its own, worked from outside as a desktop would.
namespace takeline::test {

inline QString outputOf(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    process.waitForFinished();
    return process.readAllStandardOutput().trimmed();
}

/// An X server with a window manager. It is the display of every process that is started while it exists.
class Screen
{
public:
    explicit Screen(const QString& size = "1400x900")
    {
        m_server.start("Xvfb", {"-displayfd", "1", "-noreset", "-screen", "0", size + "x24"});
        EVENTUALLY_OR_DIE(m_server.canReadLine());
        qputenv("DISPLAY", ':' + m_server.readLine().trimmed());
        m_manager.start("openbox", {"--sm-disable"});
        EVENTUALLY_OR_DIE(outputOf("wmctrl", {"-m"}).contains("Openbox"));
    }
    ~Screen()
    {
        end();
        qputenv("DISPLAY", m_before);
    }

    void end()
    {
        m_server.terminate();
        m_server.waitForFinished();
        m_manager.waitForFinished();
    }

private:
    QByteArray m_before = qgetenv("DISPLAY");
    QProcess m_server;
    QProcess m_manager;
};

/// A user with no settings yet. Whatever they leave running is ended with this object.
class User
{
public:
    User() { qputenv("XDG_CONFIG_HOME", m_config.toLocal8Bit()); }
    ~User()
    {
        // Standbys first, or they would take over.
        for (const char* kind : {"standby", "takeline"}) {
            for (const pid_t each : processes(kind))
                kill(each, SIGKILL);
        }
        qputenv("XDG_CONFIG_HOME", m_before);
    }

    QString settings() const { return m_config + "/Takeline/takeline.conf"; }
    void setSettings(const QByteArray& contents) const
    {
        QDir().mkpath(m_config + "/Takeline");
        QFile::copy(scratchFile("settings", contents), settings());
    }

    /// "takeline" for the windows, and "standby". They are known by their environment, as they have no parent.
    QList<pid_t> processes(const QByteArray& kind) const
    {
        QList<pid_t> found;
        for (const QString& id : QDir("/proc").entryList({"[0-9]*"})) {
            const auto wordsIn = [&](const QString& name) {
                QFile file("/proc/" + id + '/' + name);
                return (file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray()).split('\0');
            };
            const QByteArrayList words = wordsIn("cmdline");
            if ((words.first().endsWith('/' + kind) || words.value(1) == kind) &&
                wordsIn("environ").contains("XDG_CONFIG_HOME=" + m_config.toLocal8Bit()))
                found.append(id.toInt());
        }
        return found;
    }
    bool hasNothingRunning() const { return processes("takeline").isEmpty() && processes("standby").isEmpty(); }

private:
    QByteArray m_before = qgetenv("XDG_CONFIG_HOME");
    QString m_config = scratchPath("config");
};

/// Of a window whose title matches, once there is one.
inline QString windowTitled(const QString& pattern)
{
    QString found;
    const auto isThere = [&] {
        // Any event will do, in case the window manager has gone to sleep on the request to show it.
        outputOf("xprop", {"-root", "-format", "NUDGE", "8s", "-set", "NUDGE", "1"});
        return !(found = outputOf("xdotool", {"search", "--onlyvisible", "--name", pattern})).isEmpty();
    };
    if (!QTest::qWaitFor(isThere, 30'000))
        qFatal("no window is titled %s:\n%s", qPrintable(pattern),
               qPrintable(outputOf("xwininfo", {"-root", "-tree"})));
    return found.section('\n', 0, 0);
}

inline void pressIn(const QString& window, const QString& keys)
{
    outputOf("xdotool", QStringList{"windowactivate", "--sync", window, "key", "--delay", "150"} + keys.split(' '));
}

class Program : public QProcess
{
public:
    explicit Program(const QStringList& arguments)
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_QPA_PLATFORM", "xcb");
        environment.insert("LSAN_OPTIONS", "detect_leaks=0");
        setProcessEnvironment(environment);
        setProcessChannelMode(ForwardedErrorChannel);
        start(PROGRAM_FOLDER "/takeline", arguments);
    }

    void signal(int number) const { ::kill(pid_t(processId()), number); }
    /// The exit status, or -1 after a crash.
    int finish()
    {
        waitForFinished(60'000);
        return state() == NotRunning && exitStatus() == NormalExit ? exitCode() : -1;
    }
};

inline QString sessionWith(const QJsonObject& setUp)
{
    return QFileInfo(scratchFile("takeline-session.json", QJsonDocument(setUp).toJson())).path();
}

} // namespace takeline::test
