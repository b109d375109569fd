// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/model/demo.h"

#include "core/devices/simulation/simulation.h"
#include "ui/model/stage.h"

#include <QDir>
#include <QRandomGenerator>

namespace takeline {

namespace {

std::unique_ptr<Simulation> simulationFor(const Source& source, double rate)
{
    return Simulation::create(source, source.protocol().makeScript(1, rate).value()).value();
}

} // namespace

void Demo::start()
{
    startOnSocket(u"xsens://127.0.0.1:0"_s, 120);
    // Larger than life, to be seen from across the stage.
    startOnSocket(u"zign://127.0.0.1:0?role=listen&scale=4&height=0.8"_s, 30);
    startOnTerminal(u"kuper"_s, 24);
}

void Demo::startOnSocket(const QString& url, double rate)
{
    const Source source = Source::parse(url).value();
    const auto [place, isNew] = m_players.try_emplace(source.protocol().scheme);
    if (!isNew)
        return;
    Player& player = place->second;
    player.device = m_stage.addSource(source);
    connect(player.device, &Device::opened, this, [&player, source, rate](quint16 port) {
        player.simulator.emplace(u"demo"_s, [=] { return simulationFor(source.withPort(port), rate); });
    });
}

void Demo::startOnTerminal(const QString& scheme, double rate)
{
    const auto [place, isNew] = m_players.try_emplace(scheme);
    if (!isNew)
        return;
    const QString path =
        QDir::temp().absoluteFilePath(u"takeline-demo-%1"_s.arg(QRandomGenerator::global()->generate()));
    const Source source = Source::at(*std::ranges::find(protocols(), scheme, &Protocol::scheme), path, 0).value();
    Player& player = place->second;
    player.simulator.emplace(u"demo"_s, [this, &player, source, rate] {
        std::unique_ptr<Simulation> simulation = simulationFor(source, rate);
        // The port is there only once the simulator has made it.
        connect(simulation.get(), &Simulation::waiting, this,
                [this, &player, source] { player.device = m_stage.addSource(source); });
        connect(simulation.get(), &Simulation::failed, &m_stage, &Stage::problem);
        return simulation;
    });
}

bool Demo::feeds(const Device* device) const
{
    return std::ranges::any_of(m_players, [&](const auto& each) { return each.second.device == device; });
}

void Demo::forget(const Device* device)
{
    std::erase_if(m_players, [&](const auto& each) { return each.second.device == device; });
}

} // namespace takeline
