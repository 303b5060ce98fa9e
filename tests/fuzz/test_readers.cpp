#include "tests/fuzz/readers.h"
#include "tests/support/support.h"

using namespace platecrack;

namespace {

/// A byte changes, or a word gives way to another, or the end is lost.
void damage(std::string& bytes, Random& random) {
    static const Strings words{"0",      "-1",     "1e300", "1e-300", "nan", "inf", "",   "2147483648",
                               "INSERT", "ENDSEC", "42",    "7.5",    "[",   "\"",  "\n", "Include"};
    const auto any = [&](const auto& items) { return random.below(static_cast<int>(items.size())); };
    if (bytes.empty())
        return;
    const std::size_t place = any(bytes);
    const char* const breaks = " \t\n,;:=\"<>[]{}";
    const std::size_t start = bytes.find_last_of(breaks, place) + 1;
    if (const int kind = random.below(10); kind < 3)
        bytes[place] = static_cast<char>(random.below(256));
    else if (kind < 9)
        bytes.replace(start, bytes.find_first_of(breaks, start) - start, words[any(words)]);
    else
        bytes.resize(place);
}

} // namespace

class TestReaders : public QObject {
    Q_OBJECT

private slots:
    void damagedInputIsReadOrRefused_data() {
        QTest::addColumn<QString>("name");
        for (const auto& entry : fuzzedReaders())
            QTest::newRow(entry.first.c_str()) << QString::fromStdString(entry.first);
    }

    void damagedInputIsReadOrRefused() {
        QFETCH(QString, name);
        const FuzzedReader& reader = fuzzedReaders().at(name.toStdString());
        for (const std::string& seed : reader.seeds)
            QCOMPARE(QString::fromStdString(refusalOf([&] { reader.read(seed); })), QString());
        Random random(4);
        int refused = 0;
        for (std::size_t round = 0; round < 500; ++round) {
            std::string bytes = reader.seeds[round % reader.seeds.size()];
            for (int change = random.below(3); change >= 0; --change)
                damage(bytes, random);
            refused += reader.accepts(bytes) ? 0 : 1;
        }
        // Whatever a text file holds, it has cells.
        QVERIFY(refused > 0 || name == "table");
    }
};

QTEST_GUILESS_MAIN(TestReaders)
#include "test_readers.moc"
