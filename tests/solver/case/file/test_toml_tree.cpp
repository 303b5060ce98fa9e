#include "solver/case/file/sketch_tree.h"
#include "solver/case/file/toml_text.h"
#include "tests/support/support.h"

using namespace platecrack;

namespace {

std::string randomText(Random& random) {
    const Strings pieces{"a", "\"", "'", "\\",    "\n", "\r",   "\t",   "#",
                         ".", " ",  "=", "Плита", "测", "\x01", "\x7f", "]"};
    std::string text;
    for (int count = random.below(6); count > 0; --count)
        text += pieces[random.below(static_cast<int>(pieces.size()))];
    return text;
}

Tree randomTree(Random& random, int depth, bool inlineOnly) {
    const int kind = random.below(depth == 0 ? 3 : 6);
    if (kind < 3)
        return kind == 0   ? Tree(random.below(2) == 0)
               : kind == 1 ? Tree(randomText(random))
                           : Tree(random.between(-1, 1) * std::pow(10, random.below(60) - 30));
    Tree::Entries entries;
    Tree::List items;
    for (int count = random.below(4); count > 0; --count)
        entries.emplace_back(randomText(random),
                             items.emplace_back(randomTree(random, depth - 1, inlineOnly || kind != 5)));
    return kind == 3 ? Tree::list(items) : kind == 4 || inlineOnly ? Tree::inlineTable(entries) : Tree::table(entries);
}

} // namespace

class TestTomlTree : public QObject {
    Q_OBJECT

private slots:
    void anyTreeComesBackExactly() {
        Random random(1);
        for (int trial = 0; trial < 2000; ++trial) {
            const Tree tree =
                Tree::table({{randomText(random), randomTree(random, 3, false)}, {"z", randomTree(random, 2, false)}});
            const std::string text = toText(tree);
            QVERIFY2(parseTree(text, "x") == tree, text.c_str());
        }
    }

    void anEditKeepsOrderAndComments() {
        const std::string text =
            "# First\nformat = 1\ntitle = \"no # comment\" # beside\n\n# Above\n[time] # s\nz = 1 # old\na = [1, 2]\n";
        Tree tree = parseTree(text, "x");
        QCOMPARE(toText(tree), text);
        const Tree before = tree;
        tree.set({"time", "z"}, 0.123456789);
        tree.set({"time", "a"}, {});
        VERIFY_CONTAINS(toText(tree), "[time] # s\nz = 0.123456789 # old\n");
        QVERIFY(!tree["time"]["a"].exists());
        QCOMPARE(toText(before), text);
    }

    void writingAnUnchangedSketchChangesNoValue() {
        for (const auto& entry : std::filesystem::recursive_directory_iterator(sourcePath("cases/verification"))) {
            const CaseFile file = readCase(entry.path());
            const Tree original = parseTree(file.text, "x");
            Tree rewritten = original;
            writeSketch(rewritten, {file.plate.sketch, file.plate.edgeGroups});
            for (const char* table : {"points", "lines", "arcs", "circles", "slits"})
                QVERIFY2(rewritten["sketch"][table] == original["sketch"][table], entry.path().c_str());
            QCOMPARE(buildOutline(parseCase(toText(rewritten), "x").plate.sketch).area,
                     buildOutline(file.plate.sketch).area);
        }
    }
};

QTEST_APPLESS_MAIN(TestTomlTree)
#include "test_toml_tree.moc"
