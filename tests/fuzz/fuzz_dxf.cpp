// The entry point for libFuzzer, which scripts/fuzz builds.
#include "tests/fuzz/dxf_promise.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    platecrack::importsAsPromised({reinterpret_cast<const char*>(data), size});
    return 0;
}
