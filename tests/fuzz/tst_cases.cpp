// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/fuzz/targets.h"
#include "tests/support/support.h"

#include <QDir>

using namespace takeline;
using namespace takeline::test;

/// Replays the seeds, and the inputs with which the fuzzer once found a fault. A fault ends the process; some show only
/// with the sanitizers.
class CasesTest : public QObject
{
    Q_OBJECT
private slots:
    void everyTargetSurvivesItsCases()
    {
        const QDir cases(SOURCE_FOLDER "/tests/fuzz/cases");
        QStringList unclaimed = cases.entryList(QDir::Dirs | QDir::NoDotAndDotDot);
        for (const fuzz::Target& target : fuzz::targets()) {
            QByteArrayList inputs = target.seeds();
            for (const QFileInfo& file : QDir(cases.filePath(target.name)).entryInfoList(QDir::Files))
                inputs.append(contentsOf(file.filePath()));
            QVERIFY2(!inputs.isEmpty(), qPrintable(target.name));
            std::ranges::for_each(inputs, target.run);
            unclaimed.removeOne(target.name);
        }
        QCOMPARE(unclaimed, QStringList());
    }
};

QTEST_GUILESS_MAIN(CasesTest)
#include "tst_cases.moc"
