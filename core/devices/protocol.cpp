// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/protocol.h"

#include "core/devices/xsens/xsens.h"

namespace takeline {

const QList<Protocol>& protocols()
{
    static const QList<Protocol> table{
        xsens::overUdp(),
        xsens::overTcp(),
    };
    return table;
}

} // namespace takeline
