#include "solver/platform/files.h"
#include "solver/results/store/results_reader.h"
#include "tests/solver/exchange/drawings/drawings.h"
#include "tests/support/program.h"

using namespace platecrack;
namespace fs = std::filesystem;

namespace {

std::string lines(int count, const std::function<std::string(int)>& line) {
    std::string text;
    for (int i = 0; i < count; ++i)
        text += line(i);
    return text;
}

std::string repeated(int count, const std::string& part) {
    return lines(count, [&](int /*index*/) { return part; });
}

/// Each block holds so many copies of the one before.
std::string nestedBlocks(int depth, int copies) {
    const auto block = [=](int i) {
        return fmt::format(" 0 BLOCK 2 b{} {} 0 ENDBLK ", i,
                           i == 0 ? dxfCircle({}, 1) : repeated(copies, fmt::format(" 0 INSERT 2 b{} 10 3 ", i - 1)));
    };
    return dxfOf(fmt::format("0 INSERT 2 b{}", depth - 1), "", lines(depth, block));
}

struct Capped : Program {
    Capped() {
        mostMemory = 2'000'000'000;
        fs::copy(sourcePath("tests/fixtures/format_1/results"), path("out"), fs::copy_options::recursive);
        fs::copy(sourcePath("tests/fixtures/block.toml"), path("block.toml"));
    }
    fs::path path(const char* name) const { return folder.filePath(name).toStdString(); }
    /// The message, if the input is refused as bad.
    std::string refusal(const QString& command) {
        const int code = run(command.split(' '));
        return code == 2 ? errors : fmt::format("exit code {}", code);
    }
    std::string refusal(const QString& command, const char* name, const std::string& content) {
        replaceFile(path(name), content);
        return refusal(command);
    }
};

} // namespace

class TestLimits : public QObject {
    Q_OBJECT

private slots:
    void init() {
#ifdef PLATECRACK_SANITIZED
        QSKIP("A sanitizer needs more address space than the cap allows.");
#endif
    }

