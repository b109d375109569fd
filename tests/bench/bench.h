// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/time.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <iostream>
#include <map>

/// Each benchmark runs in a process of its own, which prints its figures as JSON. scripts/bench makes the table.
namespace takeline::bench {

using Benchmark = QJsonObject (*)(const QStringList& arguments);

template <typename Work>
double secondsFor(Work work)
{
    const Nanoseconds start = monotonicNow();
    work();
    return Seconds(monotonicNow() - start).count();
}

inline double quantile(std::vector<double> values, double share)
{
    std::ranges::sort(values);
    return values.at(size_t(share * double(values.size() - 1)));
}

inline int runOneOf(const std::map<QString, Benchmark>& all, const QStringList& commandLine)
{
    const auto found = all.find(commandLine.value(1));
    if (found == all.end())
        return 2;
    std::cout << QJsonDocument(found->second(commandLine.mid(2))).toJson().constData();
    return 0;
}

} // namespace takeline::bench
