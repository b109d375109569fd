// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/platform.h"

#include <QDir>

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/statvfs.h>
#include <unistd.h>

namespace takeline {

namespace {

constexpr qint64 segmentBytes = 128 << 20;
constexpr quint64 leastFreeBytes = quint64(4) << 30;

} // namespace

ScratchFile::ScratchFile(const QString& folder)
{
    QByteArray name = QFile::encodeName(folder) + "/takeline-XXXXXX";
    if (QDir().mkpath(folder))
        m_file = mkostemp(name.data(), O_CLOEXEC);
    if (m_file >= 0)
        unlink(name.constData());
}

ScratchFile::~ScratchFile()
{
    for (char* segment : m_segments)
        munmap(segment, segmentBytes);
    if (m_file >= 0)
        close(m_file);
}

bool ScratchFile::hasRoomFor(qint64 bytes) const
{
    struct statvfs disk = {};
    return fstatvfs(m_file, &disk) == 0 && disk.f_bavail * disk.f_frsize >= leastFreeBytes + quint64(bytes);
}

const void* ScratchFile::append(QByteArrayView bytes)
{
    if (m_file < 0 || bytes.size() > segmentBytes)
        return nullptr;
    if (m_segments.empty() || m_usedInSegment + bytes.size() > segmentBytes) {
        if (!hasRoomFor(bytes.size()))
            return nullptr;
        void* segment =
            mmap(nullptr, segmentBytes, PROT_READ, MAP_SHARED, m_file, std::ssize(m_segments) * segmentBytes);
        if (segment == MAP_FAILED)
            return nullptr;
        const std::scoped_lock lock(m_mutex);
        m_segments.push_back(static_cast<char*>(segment));
        m_usedInSegment = 0;
    }
    // Not through the mapping, where a full disk would be a signal and no error.
    const qint64 offset = (std::ssize(m_segments) - 1) * segmentBytes + m_usedInSegment;
    if (pwrite(m_file, bytes.data(), bytes.size(), offset) != bytes.size())
        return nullptr;
    return m_segments.back() + std::exchange(m_usedInSegment, m_usedInSegment + bytes.size());
}

void ScratchFile::letGo()
{
    const std::scoped_lock lock(m_mutex);
    for (char* segment : m_segments)
        madvise(segment, segmentBytes, MADV_DONTNEED);
}

} // namespace takeline
