// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/time.h"

#include <QColor>
#include <QFont>

#include <array>

class QDialog;
class QDialogButtonBox;
class QLabel;
class QWidget;

namespace takeline {

namespace colours {
inline constexpr QColor backdrop(0x1b, 0x1d, 0x22);
inline constexpr QColor text(0xe6, 0xe8, 0xec);
inline constexpr QColor dimText(0x9a, 0xa0, 0xab);
inline constexpr QColor line(0x3a, 0x3f, 0x48);
inline constexpr QColor attention(0xff, 0xc5, 0x3d);
/// X, Y and Z.
inline constexpr std::array axes{QColor(0xf0, 0x66, 0x5e), QColor(0x6c, 0xd0, 0x7a), QColor(0x5a, 0xa9, 0xff)};
} // namespace colours

void applyTheme();

/// For numbers that change, so that they do not jitter.
QFont fixedFont();

/// A label that never takes its text for markup, as names come from files and the network.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);

/// They accept and reject that dialog.
QDialogButtonBox* okAndCancel(QDialog* dialog);

/// Shows a dialog without locking the window, so that a take can be started and stopped meanwhile.
void showBeside(QDialog* dialog);

/// "02:05.4", with hours in front when there are any.
QString clockText(Seconds time, int decimals);

} // namespace takeline
