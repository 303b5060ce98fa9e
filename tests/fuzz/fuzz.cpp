// The entry point for libFuzzer. PLATECRACK_READER names the reader; without it, the seeds of all are written out.
#include "solver/platform/files.h"
#include "tests/fuzz/readers.h"

using namespace platecrack;

// NOLINTBEGIN(readability-identifier-naming): libFuzzer fixes the names.
extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** /*arguments*/) {
    if (std::getenv("PLATECRACK_READER") != nullptr)
        return 0;
    for (const auto& [name, reader] : fuzzedReaders()) {
        const std::filesystem::path folder = std::filesystem::path("corpus") / name;
        std::filesystem::create_directories(folder);
        for (std::size_t i = 0; i < reader.seeds.size(); ++i)
            replaceFile(folder / std::to_string(i), reader.seeds[i]);
    }
    std::exit(0);
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    static const FuzzedReader& reader = fuzzedReaders().at(std::getenv("PLATECRACK_READER"));
    reader.accepts({data, size});
    return 0;
}
// NOLINTEND(readability-identifier-naming)
