// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/format.h"
#include "tests/support/samples.h"
#include "tests/support/support.h"

#include <QDirIterator>
#include <QMimeDatabase>
#include <QRegularExpression>

using namespace takeline;
using namespace takeline::test;

namespace {

/// Its output, if it succeeds without a word on standard error.
QString outputOf(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    process.waitForFinished(120'000);
    const QByteArray out = process.readAllStandardOutput();
    const QByteArray err = process.readAllStandardError();
    if (process.error() != QProcess::UnknownError || process.exitCode() != 0 || !err.isEmpty())
        qFatal("%s: %s%s", qPrintable(program), out.constData(), err.constData());
    return out;
}

} // namespace

/// What `cmake --install` leaves, judged by the desktop's own tools.
class InstallerTest : public QObject
{
    Q_OBJECT

    const QString m_prefix = scratchPath("any préfix");
    const QString m_share = m_prefix + "/share";

    QString completed(const QString& line) const
    {
        const QString script = R"(source "$0"; PATH=$1:$PATH; COMP_LINE=$2; COMP_POINT=${#2}
                                  _takeline "${2%% *}"; echo "${COMPREPLY[*]}")";
        return outputOf("bash",
                        {"-c", script, m_share + "/bash-completion/completions/takeline-cli", m_prefix + "/bin", line})
            .trimmed();
    }

private slots:
    void initTestCase() { outputOf("cmake", {"--install", PROGRAM_FOLDER "/..", "--prefix", m_prefix}); }

    void theEntriesAreValid()
    {
        const QString metadata = m_share + "/metainfo/org.takeline.Takeline.metainfo.xml";
        QCOMPARE(outputOf("desktop-file-validate", {m_share + "/applications/takeline.desktop"}), "");
        outputOf("appstreamcli", {"validate", "--no-net", metadata});
        const QString version = outputOf(m_prefix + "/bin/takeline", {"--version"}).section(' ', 1).trimmed();
        VERIFY_CONTAINS(contentsOf(metadata), "<release version=\"" + version + '"');
    }

    void aDoubleClickOpensEveryKindOfFile()
    {
        // One database with the system's types, as the package leaves it.
        QVERIFY(QFile::copy("/usr/share/mime/packages/freedesktop.org.xml", m_share + "/mime/packages/system.xml"));
        qputenv("XDG_DATA_DIRS", m_share.toLocal8Bit());
        outputOf("update-mime-database", {m_share + "/mime"});
        const QString entry = contentsOf(m_share + "/applications/takeline.desktop");
        const auto opens = [&](const QString& path) {
            return entry.contains(QMimeDatabase().mimeTypeForFile(path).name() + ';');
        };
        for (const QString& extension : readExtensions()) {
            const QString path = scratchFile("a." + extension, textSamples().value(extension.toLatin1(), "motion"));
            QVERIFY2(opens(path), qPrintable(path));
        }
        const QByteArray take = contentsOf(SOURCE_FOLDER "/tests/fixtures/version1.take");
        QVERIFY(opens(scratchFile("a.take", take)));
        QVERIFY(opens(scratchFile("no-extension", take)));
        QVERIFY(!opens(scratchFile("film.asf", QByteArray::fromHex("3026b2758e66cf11a6d900aa0062ce6c"))));
        for (QDirIterator real(sharedPath("corpus"), {"*.asf", "*.amc", "*.bvh", "*.c3d"}, QDir::Files,
                               QDirIterator::Subdirectories);
             real.hasNext();) {
            const QString path = real.next();
            QVERIFY2(opens(path), qPrintable(path));
        }
    }

    void theManPagesHoldEveryOption()
    {
        const auto page = [&](const QString& name) {
            const QString render = R"(zcat "$0" | groff -k -man -ww -Tutf8 -P-cbou)";
            return outputOf("bash", {"-c", render, m_share + "/man/man1/" + name + ".1.gz"});
        };
        VERIFY_CONTAINS(page("takeline"), "--demo");
        const QString text = page("takeline-cli");
        VERIFY_CONTAINS(text, "freed+serial://");
        for (const QString& command : completed("takeline-cli ").split(' ')) {
            const QString help = outputOf(m_prefix + "/bin/takeline-cli", {command, "--help"});
            VERIFY_CONTAINS(text, "takeline-cli " + command);
            for (const QRegularExpressionMatch& option : QRegularExpression("--[a-z-]+").globalMatch(help))
                VERIFY_CONTAINS(text, option.captured());
        }
    }

    void bashCompletes()
    {
        QCOMPARE(completed("takeline-cli re"), "record recover report");
        QCOMPARE(completed("takeline-cli record --s"), "--source --session --scene --send");
        QCOMPARE(completed("takeline-cli record --source fr"), "freed:// freed+serial://");
        QCOMPARE(completed("takeline-cli record --trigger "), "capture-xml:// osc://");
        QCOMPARE(completed("takeline-cli simulate vm"), "vmc://");
        QCOMPARE(completed("takeline-cli convert a b --format c"), "c3d csv");
        QCOMPARE(completed("takeline-cli info --json --para"), "--parameters");
        QCOMPARE(completed("takeline-cli info wal"), "");
        QCOMPARE(completed("takeline --de"), "--demo");
    }
};

QTEST_GUILESS_MAIN(InstallerTest)
#include "tst_installer.moc"
