// What the tests share: ready cases, an observer that keeps everything, and comparisons with a tolerance.
#pragma once

#include "solver/case/file/case_file.h"
#include "solver/engine/simulation/observer.h"

#include <QTest>
#include <random>

#define COMPARE_NEAR(actual, expected, tolerance)                                                                      \
    do {                                                                                                               \
        const std::string mismatch = platecrack::mismatchOf(#actual, actual, expected, tolerance);                     \
        QVERIFY2(mismatch.empty(), mismatch.c_str());                                                                  \
    } while (false)

#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const std::string whole = platecrack::Text(text).plain();                                                      \
        QVERIFY2(whole.find(part) != std::string::npos, ("the text is: " + whole).c_str());                            \
    } while (false)

namespace platecrack {

using Strings = std::vector<std::string>;

inline char* toString(const Text& text) {
    return QTest::toString(text.plain().c_str());
}

/// Empty if the values agree.
std::string mismatchOf(const char* name, double actual, double expected, double tolerance);

std::filesystem::path sourcePath(const std::string& relative);
/// A file among the public samples beside the project, which may be absent. PLATECRACK_SAMPLES names another folder.
std::filesystem::path samplePath(const std::string& relative);
std::string contentOf(const std::filesystem::path& path);

/// A rectangle of 20 × 10 mm with no conditions. Its edge groups are bottom, right, top and left.
CaseFile blockCase(const Strings& overrides = {});
CaseFile printedCase(const Strings& overrides = {});
CaseFile threeCrackCase(const Strings& overrides = {});
CaseFile refractoryCase(const Strings& overrides = {});

/// The message of the InputError that the action throws; empty if it throws none.
std::string refusalOf(const std::function<void()>& action);

/// While it lives, no file of this process can grow past the size.
class FullDisk {
public:
    explicit FullDisk(std::size_t bytes);
    ~FullDisk();
    FullDisk(const FullDisk&) = delete;
    FullDisk& operator=(const FullDisk&) = delete;

private:
    std::size_t before_;
};

class Random {
public:
    explicit Random(unsigned seed) : engine_(seed) {}
    double between(double low, double high) { return std::uniform_real_distribution(low, high)(engine_); }
    int below(int count) { return std::uniform_int_distribution(0, count - 1)(engine_); }

private:
    std::mt19937 engine_;
};

struct Recording : Observer {
    std::vector<IterationReport> iterations;
    std::vector<FramePointer> frames;
    std::vector<StepReport> steps;
    Strings warnings;

    void iterated(const IterationReport& report) override { iterations.push_back(report); }
    void framed(const FramePointer& frame) override { frames.push_back(frame); }
    void stepped(const StepReport& report) override { steps.push_back(report); }
    void warned(const Problem& warning) override { warnings.push_back(warning.describe().plain()); }
};

Recording record(const CaseFile& file);

} // namespace platecrack
