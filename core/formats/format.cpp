// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/format.h"

#include "core/formats/bvh/bvh.h"
#include "core/formats/c3d/c3d.h"
#include "core/formats/htr/htr.h"

#include <QFileInfo>

namespace takeline {

std::span<const Format> formats()
{
    static const Format table[] = {
        {u"bvh"_s, {LengthUnit::Centimetre, Axis::Y}, true, bvh::recognises, bvh::read, bvh::write},
        {u"c3d"_s, {LengthUnit::Millimetre, Axis::Z}, false, c3d::recognises, c3d::read, c3d::write},
        {u"htr"_s, {LengthUnit::Millimetre, Axis::Y}, true, htr::recognises, htr::read, htr::write},
    };
    return table;
}

QStringList formatNames()
{
    QStringList names;
    for (const Format& format : formats())
        names.append(format.name);
    return names;
}

const Format* formatNamed(const QString& name)
{
    const auto found = std::ranges::find(formats(), name.toLower(), &Format::name);
    return found == formats().end() ? nullptr : &*found;
}

Result<const Format*> formatOfOutput(const QString& path)
{
    if (const Format* format = formatNamed(QFileInfo(path).suffix()))
        return format;
    return fail(Tr::tr("%1: the name must end in one of: .%2").arg(path, formatNames().join(u", ."_s)));
}

Result<QByteArray> readBytes(const QString& path, qint64 most)
{
    const QFileInfo info(path);
    if (info.exists() && !info.isFile())
        return fail(Tr::tr("%1: this is not a regular file").arg(path));
    if (most == maxFileBytes && info.size() > maxFileBytes)
        return fail(Tr::tr("%2: the file is larger than the limit of %1 GiB").arg(maxFileBytes >> 30).arg(path));
    QFile file(path);
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.read(std::min(most, info.size())) : QByteArray();
    if (file.error() != QFile::NoError)
        return fail(Tr::tr("%1: cannot be read: %2").arg(path, file.errorString()));
    return bytes;
}

Result<Clip> readClip(const QString& path)
{
    const auto start = readBytes(path, 1 << 17);
    if (!start)
        return fail(start);
    if (start->isEmpty())
        return fail(Tr::tr("%1: the file is empty").arg(path));
    const auto byContent = std::ranges::find_if(formats(), [&](const Format& each) { return each.recognises(*start); });
    const Format* format = byContent != formats().end() ? &*byContent : formatNamed(QFileInfo(path).suffix());
    if (!format) {
        return fail(Tr::tr("%1: this is not a take, nor a file in one of these formats: %2")
                        .arg(path, formatNames().join(u", "_s).toUpper()));
    }

    const auto bytes = readBytes(path);
    if (!bytes)
        return fail(bytes);
    Result<Clip> clip = format->read(*bytes);
    if (!clip)
        return failAt(path, clip);
    clip->format = format->name;
    for (Subject& subject : clip->subjects) {
        if (subject.name.isEmpty())
            subject.name = QFileInfo(path).completeBaseName();
    }
    return clip;
}

} // namespace takeline
