// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/control/remote.h"
#include "core/recording/demo.h"

namespace takeline {

/// The parts of a process that together record a take.
struct Crew {
    Deck& deck;
    Remote& remote;
    Demo& demo;
};

/// All that one process has to know to go on with another's take, or to show it.
struct Brief {
    struct Input {
        QString url;
        bool isArmed = true;
        bool isDemo = false;
        /// Among the take's sources; -1 if it is none of them.
        qint32 placeInTake = -1;
        QList<Message> context;
    };

    /// Contexts can be large, and change little.
    enum class Contexts { With, Without };

    QString session;
    QJsonObject settings;
    Slate nextSlate;
    QList<Input> inputs;
    /// None unless one is rolling.
    std::optional<TakeState> take;
    RemoteState remote;

    static Brief of(const Crew& crew, Contexts contexts);
    /// It keeps the contexts that the newer one comes without.
    void update(Brief newer);

    /// Gives the crew the settings, and a device for each input. None is started.
    QList<Device*> equip(const Crew& crew) const;
    /// Of those, one for each of the take's sources, or null.
    QList<Device*> devicesBySource(const QList<Device*>& devices) const;
    /// Starts them. If there is a take, the crew goes on with it.
    void takeOver(const Crew& crew, const QList<Device*>& devices) const;
};

QDataStream& operator<<(QDataStream& stream, const Brief& brief);
QDataStream& operator>>(QDataStream& stream, Brief& brief);
QDataStream& operator<<(QDataStream& stream, const Message& message);
QDataStream& operator>>(QDataStream& stream, Message& message);

} // namespace takeline
