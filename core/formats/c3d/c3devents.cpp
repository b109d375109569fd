// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/c3d/c3devents.h"

namespace takeline::c3d {

namespace {

// Longer lists are continued in further parameters, which other readers know for points but not for events.
constexpr qsizetype mostEventsWritten = Parameters::longestList;

void declareContexts(QStringList contexts, Parameters& parameters)
{
    QStringList declared =
        parameters.texts("EVENT_CONTEXT:LABELS").mid(0, parameters.count("EVENT_CONTEXT:USED").value_or(0));
    contexts.removeDuplicates();
    contexts.removeIf([&](const QString& context) { return context.isEmpty() || declared.contains(context); });
    if (contexts.isEmpty())
        return;
    QList<double> colours = parameters.numbers("EVENT_CONTEXT:COLOURS").mid(0, 3 * declared.size());
    declared += contexts;
    colours.resize(3 * declared.size(), 128);
    QList<qsizetype> places(declared.size());
    std::iota(places.begin(), places.end(), 0);
    parameters.setInteger("EVENT_CONTEXT:USED", declared.size());
    parameters.setList("EVENT_CONTEXT:LABELS", declared);
    parameters.pick("EVENT_CONTEXT:DESCRIPTIONS", places, ValueType::Text);
    parameters.pick("EVENT_CONTEXT:ICON_IDS", places, ValueType::Integer);
    parameters.setList("EVENT_CONTEXT:COLOURS", ValueType::Integer, colours, 3);
}

} // namespace

QList<Event> readEvents(const Header& header, const Parameters& parameters, Seconds firstTime)
{
    QList<Event> events = header.events;
    const QByteArray group = parameters.count("EVENT:USED") ? "EVENT:" : "EVENTS:";
    const QList<double> times = parameters.numbers(group + "TIMES");
    const QStringList names = parameters.texts(group + "LABELS");
    const QStringList contexts = parameters.texts(group + "CONTEXTS");
    const QStringList subjects = parameters.texts(group + "SUBJECTS");
    const qint64 count = std::min<qint64>(parameters.count(group + "USED").value_or(0), times.size() / 2);
    for (qsizetype index = 0; index < count; ++index) {
        // The float nearest to 0.63 means 0.63.
        const double seconds = QString::number(times[2 * index + 1], 'g', 7).toDouble();
        const Seconds time = Seconds(60 * times[2 * index] + seconds) - firstTime;
        const bool named = !names.value(index).isEmpty();
        events.append({time, (named ? names : contexts).value(index), named ? contexts.value(index) : QString(), index,
                       subjects.value(index)});
    }
    events.removeIf([](const Event& event) { return isMissing(event.time.count()); });
    std::ranges::stable_sort(events, {}, &Event::time);
    return events;
}

Facts writeEvents(const QList<Event>& events, Seconds firstTime, const Original& original, Header& header,
                  Parameters& parameters)
{
    if (events == original.events && (events.isEmpty() || firstTime == original.firstTime))
        return {};
    header.events.clear();
    if (!parameters.count("EVENT:USED"))
        parameters.removeGroup("EVENTS");
    QStringList labels;
    QStringList contexts;
    QList<double> times;
    QList<qsizetype> places;
    for (const Event& event : events.mid(0, mostEventsWritten)) {
        labels.append(event.label);
        contexts.append(event.context.isEmpty() && !event.placeInFile ? u"General"_s : event.context);
        const double seconds = (event.time + firstTime).count();
        const double minutes = std::trunc(seconds / 60);
        times << minutes << seconds - 60 * minutes;
        places.append(event.placeInFile.value_or(-1));
    }
    declareContexts(contexts, parameters);
    parameters.setInteger("EVENT:USED", labels.size());
    parameters.setList("EVENT:TIMES", ValueType::Real, times, 2);
    parameters.setList("EVENT:LABELS", labels);
    parameters.setList("EVENT:CONTEXTS", contexts);
    parameters.pick("EVENT:DESCRIPTIONS", places, ValueType::Text);
    parameters.pick("EVENT:SUBJECTS", places, ValueType::Text);
    parameters.pick("EVENT:ICON_IDS", places, ValueType::Integer);
    parameters.pick("EVENT:GENERIC_FLAGS", places, ValueType::Byte);
    if (const int count = events.size() - labels.size())
        return {FACT("c3d-event-limit", "The last %n event(s) left out: C3D holds %1.", nullptr, count)
                    .arg(mostEventsWritten)};
    return {};
}

} // namespace takeline::c3d
