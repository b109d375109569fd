// SPDX-License-Identifier: GPL-3.0-or-later
// libFuzzer's entry points. $TAKELINE_TARGET names the target; without it, the seeds of all are written to folders of
// their names. scripts/fuzz does both.
#include "core/base/files.h"
#include "tests/fuzz/targets.h"
#include "tests/support/support.h"

#include <QDir>

namespace {

std::function<void(QByteArrayView)> chosen;

} // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    static const QCoreApplication application(*argc, *argv);
    const QString name = qEnvironmentVariable("TAKELINE_TARGET");
    for (const takeline::fuzz::Target& target : takeline::fuzz::targets()) {
        if (target.name == name)
            chosen = target.run;
        if (!name.isEmpty() || !QDir().mkpath(target.name))
            continue;
        for (int number = 0; const QByteArray& seed : target.seeds())
            takeline::test::must(takeline::replaceFile(target.name + "/seed" + QString::number(++number), seed));
    }
    if (!chosen)
        std::exit(name.isEmpty() ? 0 : 2);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const quint8* data, size_t size)
{
    chosen({data, qsizetype(size)});
    return 0;
}
