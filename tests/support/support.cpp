#include "tests/support/support.h"

#include "solver/engine/simulation/simulation.h"
#include "solver/platform/files.h"

#include <csignal>
#include <fmt/format.h>
#include <sys/resource.h>
#include <utility>

namespace platecrack {

std::string mismatchOf(const char* name, double actual, double expected, double tolerance) {
    if (std::abs(actual - expected) <= tolerance)
        return {};
    return fmt::format("{} is {}, not {} ± {}", name, actual, expected, tolerance);
}

std::filesystem::path sourcePath(const std::string& relative) {
    return std::filesystem::path(PLATECRACK_SOURCE) / relative;
}

std::filesystem::path samplePath(const std::string& relative) {
    const char* folder = std::getenv("PLATECRACK_SAMPLES");
    return (folder != nullptr ? folder : sourcePath("../shared/samples")) / relative;
}

std::string contentOf(const std::filesystem::path& path) {
    return readFile(path, 100'000'000);
}

CaseFile blockCase(const Strings& overrides) {
    return readCase(sourcePath("tests/fixtures/block.toml"), overrides);
}

CaseFile printedCase(const Strings& overrides) {
    return readCase(sourcePath("cases/slide_gate_plate.toml"), overrides);
}

CaseFile refractoryCase(const Strings& overrides) {
    return readCase(sourcePath("cases/verification/still_plate.toml"), overrides);
}

CaseFile threeCrackCase(const Strings& overrides) {
    return readCase(sourcePath("cases/slide_gate_plate_three_cracks.toml"), overrides);
}

std::string refusalOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

namespace {

std::size_t exchangeFileSizeLimit(std::size_t bytes) {
    rlimit limit{};
    getrlimit(RLIMIT_FSIZE, &limit);
    const std::size_t before = std::exchange(limit.rlim_cur, bytes);
    setrlimit(RLIMIT_FSIZE, &limit);
    return before;
}

} // namespace

FullDisk::FullDisk(std::size_t bytes) : before_(exchangeFileSizeLimit(bytes)) {
    std::signal(SIGXFSZ, SIG_IGN);
}

FullDisk::~FullDisk() {
    exchangeFileSizeLimit(before_);
}

Recording record(const CaseFile& file) {
    Recording recording;
    simulate(file.plate, recording);
    return recording;
}

} // namespace platecrack
