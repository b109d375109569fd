// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/companions.h"

#include <QDir>

namespace takeline {

namespace {

QFileInfoList filesBeside(const QString& path, const QString& extension)
{
    return QFileInfo(path).dir().entryInfoList({u"*."_s + extension}, QDir::Files, QDir::Name);
}

std::optional<QString> oneNamed(const QFileInfoList& files, const QString& stem)
{
    const auto found = std::ranges::find_if(
        files, [&](const QFileInfo& each) { return each.completeBaseName().compare(stem, Qt::CaseInsensitive) == 0; });
    return found == files.end() ? std::nullopt : std::optional(found->filePath());
}

std::optional<QString> skeletonBeside(const QString& path, const QString& extension)
{
    const QFileInfoList skeletons = filesBeside(path, extension);
    // "walk_a_01", then "walk_a", then "walk".
    for (QString stem = QFileInfo(path).completeBaseName(); !stem.isEmpty();
         stem = stem.left(std::max<qsizetype>(stem.lastIndexOf(u'_'), 0))) {
        if (std::optional<QString> found = oneNamed(skeletons, stem))
            return found;
    }
    return skeletons.size() == 1 ? std::optional(skeletons.first().filePath()) : std::nullopt;
}

} // namespace

std::optional<QString> namesakeOf(const QString& path, const QString& extension)
{
    return oneNamed(filesBeside(path, extension), QFileInfo(path).completeBaseName());
}

Result<Clip> readWithSkeleton(const ReadJob& job, const QString& extension,
                              const std::function<Result<Clip>(QByteArrayView, const QString&)>& read)
{
    const QFileInfo motion(job.path);
    const std::optional<QString> path =
        job.hints.skeleton.isEmpty() ? skeletonBeside(job.path, extension) : job.hints.skeleton;
    if (!path) {
        return Failure(Error{Tr::tr("its skeleton was not found. Put it beside it as %1.%2, or name it with --skeleton")
                                 .arg(motion.completeBaseName(), extension),
                             Error::Remedy::ChooseSkeleton});
    }
    Result<Clip> clip = readBytes(*path).and_then([&](const QByteArray& bytes) { return read(bytes, *path); });
    const QFileInfo skeleton(*path);
    const bool isNamedAlike = motion.fileName().startsWith(skeleton.completeBaseName(), Qt::CaseInsensitive);
    if (clip && job.hints.skeleton.isEmpty() && !isNamedAlike)
        clip->warnings.append(
            Tr::tr("The skeleton is taken from %1, the only one in the folder.").arg(skeleton.fileName()));
    return clip;
}

} // namespace takeline
