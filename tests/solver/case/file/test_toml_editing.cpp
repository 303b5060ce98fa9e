#include "solver/case/file/toml_text.h"
#include "tests/support/support.h"

using namespace platecrack;

namespace {

/// Only an edit keeps this first line as it is. A text that is written anew does not.
const std::string mark = "mark   =   0x10\n";

std::string awkward() {
    return contentOf(sourcePath("tests/fixtures/awkward.toml"));
}

std::string replaced(const std::string& text, const std::string& before, const std::string& after) {
    return QString::fromStdString(text).replace(before.c_str(), after.c_str()).toStdString();
}

Tree valueOf(const std::string& text) {
    return text.empty() ? Tree() : parseTree(text.starts_with("[v]") ? text : "v = " + text, "value")["v"];
}

void collectPaths(const Tree& table, const KeyPath& path, std::vector<KeyPath>& paths) {
    for (const std::string& key : table.keys()) {
        paths.push_back(path / key);
        collectPaths(table[key], path / key, paths);
    }
}

template <class Items>
auto anyOf(Random& random, const Items& items) {
    return items[random.below(static_cast<int>(items.size()))];
}

Tree anyValue(Random& random) {
    static const Strings values{"true",
                                "'#]'",
                                "\"a\\nb\\r\\u0022\"",
                                "[]",
                                "[1, [2], {a = 3}]",
                                "{}",
                                "{ a.b = 1, c = [] }",
                                "[v]",
                                "[v]\n# above\na = 1 # beside\n[v.b.c]\nd = 2",
                                "[v]\n[v.a]"};
    return random.below(3) == 0 ? Tree(random.between(-1, 1) * std::pow(10, random.below(60) - 30))
                                : valueOf(anyOf(random, values));
}

/// Sets, adds or removes something, at any depth of tables and lists.
Tree changed(Random& random, Tree tree) {
    if (tree.isList() && random.below(8) > 0) {
        Tree::List items = tree.items();
        const auto place = items.begin() + random.below(static_cast<int>(items.size()) + 1);
        if (place == items.end() || random.below(3) == 0)
            items.insert(place, anyValue(random));
        else if (random.below(2) == 0)
            items.erase(place);
        else
            *place = changed(random, *place);
        return Tree::list(items);
    }
    if (!tree.isTable() || random.below(12) == 0)
        return anyValue(random);
    Strings keys = tree.keys();
    keys.push_back(anyOf(random, Strings{"a", "new", "é \"."}));
    const std::string key = anyOf(random, keys);
    tree.set({key}, random.below(5) == 0 ? Tree() : changed(random, tree[key]));
    return tree;
}

} // namespace

class TestTomlEditing : public QObject {
    Q_OBJECT

private slots:
    void anEditTouchesOnlyItsOwnPlace() {
        struct Edit {
            KeyPath path;
            std::string value;
            std::string before;
            std::string after;
        };
        const KeyPath modulus{"materials", "brick", "modulus"};
        const KeyPath outer{"edge_groups", "outer"};
        const std::vector<Edit> edits{
            {{"title"}, "'x'", "'C:\\plates'", "\"x\""},
            {{"a.b c", "d"}, "0.1", "+1_000", "0.1"},
            {{"materials", "brick", "yield", "M"}, "0.000002", "1.60#", "2e-6#"},
            {{"sketch", "points", "a", "at_mm"}, "[0, 7]", "[0,0]", "[0,7]"},
            {{"sketch", "points", "b", "at_mm"}, "[1e-6, 3]", "2.50", "3"},
            {{"sketch", "lines", "ab", "from"}, "", "from = \"a\", ", ""},
            {{"sketch", "lines", "ab", "style"}, "", ", style.width = 1.0, style.kind = \"]},\"", ""},
            {{"sketch", "lines", "ab", "style", "z"}, "1", "\"]},\"", "\"]},\", style.z = 1"},
            {{"sketch", "points", "c"}, "{ x = 1 }", "2.50]\n", "2.50]\n  points.c = { x = 1 }\n"},
            {{"sketch", "points", "a"}, "", "  points.a = {at_mm=[0,0]}\n", ""},
            {{"format"}, "1", "nan\n", "nan\nformat = 1\n"},
            {{"empty", "x"}, "1", "[empty]\n", "[empty]\nx = 1\n"},
            {{"materials", "brick", "yield"}, "", "\n# The material\n[materials.brick.yield]\nM = 1.60#tight\n", ""},
            {{"materials", "clay"}, "[v]\nx = 1", "guessed\n]\n", "guessed\n]\n\n[materials.clay]\nx = 1\n"},
            {modulus, "[[20, 50], [700, 30]]", "600", "700"},
            {modulus, "[[600, 30]]", "    [20, 5_0], # measured\n", ""},
            {modulus, "[[20, 50], [99, 4], [600, 30]]", "measured\n", "measured\n    [99, 4],\n"},
            {outer, "['b', 'c', 'd']", "    \"a\", ", "    "},
            {outer, "['a', 'c', 'd']", " \"b\",\n", "\n"},
            {outer, "['a', 'b', 'c']", ", \"d\"", ""},
            {outer, "['a', 'b', 'c', 'd', 'e']", "\"d\"", "\"d\", \"e\""},
            {{"tests"}, "[{ load = 1, rig.name = 'x' }, { load = 3 }]", "load = 2", "load = 3"}};
        for (const char* newline : {"\n", "\r\n"}) {
            const std::string text = replaced(awkward(), "\n", newline);
            QCOMPARE(editedText(text, parseTree(text, "x")), text);
            for (const Edit& edit : edits) {
                Tree tree = parseTree(text, "x");
                tree.set(edit.path, valueOf(edit.value));
                QCOMPARE(QString::fromStdString(editedText(text, tree)),
                         replaced(replaced(awkward(), edit.before, edit.after), "\n", newline).c_str());
            }
        }
    }

