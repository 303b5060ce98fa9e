// Turns Ctrl+C into a request to stop, which a signal handler may not make itself.
#pragma once

#include <thread>

namespace platecrack {

/// Watches for as long as the thread is kept.
std::jthread watchForSignals(const std::stop_source& source);

} // namespace platecrack
