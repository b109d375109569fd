// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/control/remote.h"

/// A deck's and a remote's settings, with the keys that a session's file has for them.
namespace takeline {

QJsonObject jsonOf(const DeckSettings& deck, const RemoteSettings& remote);

/// What is absent stays as in `settings`. So does what is wrong, which `problems` then names.
DeckSettings deckSettingsIn(const QJsonObject& stored, DeckSettings settings, QStringList& problems);
RemoteSettings remoteSettingsIn(const QJsonObject& stored, QStringList& problems);

} // namespace takeline