    void aLastLineMayLackItsEnd() {
        QCOMPARE(editedText("a=1", Tree::table({{"a", 2}})), "a=2");
        QCOMPARE(editedText("a=1 # c", Tree::table({{"a", 1}, {"b", 2}})), "a=1 # c\nb = 2");
    }

    void anyEditsReadBackAndKeepTheRest() {
        Random random(1);
        const Strings starts{awkward(), replaced(awkward(), "\n", "\r\n"), mark + "a.b = [1\n, 2 # c\n,]",
                             mark + blockCase().text};
        for (int trial = 0; trial < 2000; ++trial) {
            std::string text = anyOf(random, starts);
            const bool hasReturns = text.find('\r') != std::string::npos;
            for (int saves = 0; saves < 3; ++saves) {
                Tree tree = parseTree(text, "x");
                for (int count = 1 + random.below(6); count > 0; --count)
                    tree = changed(random, tree);
                tree.set({"mark"}, 16);
                const std::string edited = editedText(text, tree);
                const std::string both = std::string(text).append("\n---- became\n").append(edited);
                QVERIFY2(parseTree(edited, "x") == tree, both.c_str());
                QVERIFY2(edited.starts_with("mark   =   0x10"), both.c_str());
                QCOMPARE(std::ranges::count(edited, '\r'), hasReturns ? std::ranges::count(edited, '\n') : 0);
                text = edited;
            }
        }
    }

    void eachValueOfEachShippedFileHasItsOwnLine() {
        int numbers = 0;
        for (const auto& entry : std::filesystem::recursive_directory_iterator(sourcePath("cases"))) {
            const std::string text = entry.is_regular_file() ? contentOf(entry.path()) : "";
            const QStringList before = QString::fromStdString(text).split('\n');
            const Tree original = parseTree(text, "x");
            std::vector<KeyPath> paths;
            collectPaths(original, {}, paths);
            for (const KeyPath& path : paths) {
                if (!original.at(path).isNumber())
                    continue;
                Tree tree = original;
                tree.set(path, 0.0123);
                const QStringList after = QString::fromStdString(editedText(text, tree)).split('\n');
                QCOMPARE(after.size(), before.size());
                const auto [was, is] = std::ranges::mismatch(before, after);
                QVERIFY(is->contains("= 0.0123") && std::equal(was + 1, before.end(), is + 1));
                ++numbers;
            }
        }
        QVERIFY(numbers > 300);
    }

    void overridesAreWrittenIntoTheUsersText() {
        const std::string expected =
            replaced(replaced(blockCase().text, "= 0.25\n\n[mesh", "= 0.1\n\n[mesh"), "\"Block\"", "\"a b\"");
        QCOMPARE(QString::fromStdString(blockCase({"time.max_step_s=0.1", "title=a b", "solver.quality=draft"}).text),
                 (expected + "\n[solver]\nquality = \"draft\"\n").c_str());
    }
};

QTEST_APPLESS_MAIN(TestTomlEditing)
#include "test_toml_editing.moc"
