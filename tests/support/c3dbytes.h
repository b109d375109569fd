// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QByteArray>
#include <QList>
#include <QtEndian>

#include <map>

namespace takeline::test {

/// A C3D of Intel floats, made byte by byte, in which anything may contradict anything.
struct C3dBytes {
    int points = 1;
    int analogValues = 0;
    int firstFrame = 1;
    int lastFrame = 1;
    int samplesPerFrame = 1;
    float rate = 100;
    QList<float> values;
    bool isPadded = true;
    std::map<QByteArray, QByteArray> parameters;

    C3dBytes& integers(const QByteArray& name, const QList<int>& numbers, const QByteArray& shape = {})
    {
        QByteArray data;
        for (const int number : numbers)
            data += bytesOf(quint16(number));
        return add(name, 2, shapeOf(numbers.size(), shape), data);
    }

    C3dBytes& reals(const QByteArray& name, const QList<double>& numbers, const QByteArray& shape = {})
    {
        QByteArray data;
        for (const double number : numbers)
            data += bytesOf(float(number));
        return add(name, 4, shapeOf(numbers.size(), shape), data);
    }

    C3dBytes& texts(const QByteArray& name, const QByteArrayList& words)
    {
        QByteArray data;
        for (const QByteArray& word : words)
            data += word.leftJustified(16);
        return add(name, -1, QByteArray(1, 16) + char(words.size()), data);
    }

    QByteArray bytes() const
    {
        QByteArray section("\x01\x50\x08\x54");
        std::map<QByteArray, char> groups;
        for (const auto& [name, body] : parameters) {
            const QByteArrayList parts = name.split(':');
            const auto [group, isNew] = groups.try_emplace(parts[0], char(groups.size() + 1));
            if (isNew)
                section += recordOf(parts[0], char(-group->second), {});
            section += recordOf(parts[1], group->second, body);
        }
        QByteArray file("\x02\x50");
        for (const int word : {points, analogValues, firstFrame, lastFrame, 0})
            file += bytesOf(quint16(word));
        file += bytesOf(-0.1F) + bytesOf(quint16(10)) + bytesOf(quint16(samplesPerFrame)) + bytesOf(rate);
        file = file.leftJustified(512, 0) + section.leftJustified(8 * 512, 0);
        for (const float value : values)
            file += bytesOf(value);
        return isPadded ? file.leftJustified((file.size() + 511) / 512 * 512, 0) : file;
    }

private:
    template <typename T>
    static QByteArray bytesOf(T value)
    {
        QByteArray bytes(sizeof value, 0);
        qToLittleEndian(value, bytes.data());
        return bytes;
    }

    static QByteArray shapeOf(qsizetype count, const QByteArray& shape)
    {
        return shape.isEmpty() && count != 1 ? QByteArray(1, char(count)) : shape;
    }

    static QByteArray recordOf(const QByteArray& name, char id, const QByteArray& body)
    {
        return QByteArray(1, char(name.size())) + id + name + bytesOf(quint16(body.size() + 3)) + body + '\0';
    }

    C3dBytes& add(const QByteArray& name, char type, const QByteArray& shape, const QByteArray& data)
    {
        parameters[name] = QByteArray(1, type) + char(shape.size()) + shape + data;
        return *this;
    }
};

} // namespace takeline::test
