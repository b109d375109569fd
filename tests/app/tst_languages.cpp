// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/language.h"
#include "tests/support/rig.h"
#include "tests/support/samples.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>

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
        // The verdict is kept as facts, and so is read out in German.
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

    void aStoredFactReadsAsIfMadeInThatLanguage()
    {
        const Fact cause = FACT("file-damaged", "the file is damaged").at(QString("/day 1/a: b.take"));
        const auto missing = [](int all) {
            return FACT("samples-missing", "%1: %2 of %n sample(s) missing", nullptr, all);
        };
        useLanguage(Language::German);
        const QJsonValue stored = Verdict{
            .reasons = {missing(1).arg(QString("%2"), 1), missing(300).arg(QString("Anna"), 7),
                        cause}}.toJson();
        QCOMPARE(stored["reasons"], QJsonArray({"%2: 1 of 1 sample missing", "Anna: 7 of 300 samples missing",
                                                "/day 1/a: b.take: the file is damaged"}));
        QCOMPARE(stored["facts"]["reasons"][1],
                 QJsonObject({{"kind", "samples-missing"}, {"count", 300}, {"values", QJsonArray{"Anna", "7"}}}));
        const Facts read = Verdict::fromJson(stored.toObject())->reasons;
        QCOMPARE(read.last().text(), "/day 1/a: b.take: die Datei ist beschädigt");
        useLanguage(Language::Japanese);
        QVERIFY(read[1].text().startsWith("Anna") && read[1].text().contains("300") &&
                !read[1].text().contains("missing"));
    }

    void whatCannotBePutIntoWordsShowsItsSentence()
    {
        useLanguage(Language::German);
        const auto reasonsOf = [](const QByteArray& facts) {
            const QByteArray stored =
                R"({"outcome": "failed", "reasons": ["the file is damaged"], "facts": {"reasons": [)" + facts + "]}}";
            return Verdict::fromJson(QJsonDocument::fromJson(stored).object())->reasons.texts();
        };
        QCOMPARE(reasonsOf(R"({"kind": "file-damaged"})"), QStringList{"die Datei ist beschädigt"});
        // Of an earlier release, of a later one, and with a value too few.
        for (const char* facts : {"", R"({"kind": "to-come"})", R"({"kind": "at", "values": ["a"]})"})
            QCOMPARE(reasonsOf(facts), QStringList{"the file is damaged"});
    }
};

QTEST_GUILESS_MAIN(LanguagesTest)
#include "tst_languages.moc"
