// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/language.h"
#include "tests/support/rig.h"
#include "tests/support/samples.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QXmlStreamReader>

using namespace takeline;
using namespace takeline::test;

namespace {

const QByteArray english = "C.UTF-8";
const QByteArray german = "de_DE.UTF-8";
const QString fixture = SOURCE_FOLDER "/tests/fixtures/version1.take";

struct Said {
    QString out;
    QString err;
};

Said saidUnder(const QByteArray& locale, const QStringList& arguments)
{
    qputenv("LC_ALL", locale);
    Cli program(arguments);
    program.finish();
    return {program.out, program.err};
}

/// Runs the commands in an empty folder of that path, and returns the files that they leave.
QMap<QString, QByteArray> writtenUnder(const QByteArray& locale, const QString& folder, const QString& take,
                                       const QList<QStringList>& commands)
{
    QDir(folder).removeRecursively();
    QDir().mkpath(folder);
    QFile::copy(take, folder + "/a.take");
    for (const QStringList& command : commands)
        saidUnder(locale, command);
    QMap<QString, QByteArray> files;
    for (const QString& name : filesIn(folder))
        files.insert(name, contentsOf(folder + '/' + name));
    return files;
}

void compareFiles(const QMap<QString, QByteArray>& one, const QMap<QString, QByteArray>& other)
{
    QCOMPARE(one.keys(), other.keys());
    for (const QString& name : one.keys())
        QVERIFY2(one[name] == other[name], qPrintable(name));
}

} // namespace

/// People get their language, and files do not.
class LanguagesTest : public QObject
{
    Q_OBJECT
private slots:
    void initTestCase()
    {
        // A real locale, so that the C library has a decimal comma and German messages to offer.
        const QString folder = scratchPath("locales");
        QDir().mkpath(folder);
        QCOMPARE(QProcess::execute("localedef", {"-i", "de_DE", "-f", "UTF-8", folder + '/' + german}), 0);
        qputenv("LOCPATH", folder.toLocal8Bit());
        qputenv("LC_ALL", german);
        QProcess probe;
        probe.start("printf", {"%.1f", "2"});
        QVERIFY(probe.waitForFinished());
        QCOMPARE(probe.readAll(), "2,0");
    }

    void cleanup() { useLanguage(Language::English); }

    void theLanguageFollowsTheSystem()
    {
        const QStringList missing{"info", "/nowhere.bvh"};
        VERIFY_CONTAINS(saidUnder(english, missing).err, "error: ");
        VERIFY_CONTAINS(saidUnder(german, missing).err, "Fehler: ");
        VERIFY_CONTAINS(saidUnder("ja_JP.UTF-8", missing).err, "エラー");
        VERIFY_CONTAINS(saidUnder("fr_FR.UTF-8", missing).err, "error: ");
        qputenv("LANGUAGE", "fr:de");
        VERIFY_CONTAINS(saidUnder("fr_FR.UTF-8", missing).err, "Fehler: ");
        qunsetenv("LANGUAGE");
        VERIFY_CONTAINS(saidUnder(german, {"record", "--help"}).out, "Optionen");
    }

    void jsonIsTheSame()
    {
        QStringList inputs{fixture};
        for (const auto& [extension, text] : textSamples().asKeyValueRange())
            inputs.append(scratchFile("sample." + extension, text));
        for (QDirIterator real(sharedPath("corpus"), {"*.c3d", "*.trc", "*.htr"}, QDir::Files,
                               QDirIterator::Subdirectories);
             real.hasNext();)
            inputs.append(real.next());
        for (const QString& input : std::as_const(inputs)) {
            for (const QStringList& command :
                 {QStringList{"info", input, "--json"}, {"dump", input, "--frame", "0", "--json"}})
                QCOMPARE(saidUnder(german, command).out, saidUnder(english, command).out);
        }
        VERIFY_CONTAINS(saidUnder(german, {"info", fixture, "--json"}).out, "Anna: 1 sample lost.");
        QVERIFY(!saidUnder(german, {"info", fixture}).err.contains("sample lost"));

        // These sentences come from a device's thread, and from the system.
        const QStringList watch{"monitor", "--source", "kuper:///nowhere", "--source", loopback("zign"), "--duration",
                                "0.5",     "--json"};
        const auto sourcesUnder = [&](const QByteArray& locale) {
            return QJsonDocument::fromJson(saidUnder(locale, watch).out.toUtf8())["sources"].toArray();
        };
        QVERIFY(sourcesUnder(german).first()["reason"].toString().size() > 10);
        QCOMPARE(sourcesUnder(german), sourcesUnder(english));
    }

