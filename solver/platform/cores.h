// How many threads or processes can work at once.
#pragma once

namespace platecrack {

int usableCores();

} // namespace platecrack
