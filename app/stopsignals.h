// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QSocketNotifier>

namespace takeline {

/// Turns SIGINT and SIGTERM into a Qt signal, so that a take can end cleanly. There may be one at a time. A closed
/// terminal counts as a stop too, and a broken pipe is ignored.
class StopSignals : public QObject
{
    Q_OBJECT
public:
    StopSignals();
    ~StopSignals() override;

signals:
    void raised();
    /// SIGUSR1.
    void markWanted();

private:
    QSocketNotifier m_notifier{QSocketNotifier::Read};
};

} // namespace takeline
