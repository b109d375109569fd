// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/demo.h"

#include "core/devices/simulation/simulation.h"

#include <QDir>
#include <QRandomGenerator>

namespace takeline {

namespace {

std::unique_ptr<Simulation> simulationFor(const Source& source)
{
    const QHash<QString, double> rates{{u"xsens"_s, 120}, {u"zign"_s, 30}, {u"kuper"_s, 24}};
    const Protocol& protocol = source.protocol();
    return Simulation::create(source, protocol.makeScript(1, rates.value(protocol.scheme)).value()).value();
}

} // namespace

void Demo::start()
{
    const QString terminal =
        QDir::temp().absoluteFilePath(u"takeline-demo-%1"_s.arg(QRandomGenerator::global()->generate()));
    const Protocol& kuper = *std::ranges::find(protocols(), u"kuper"_s, &Protocol::scheme);
    for (const Result<Source>& source :
         {Source::parse(u"xsens://127.0.0.1:0"_s),
          // Larger than life, to be seen from across the stage.
          Source::parse(u"zign://127.0.0.1:0?role=listen&scale=4&height=0.8"_s), Source::at(kuper, terminal, 0)}) {
        const auto isIt = [&](const Device* each) {
            return feeds(each) && &each->source().protocol() == &source->protocol();
        };
        if (std::ranges::any_of(m_deck.devices(), isIt))
            continue;
        Device* device = m_deck.addIdleSource(source.value());
        adopt(device);
        play(device);
    }
}

void Demo::adopt(Device* device)
{
    m_simulators.try_emplace(device);
    connect(device, &QObject::destroyed, this, [this](const QObject* gone) { m_simulators.erase(gone); });
}

void Demo::play(Device* device)
{
    const Source source = device->source();
    if (feeds(device) && source.protocol().isSerial()) {
        m_simulators[device].emplace(u"demo"_s, [this, source, waiting = QPointer(device)] {
            std::unique_ptr<Simulation> simulation = simulationFor(source);
            // The port is there only once the simulator has made it.
            connect(simulation.get(), &Simulation::waiting, this, [waiting] {
                if (waiting)
                    waiting->start();
            });
            connect(simulation.get(), &Simulation::failed, &m_deck, &Deck::problem);
            return simulation;
        });
        return;
    }
    if (feeds(device)) {
        connect(device, &Device::opened, this, [this, device, source](quint16 port) {
            m_simulators[device].emplace(u"demo"_s, [=] { return simulationFor(source.withPort(port)); });
        });
    }
    device->start();
}

} // namespace takeline
