// SPDX-License-Identifier: GPL-3.0-or-later
#include <unistd.h>

/// Linked into the window alone, in place of the C library's. Qt and Xlib call exit() when the display goes away, which
/// would destroy the statics under the threads that are still receiving and writing. A return from main() does not come
/// here.
extern "C" [[noreturn]] void exit(int __status) noexcept
{
    _exit(__status);
}