    void hugeFiles() {
        for (const auto& [command, name] : {std::pair("run a.toml --out new", "a.toml"),
                                            {"inspect a.dxf", "a.dxf"},
                                            {"inspect a.step", "a.step"},
                                            {"material a.csv", "a.csv"},
                                            {"out", "out/summary.json"},
                                            {"export out --to a.png --time 0", "out/frames/frame_00000.vtu"},
                                            {"export out --to a.csv", "out/history.csv"}}) {
            Capped program;
            replaceFile(program.path(name), "x");
            fs::resize_file(program.path(name), 3'000'000'000);
            const std::string message = program.refusal(command);
            VERIFY_CONTAINS(message, name);
            VERIFY_CONTAINS(message, "MB");
        }
    }

    void drawings() {
        const auto refusal = [](const std::string& dxf) { return Capped().refusal("inspect a.dxf", "a.dxf", dxf); };
        VERIFY_CONTAINS(refusal(dxfOf(lines(50'001, [](int i) { return dxfCircle({3.0 * i, 0}, 1); }))), "50000");
        VERIFY_CONTAINS(refusal(dxfOf(repeated(500'001, " 0 TEXT "))), "500000");
        VERIFY_CONTAINS(refusal(nestedBlocks(40, 1)), "32");
        VERIFY_CONTAINS(refusal(nestedBlocks(20, 10)), "past the limit");
    }

    void tables() {
        const auto refusal = [](const std::string& text) { return Capped().refusal("material a.csv", "a.csv", text); };
        const auto row = [](int i) { return fmt::format("{}e-2,50\n", i); };
        VERIFY_CONTAINS(refusal("T [C],E [GPa],Other key,Its value\n" + lines(10'001, row)), "10000");
        VERIFY_CONTAINS(refusal("T [C],E [GPa]\n" + lines(100'001, row)), "100000");
        VERIFY_CONTAINS(refusal(repeated(9'000'000, "1,")), "256");
    }

    void cases() {
        const auto refusal = [](const std::string& text) {
            return Capped().refusal("run a.toml --out new", "a.toml", "format = 1\n" + text);
        };
        VERIFY_CONTAINS(refusal("x = [" + repeated(7'900'000, "1,") + "]"), "a.toml");
        VERIFY_CONTAINS(refusal("x = " + repeated(1'000'000, "[")), "a.toml");
        VERIFY_CONTAINS(refusal(repeated(1'000'000, "x.") + "x = 1"), "a.toml");
        VERIFY_CONTAINS(Capped().refusal("run block.toml --out new --set mesh.max_size_mm=0.001"), "triangles");
        VERIFY_CONTAINS(Capped().refusal("run block.toml --out new --set time.max_step_s=1e-5"), "time.max_step_s");
        VERIFY_CONTAINS(Capped().refusal("sweep block.toml --out new --vary time.end_s=1:2:1000000000"), "1000");
    }

    void theTablesOfACase() {
        const auto withRows = [](int count) {
            const std::string rows = lines(count, [](int i) { return fmt::format("[{}e-1,50],", i); });
            return parseCase(blockCase().text, "a.toml", {"materials.brick.young_modulus_GPa=[" + rows + "]"}).text;
        };
        const auto withStrengths = [](int count) {
            const auto strength = [](int i) {
                return fmt::format(
                    "[materials.brick.measured.strengths.s{}]\ntest = 'compression'\nstrength_MPa = 99\n", i);
            };
            return blockCase().text + lines(count, strength);
        };
        const char* run = "run a.toml --out new";
        for (const std::string& text : {withRows(10'000), withStrengths(200)})
            QCOMPARE(Capped().refusal(run, "a.toml", text), "exit code 0");
        for (const auto& [text, words] : {std::pair(withRows(10'001), "young_modulus_GPa: A property may have 10000"),
                                          {withStrengths(201), "measured.strengths: A material may have 200"}}) {
            Capped program;
            VERIFY_CONTAINS(program.refusal(run, "a.toml", text), words);
            VERIFY_CONTAINS(InputError(checkCase(text, "a.toml").problems).what(), words);
            replaceFile(program.path("out/case.toml"), text);
            QVERIFY(!openRun(program.path("out")).summary.frames.empty());
        }
    }

    void servicesStudiesAndPictures() {
        const auto numbered = [](int count, const char* before, const char* after) {
            return QString::fromStdString(lines(count, [&](int i) { return fmt::format("{}{}{}", before, i, after); }));
        };
        const QString phase = "run block.toml --out new --set phases.a.duration_s=1 --set service=";
        const std::vector<std::pair<QString, const char*>> faults{
            {phase + "{phases=['a'],heats=1001}", "at most 1000"},
            {phase + "{phases=[" + QString("'a',").repeated(21) + "]}", "20 phases"},
            {"run block.toml --out new" + numbered(101, " --set regions.r", "={edges='top',material='brick'}"),
             "100 regions"},
            {"sweep block.toml --out new" + numbered(17, " --vary parameters.p", "=1"), "16"},
            {"assess block.toml --out new --plates 1", "999"},
            {"optimise block.toml --out new --vary parameters.width=20:30 --budget 3", "1000"},
            {"optimise block.toml --out new --vary parameters.width=20:30 --budget 1001", "1000"},
            {"optimise block.toml --out new" + numbered(9, " --vary parameters.p", "=1:2"), "1 to 8"},
            {"export out --to a.png --size 12001x100", "12000"},
            {"export out --to a.mp4 --size 4098x400", "4096"},
            {"export out --to a.mp4 --seconds 601", "600"}};
        Capped program;
        for (const auto& [command, words] : faults)
            VERIFY_CONTAINS(program.refusal(command), words);
    }

    void results() {
        for (const std::string& history : {repeated(90'000'000, ","), "time_s\n" + repeated(40'000'000, "1\n")})
            VERIFY_CONTAINS(Capped().refusal("export out --to a.csv", "out/history.csv", history + "\n1\n"), "damaged");
        std::string summary = contentOf(sourcePath("tests/fixtures/format_1/results/summary.json"));
        summary.insert(summary.find('[', summary.find("\"frames\"")) + 1,
                       repeated(100'000, R"({"time_s": 0, "iteration": 0},)"));
        VERIFY_CONTAINS(Capped().refusal("out", "out/summary.json", summary), "summary.json");
    }

    void aMeshThatWouldExhaustMemoryStopsTheRun() {
        Capped program;
        QCOMPARE(program.run({"run", "block.toml", "--out", "new", "--set", "mesh.max_size_mm=0.025"}), 3);
        VERIFY_CONTAINS(program.errors + program.output, "MB are free");
    }

    void soDoesRefinementAndItsFramesStay() {
        Capped program;
        QCOMPARE(program.run({"run", "block.toml", "--out", "new", "--threads", "1", "--set",
                              "plasticity.enabled=false", "--set", "mesh.crack_size_ratio=0.1", "--set",
                              "fracture.length_scale_mm=0.1", "--set", "conditions.hold={type='roller',edges='left'}",
                              "--set", "conditions.pull={type='displacement',edges='right',x_mm='0.2*t'}"}),
                 3);
        const Summary summary = openRun(program.path("new")).summary;
        VERIFY_CONTAINS(summary.message, "MB are free");
        QVERIFY(readFrame(program.path("new"), summary.frames.size() - 1, summary.frames.back()) != nullptr);
    }
};

QTEST_GUILESS_MAIN(TestLimits)
#include "test_limits.moc"
