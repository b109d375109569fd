// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/standby/brief.h"

#include "core/recording/setup.h"

#include <QDataStream>

namespace takeline {

namespace {

// Raised with every change to the fields below. A brief of another layout is not read.
constexpr quint32 briefLayout = 2;

/// The fields of each part of a brief, for writing and reading alike.
auto fieldsOf(Message& own)
{
    return std::tie(own.arrival, own.sender, own.bytes);
}

auto fieldsOf(Slate& own)
{
    return std::tie(own.scene, own.take, own.performers, own.notes);
}

auto fieldsOf(Cue& own)
{
    return std::tie(own.name, own.slate, own.delay, own.timecode, own.frames, own.frameRate);
}

auto fieldsOf(HeardCue& own)
{
    return std::tie(own.origin, own.cue, own.arrival);
}

auto fieldsOf(RemoteState::Context& own)
{
    return std::tie(own.url, own.messages);
}

auto fieldsOf(SourceEntry& own)
{
    return std::tie(own.url, own.dropped);
}

auto fieldsOf(RemoteState& own)
{
    return std::tie(own.origin, own.cue, own.wasRelayed, own.stopAt, own.starts, own.announcedStop, own.contexts);
}

auto fieldsOf(TakeProgress& own)
{
    return std::tie(own.files, own.isInFallback, own.hasLostJournal, own.onDisk, own.elapsed, own.written, own.waiting,
                    own.dropped, own.trouble);
}

auto fieldsOf(TakeState& own)
{
    return std::tie(own.log, own.progress, own.start, own.sources);
}

auto fieldsOf(Brief::Input& own)
{
    return std::tie(own.url, own.isArmed, own.isDemo, own.placeInTake, own.context);
}

auto fieldsOf(Brief& own)
{
    return std::tie(own.session, own.settings, own.nextSlate, own.inputs, own.take, own.remote);
}

/// Writes values to a stream, or reads them from it.
class Carrier
{
public:
    enum class Way { In, Out };

    Carrier(QDataStream& stream, Way way) : m_stream(stream), m_way(way) {}

    template <typename T>
    void carry(T& value)
    {
        if constexpr (requires { fieldsOf(value); })
            std::apply([this](auto&... fields) { (carry(fields), ...); }, fieldsOf(value));
        else if (m_way == Way::Out)
            m_stream << value;
        else
            m_stream >> value;
    }

    template <typename Count, typename Period>
    void carry(std::chrono::duration<Count, Period>& time)
    {
        std::conditional_t<std::is_integral_v<Count>, qint64, double> count = time.count();
        carry(count);
        time = std::chrono::duration<Count, Period>(count);
    }

    template <typename T>
    void carry(std::optional<T>& value)
    {
        bool isThere = value.has_value();
        carry(isThere);
        if (isThere)
            carry(value ? *value : value.emplace());
    }

    template <typename T>
    void carry(QList<T>& list)
    {
        auto size = qint32(list.size());
        carry(size);
        for (qint32 index = 0; index < size && m_stream.status() == QDataStream::Ok; ++index)
            carry(index < list.size() ? list[index] : list.emplace_back());
    }

    void carry(TakeLog& log)
    {
        QJsonObject details = detailsOf(log);
        carry(details);
        takeDetails(details, log);
        carry(log.slate);
        carry(log.started);
    }

private:
    QDataStream& m_stream;
    Way m_way;
};

} // namespace

QDataStream& operator<<(QDataStream& stream, const Brief& brief)
{
    Brief copy = brief;
    Carrier(stream << briefLayout, Carrier::Way::Out).carry(copy);
    return stream;
}

QDataStream& operator>>(QDataStream& stream, Brief& brief)
{
    quint32 layout = 0;
    if (stream >> layout; layout == briefLayout)
        Carrier(stream, Carrier::Way::In).carry(brief = {});
    else
        stream.setStatus(QDataStream::ReadCorruptData);
    return stream;
}

QDataStream& operator<<(QDataStream& stream, const Message& message)
{
    Message copy = message;
    Carrier(stream, Carrier::Way::Out).carry(copy);
    return stream;
}

QDataStream& operator>>(QDataStream& stream, Message& message)
{
    Carrier(stream, Carrier::Way::In).carry(message);
    return stream;
}

Brief Brief::of(const Crew& crew, Contexts contexts)
{
    const LiveTake* take = crew.deck.recorder();
    const QList<Device*> recorded = take ? take->devicesBySource() : QList<Device*>();
    Brief brief{.session = crew.deck.session().folder(),
                .settings = jsonOf(crew.deck.settings(), crew.remote.settings()),
                .nextSlate = crew.deck.slate(),
                .take = take ? std::optional(take->state()) : std::nullopt,
                .remote = crew.remote.state()};
    for (Device* device : crew.deck.devices()) {
        brief.inputs.append({device->source().url(), crew.deck.isArmed(device), crew.demo.feeds(device),
                             qint32(recorded.indexOf(device)),
                             contexts == Contexts::With ? device->context() : QList<Message>()});
    }
    return brief;
}

void Brief::update(Brief newer)
{
    for (Input& input : newer.inputs) {
        if (const auto older = std::ranges::find(inputs, input.url, &Input::url);
            input.context.isEmpty() && older != inputs.end())
            input.context = older->context;
    }
    *this = std::move(newer);
}

QList<Device*> Brief::equip(const Crew& crew) const
{
    QStringList problems;
    crew.deck.setSettings(deckSettingsIn(settings, {}, problems));
    crew.deck.setSlate(nextSlate);
    crew.remote.setSettings(remoteSettingsIn(settings, problems));
    QList<Device*> devices;
    for (const Input& input : inputs) {
        const Result<Source> source = Source::parse(input.url);
        devices.append(source ? crew.deck.addIdleSource(*source, input.isArmed) : nullptr);
        if (source && input.isDemo)
            crew.demo.adopt(devices.last());
    }
    return devices;
}

QList<Device*> Brief::devicesBySource(const QList<Device*>& devices) const
{
    QList<Device*> recorded(take.value().sources.size(), nullptr);
    for (qsizetype index = 0; index < inputs.size(); ++index) {
        if (const qint32 place = inputs[index].placeInTake; place >= 0 && place < recorded.size())
            recorded[place] = devices.value(index);
    }
    return recorded;
}

void Brief::takeOver(const Crew& crew, const QList<Device*>& devices) const
{
    // More than the earlier process can have made.
    const int connections = 100'000 * int(take ? take->log.takeovers.size() + 1 : 99);
    for (qsizetype index = 0; index < devices.size(); ++index) {
        if (devices[index])
            devices[index]->resume(inputs.value(index).context, connections);
    }
    if (take)
        crew.deck.resumeTake(*take, devicesBySource(devices));
    crew.remote.resume(remote);
    for (Device* device : devices) {
        if (device)
            crew.demo.play(device);
    }
}

} // namespace takeline
