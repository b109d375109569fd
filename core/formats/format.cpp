// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/format.h"

#include "core/base/platform.h"
#include "core/formats/acclaim/acclaim.h"
#include "core/formats/bap/bap.h"
#include "core/formats/bvh/bvh.h"
#include "core/formats/c3d/c3d.h"
#include "core/formats/csv/csv.h"
#include "core/formats/htr/htr.h"
#include "core/formats/markers/markers.h"

#include <QFileInfo>

namespace takeline {

namespace {

/// For files that belong with those of the table, and hold no motion that can be read.
Failure whyUnreadable(const QString& path)
{
    if (QFileInfo(path).suffix().toLower() == u"mnm")
        return fail(
            Tr::tr("%1: a name map holds no motion; open a capture file and rename its joints with it").arg(path));
    return fail(Tr::tr("%1: this is not a take, nor a file in one of these formats: %2")
                    .arg(path, readExtensions().join(u", "_s).toUpper()));
}

Failure whyNotRead(const QFile& file)
{
    return fail(FACT("cannot-be-read", "%1: cannot be read: %2").arg(file.fileName(), file.errorString()));
}

Result<> openToRead(QFile& file, bool isReadWhole)
{
    const QFileInfo info(file);
    if (info.exists() && !info.isFile())
        return fail(FACT("not-a-regular-file", "%1: this is not a regular file").arg(file.fileName()));
    if (isReadWhole && info.size() > maxFileBytes)
        return fail(FACT("file-size-limit", "%2: the file is larger than the limit of %1 GiB")
                        .arg(maxFileBytes >> 30)
                        .arg(file.fileName()));
    if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        return whyNotRead(file);
    return {};
}

} // namespace

std::span<const Format> formats()
{
    // Where the content of a file fits several and its extension none of those, the first is taken.
    static const Format table[] = {
        {.name = u"bvh"_s,
         .recognises = bvh::recognises,
         .read = bvh::read,
         .write = bvh::write,
         .convention = {LengthUnit::Centimetre, Axis::Y},
         .holdsSkeleton = true,
         .statesUnit = false},
        {u"c3d"_s, c3d::recognises, c3d::read, c3d::write, {LengthUnit::Millimetre, Axis::Z}, false, {}, true, true},
        {u"htr"_s, htr::recognises, htr::read, htr::write, {LengthUnit::Millimetre, Axis::Y}, true, u"htr2"_s},
        {.name = u"trc"_s,
         .recognises = markers::recognisesTrc,
         .read = markers::readTrc,
         .write = markers::writeTrc,
         .convention = {LengthUnit::Millimetre, Axis::Y},
         .holdsTimes = true},
        {.name = u"csv"_s, .write = csv::write, .convention = innerSpace, .holdsChannels = true},
        {u"asf"_s, acclaim::recognisesAsf, acclaim::readAsf},
        {u"amc"_s, acclaim::recognisesAmc, acclaim::readAmc},
        {u"csm"_s, markers::recognisesCsm, markers::readCsm},
        {u"bva"_s, bvh::recognisesBva, bvh::readBva},
        {u"ask"_s, bvh::recognisesAsk, bvh::readAsk},
        {u"sdl"_s, bvh::recognisesSdl, bvh::readSdl},
        {u"gtr"_s, htr::recognisesGtr, htr::readGtr},
        {u"brd"_s, markers::recognisesBrd, markers::readBrd},
        {u"bap"_s, bap::recognises, bap::read},
        {u"fap"_s, bap::recognisesFap, bap::readFap},
        {u"aoa"_s, markers::recognisesAoa, markers::readAoa},
    };
    return table;
}

QStringList readExtensions()
{
    QStringList names;
    for (const Format& format : formats()) {
        if (format.read)
            names << format.name << format.otherExtension;
    }
    names.removeAll(QString());
    return names;
}

QStringList writtenExtensions()
{
    QStringList names;
    for (const Format& format : formats()) {
        if (format.write)
            names.append(format.name);
    }
    return names;
}

const Format* outputFormatNamed(const QString& name)
{
    const auto found = std::ranges::find(formats(), name.toLower(), &Format::name);
    return found == formats().end() || !found->write ? nullptr : &*found;
}

Result<const Format*> formatOfOutput(const QString& path)
{
    if (const Format* format = outputFormatNamed(QFileInfo(path).suffix()))
        return format;
    return fail(Tr::tr("%1: the name must end in one of: .%2").arg(path, writtenExtensions().join(u", ."_s)));
}

Result<QByteArray> readBytes(const QString& path, qint64 most)
{
    QFile file(path);
    if (const Result<> opened = openToRead(file, most == maxFileBytes); !opened)
        return fail(opened);
    const qint64 size = std::min(most, file.size());
    // Running out would end the process, and with it a take that is rolling.
    if (constexpr qint64 harmless = 64 << 20; size > harmless && availableMemory().value_or(size) < size)
        return fail(FACT("no-memory-to-read", "%1: there is not enough free memory to read it").arg(path));
    QByteArray bytes(size, Qt::Uninitialized);
    preferLargePages(bytes);
    bytes.truncate(file.read(bytes.data(), size));
    if (file.error() != QFile::NoError)
        return whyNotRead(file);
    return bytes;
}

Result<const Format*> formatOfInput(const QString& path)
{
    const auto start = readBytes(path, 1 << 17);
    if (!start)
        return fail(start);
    if (start->isEmpty())
        return fail(FACT("empty-file", "%1: the file is empty").arg(path));
    const QString extension = QFileInfo(path).suffix().toLower();
    const Format* named = nullptr;
    const Format* recognised = nullptr;
    for (const Format& format : formats()) {
        if (!format.read)
            continue;
        const bool isNamed = !extension.isEmpty() && (extension == format.name || extension == format.otherExtension);
        named = isNamed ? &format : named;
        if ((isNamed || !recognised) && format.recognises(*start))
            recognised = &format;
    }
    if (!recognised && !named)
        return whyUnreadable(path);
    return recognised ? recognised : named;
}

Result<Clip> readClip(const QString& path, const ReadHints& hints)
{
    const Result<const Format*> format = formatOfInput(path);
    if (!format)
        return fail(format);
    QFile file(path);
    const Result<QByteArray> bytes =
        (*format)->readsInPieces ? openToRead(file, true).map([] { return QByteArray(); }) : readBytes(path);
    if (!bytes)
        return fail(bytes);
    const Paging paging(keptOfInput);
    Result<Clip> clip = (*format)->read({*bytes, path, hints, file.isOpen() ? &file : nullptr});
    if (!clip)
        return failAt(path, clip);
    clip->format = (*format)->name;
    for (Subject& subject : clip->subjects) {
        if (subject.name.isEmpty())
            subject.name = QFileInfo(path).completeBaseName();
    }
    return clip;
}

} // namespace takeline
