// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/fact.h"

#include <tl/expected.hpp>

namespace takeline {

/// For the user. It names the cause and the place.
struct Error {
    /// What a caller can do besides showing the words.
    enum class Remedy { None, ChooseSkeleton, Wait };

    Fact message;
    Remedy remedy = Remedy::None;
};

template <typename T = void>
using Result = tl::expected<T, Error>;

using Failure = tl::unexpected<Error>;

inline Failure fail(Fact message)
{
    return Failure(Error{std::move(message)});
}

/// Passes on the error of a failed result.
template <typename T>
Failure fail(const Result<T>& failed)
{
    return Failure(failed.error());
}

/// Passes on the error of a failed result, saying which file or source it is about.
template <typename T>
Failure failAt(const Fact& place, const Result<T>& failed)
{
    return Failure(Error{failed.error().message.at(place), failed.error().remedy});
}

} // namespace takeline
