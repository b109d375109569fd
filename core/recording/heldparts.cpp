// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/heldparts.h"

#include "core/base/files.h"
#include "core/base/time.h"

#include <QDir>

namespace takeline {

void HeldParts::hold(const QString& part)
{
    m_thread.run([files = m_files, part] {
        constexpr size_t mostOpen = 200;
        for (const QString& path : {part, part + u"-wal"_s}) {
            if (!files->emplace_back(path).open(QIODevice::ReadOnly) || files->size() > mostOpen)
                files->pop_back();
        }
    });
}

void HeldParts::putBack()
{
    auto anyIsGone = m_thread.run([files = m_files] {
        // A log that has been folded into its part is not missed.
        files->remove_if([](const QFile& file) {
            return QFileInfo::exists(file.fileName().chopped(file.fileName().endsWith(u"-wal") ? 4 : 0));
        });
        return !files->empty();
    });
    if (anyIsGone.wait_for(2s) != std::future_status::ready || !anyIsGone.get())
        return;
    const auto copy = [files = m_files] {
        for (QFile& file : *files) {
            QDir().mkpath(QFileInfo(file.fileName()).path());
            // If this fails too, the verdict says that the part is missing.
            std::ignore = replaceFile(file.fileName(), [&](QIODevice& target) -> Result<> {
                for (QByteArray block; !(block = file.read(1 << 20)).isEmpty();)
                    target.write(block);
                return {};
            });
        }
        files->clear();
    };
    m_thread.run(copy).wait_for(10min);
}

} // namespace takeline
