// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/message.h"

namespace takeline::xsens {

/// Over TCP the messages follow one another with nothing between them.
class XsensFramer : public Framer
{
public:
    qsizetype measure(QByteArrayView buffer) const override;
};

} // namespace takeline::xsens
