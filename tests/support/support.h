// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"
#include "core/motion/pose.h"

#include <QJsonObject>
#include <QProcess>
#include <QTest>

namespace takeline::test {

/// Real captures and files, which may not be redistributed, lie in ../shared or in $TAKELINE_SHARED.
QString sharedPath(const QString& relative);
#define REQUIRE_SHARED()                                                                                               \
    if (!QFile::exists(sharedPath("corpus")))                                                                          \
    QSKIP("the folder of real captures and files is absent")

QByteArray contentsOf(const QString& path);
/// A new path in a folder that is removed when the test ends.
QString scratchPath(const QString& name);
QString scratchFile(const QString& name, const QByteArray& contents);

/// The value of a result that must have succeeded.
template <typename T>
T must(Result<T> result)
{
    if (!result)
        qFatal("%s", qPrintable(result.error().message.text()));
    if constexpr (!std::is_void_v<T>)
        return std::move(*result);
}

template <typename T>
QString errorOf(const Result<T>& result)
{
    return result ? QString("no error") : result.error().message.text();
}

double degreesBetween(const Quat& one, const Quat& other);
QByteArray describe(const Vec3& vector);

Pose poseOf(const Subject& subject, Frame frame, const Conversion& conversion = {});
/// The global transform of the named joint.
Transform jointOf(const Subject& subject, const QString& name, Frame frame = 0, const Conversion& conversion = {});
Vec3 markerOf(const Subject& subject, const QString& name, Frame frame = 0, const Conversion& conversion = {});
double channelOf(const Subject& subject, const QString& name, Frame frame = 0);

const Subject& subjectNamed(const QList<Subject>& subjects, const QString& name);

/// takeline-cli as a child process.
class Cli : public QProcess
{
public:
    /// `largestFile` limits the size of every file that it writes.
    explicit Cli(const QStringList& arguments, qint64 largestFile = 0);
    /// From now on it can write to no file, as on a disk that has failed.
    void failDisk() const;
    /// Reads standard error until it holds `text`.
    bool waitForNote(const QString& text);
    /// The exit status, or -1 after a crash.
    int finish();
    QJsonObject json();

    QString out;
    QString err;
};

/// A loopback port that was free a moment ago.
quint16 freePort();

} // namespace takeline::test

#define COMPARE_NEAR(actual, expected, tolerance)                                                                      \
    do {                                                                                                               \
        const ::takeline::Vec3 got_(actual);                                                                           \
        const ::takeline::Vec3 wanted_(expected);                                                                      \
        QVERIFY2(glm::all(glm::lessThanEqual(glm::abs(got_ - wanted_), ::takeline::Vec3(tolerance))),                  \
                 (::takeline::test::describe(got_) + " is not " + ::takeline::test::describe(wanted_)));               \
    } while (false)

#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const QString& whole_ = (text);                                                                                \
        QVERIFY2(whole_.contains(part), qPrintable(whole_));                                                           \
    } while (false)