    void filesAreTheSame()
    {
        const QString folder = scratchPath("day");
        const QString take = scratchFile("unjudged.take", contentsOf(fixture));
        must(editLog(take, [](TakeLog& log) { log.exports = {"bvh", "c3d", "htr", "trc", "csv", "fbx"}; }));
        QList<QStringList> commands{{"recover", folder}, {"report", folder}};
        for (const char* format : {"bvh", "c3d", "htr", "trc", "csv"})
            commands.append({"convert", folder + "/a.take", folder + "/b." + format, "--rate", "29.97"});
        const auto files = writtenUnder(german, folder, take, commands);
        QCOMPARE(files.size(), 13);
        VERIFY_CONTAINS(files["report.csv"], "Anna: 1 of 30 samples missing");
        compareFiles(files, writtenUnder(english, folder, take, commands));
        // The verdict is kept in English, and still read out in German.
        const QString info = saidUnder(german, {"info", folder + "/a.take"}).out;
        QVERIFY2(info.contains("fbx") && !info.contains("samples missing") && !info.contains("cannot export"),
                 qPrintable(info));
    }

    void aFailedDiskIsToldInGermanAndKeptInEnglish()
    {
        const QString url = loopback("xsens");
        const QString folder = scratchPath("full");
        qputenv("LC_ALL", english);
        const Sender sender(url, {"--rate", "240", "--actors", "4"});
        qputenv("LC_ALL", german);
        Cli recorder({"record", "--source", url, "--session", folder, "--duration", "2", "--fallback", "none"});
        EVENTUALLY(QFileInfo(folder + "/take_001.take-wal").size() > 200'000);
        recorder.failDisk();
        QCOMPARE(recorder.finish(), 1);
        QVERIFY2(recorder.err.contains("Fehler") && !recorder.err.contains("incomplete") &&
                     !recorder.err.contains("be written"),
                 qPrintable(recorder.err));
        saidUnder(german, {"recover", folder});
        VERIFY_CONTAINS(must(readLog(folder + "/take_001.take")).verdict->reasons.join(' '),
                        "the recording was interrupted");
    }

    void aStoredSentenceReadsAsIfMadeInThatLanguage()
    {
        const auto sentences = [] {
            const QString cause = Tr::tr("%1: cannot be written: %2").arg("/day 1/a: b.take", "EIO");
            return QStringList{
                Tr::tr("%1: %2 of %n sample(s) missing", nullptr, 1).arg("Anna B", "1"),
                Tr::tr("%1: %2 of %n sample(s) missing", nullptr, 300).arg("%2", "7"),
                "walk 1.take: " + Tr::tr("the file is damaged"),
                Tr::tr("the take is incomplete, with %n message(s) not written: %1", nullptr, 9).arg(cause)};
        };
        for (const Language language : {Language::German, Language::Japanese}) {
            useLanguage(language);
            const QStringList stored = inEnglish(sentences);
            QCOMPARE(stored[0], "Anna B: 1 of 1 sample missing");
            for (qsizetype index = 0; index < stored.size(); ++index) {
                QVERIFY(sentences()[index] != stored[index]);
                QCOMPARE(fromEnglish(stored[index]), sentences()[index]);
            }
            QCOMPARE(fromEnglish("a reason of a later release"), "a reason of a later release");
        }
    }

    void noLongTextIsTakenForAnother()
    {
        useLanguage(Language::German);
        int tried = 0;
        for (QXmlStreamReader xml(contentsOf(SOURCE_FOLDER "/translations/takeline_de.ts")); !xml.atEnd();) {
            const QByteArray source = xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"source"
                                          ? xml.readElementText().toUtf8()
                                          : QByteArray();
            const auto sentence = [&] {
                return Tr::tr(source, nullptr, source.contains("%n") ? 3 : -1)
                    .replace(QRegularExpression("%([1-9])"), "v\\1");
            };
            if (source.size() < 24)
                continue;
            ++tried;
            QCOMPARE(fromEnglish(inEnglish(sentence)), sentence());
        }
        QVERIFY(tried > 400);
    }
};

QTEST_GUILESS_MAIN(LanguagesTest)
#include "tst_languages.moc"
