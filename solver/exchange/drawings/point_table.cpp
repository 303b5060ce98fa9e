#include "solver/exchange/drawings/point_table.h"

#include "solver/exchange/drawings/drawing.h"
#include "solver/exchange/tables/cell_text.h"
#include "solver/support/csv.h"
#include "solver/support/errors.h"
#include "solver/support/words.h"

#include <array>

namespace platecrack {
namespace {

using PointCells = std::vector<std::string>;

struct PointRow {
    int line;
    PointCells cells; ///< None in an empty row.
};

/// Without the typography of word processors, and the brackets round a pair.
std::string plainLine(std::string_view text) {
    std::string line;
    for (std::size_t tab = 0; (tab = text.find('\t')) != std::string_view::npos; text.remove_prefix(tab + 1))
        line += plainCellText(text.substr(0, tab)) + '\t';
    line += plainCellText(text);
    if (withoutMargins(line).starts_with('('))
        line = std::string(withoutMargins(line));
    const std::size_t close = line.find_last_not_of(",;");
    return line.starts_with('(') && line.find(')') == close ? line.substr(1, close - 1) : line;
}

PointCells splitCells(std::string line, char separator) {
    if (separator == ' ')
        std::ranges::replace(line, '\t', ' ');
    std::string_view rest = line;
    PointCells cells = takeCsvRow(rest, separator);
    for (std::string& cell : cells)
        cell = std::string(withoutMargins(cell));
    while (!cells.empty() && cells.back().empty())
        cells.pop_back();
    return cells;
}

/// A comma at either end is a separator that the line was not split at.
bool holdsCoordinate(const std::string& cell) {
    const std::optional<CellNumber> number = numberInCell(cell);
    return number && !cell.starts_with(',') && !cell.ends_with(',') &&
           (number->trailing.empty() || lengthUnitNamed(number->trailing));
}

std::ptrdiff_t numbersAmong(const PointCells& cells) {
    return std::ranges::count_if(cells, holdsCoordinate);
}

/// A spreadsheet's errors, such as #DIV/0! and #N/A, are spoiled values.
bool isComment(const PointCells& cells) {
    const std::string first = cells.empty() ? "" : cells[0];
    return first.starts_with('#') && !first.ends_with('!') && !first.ends_with('?') && first != "#N/A" &&
           first != "#NV";
}

/// The words of a heading: "X [mm]" has x and mm.
PointCells headingWords(const std::string& cell) {
    std::string text = inLowerCase(cell);
    std::ranges::replace_if(
        text, [](unsigned char c) { return c < 128 && (c < 'a' || c > 'z'); }, ' ');
    return splitCells(text, ' ');
}

class PointTableReader {
public:
    PointTableReader(std::string_view text, const std::string& source) : source_(source) {
        constexpr std::size_t longestLine = 10'000;
        std::vector<std::string> lines;
        while (!text.empty()) {
            const std::string_view line = takeLine(text);
            limitDrawing(lines.size() / 2, 0, source);
            if (line.size() > longestLine)
                refuse(static_cast<int>(lines.size()) + 1, Text::tr("The line is too long. Give one point to a line."));
            lines.push_back(plainLine(line));
        }
        // The comma comes last, since it may be the decimal sign.
        std::ptrdiff_t best = -1;
        for (const char separator : {'\t', ';', '|', ' ', ','}) {
            const auto score = std::ranges::count_if(
                lines, [&](const std::string& line) { return numbersAmong(splitCells(line, separator)) >= 2; });
            if (score > best)
                separator_ = separator;
            best = std::max(best, score);
        }
        for (int i = 0; i < std::ssize(lines); ++i)
            if (const PointCells cells = splitCells(lines[i], separator_);
                !isComment(cells) || numbersAmong(cells) == 0)
                rows_.push_back({i + 1, cells});
    }

    PointTable read() {
        readHead();
        if (!hasHeader_)
            guessColumns();
        findDecimalSign();
        table_.blocks.emplace_back();
        for (const PointRow& row : rows_) {
            if (row.cells.empty() && !table_.blocks.back().empty())
                table_.blocks.emplace_back();
            else if (!row.cells.empty() && !isComment(row.cells))
                table_.blocks.back().push_back({coordinate(row, 0), coordinate(row, 1)});
        }
        if (table_.blocks.back().empty())
            table_.blocks.pop_back();
        return table_;
    }

private:
    [[noreturn]] void refuse(int line, const Text& message) const {
        throw InputError({}, message, source_ + ":" + std::to_string(line));
    }

    /// Takes away the title, the header and the row of units.
    void readHead() {
        const auto isData = [&](const PointRow& row) {
            const std::ptrdiff_t numbers = numbersAmong(row.cells);
            return separator_ == ' ' ? numbers >= 2 && numbers + 1 >= std::ssize(row.cells)
                                     : numbers >= 2 || (numbers == 1 && row.cells.size() > 1 &&
                                                        row.cells[0].find_first_of("-0123456789") == 0);
        };
        auto first = std::ranges::find_if(rows_, isData);
        if (first == rows_.end())
            refuse(1, Text::tr("No points were found. Give one point to a line, as x and y."));
        for (auto row = rows_.begin(); row != first; ++row) {
            if (row->cells.empty() || readHeader(*row) || readUnits(*row, row->cells))
                continue;
            // A first point with a spoiled value must be refused, and not taken for a title.
            if (numbersAmong(row->cells) > 0 &&
                (hasHeader_ || (separator_ != ' ' && row + 1 == first && row->cells.size() == first->cells.size()))) {
                first = row;
                break;
            }
            table_.notes.push_back(
                Text::tr("Line %1 is taken as a title: %2").with(row->line, excerptOf(joined(row->cells, " "))));
        }
        rows_.erase(rows_.begin(), first);
    }

    bool readHeader(const PointRow& row) {
        std::array<int, 2> found{-1, -1};
        PointCells units;
        int column = 0;
        for (const std::string& cell : row.cells) {
            // Split at spaces, "x [mm]" is two cells over one column.
            const bool isUnit =
                separator_ == ' ' && (cell.find_first_of("([/") == 0 || lengthUnitNamed(cell) || cell == "#");
            const PointCells words = headingWords(cell);
            for (const int axis : {0, 1})
                if (found[axis] < 0 && std::ranges::count(words, axis == 0 ? "x" : "y") > 0)
                    found[axis] = column;
            if (!words.empty() && (isUnit || found[0] == column || found[1] == column))
                units.push_back(words.back());
            column += isUnit ? 0 : 1;
        }
        if (found[0] < 0 || found[1] < 0 || found[0] == found[1])
            return false;
        columns_ = found;
        hasHeader_ = true;
        readUnits(row, units);
        return true;
    }

    bool readUnits(const PointRow& row, const PointCells& cells) {
        std::optional<LengthUnit> unit;
        for (const std::string& cell : cells) {
            const PointCells words = headingWords(cell);
            const std::optional<LengthUnit> own = words.size() == 1 ? lengthUnitNamed(words[0]) : std::nullopt;
            if (unit && own && *unit != *own)
                refuse(row.line, Text::tr("The columns have different units. Give x and y in one unit."));
            unit = own ? own : unit;
        }
        table_.unit = unit.value_or(table_.unit);
        return unit.has_value();
    }

    /// A first column may name or count the points, and a last one may hold a constant z.
    void guessColumns() {
        const PointCells& first = rows_.front().cells;
        bool counts = first.size() > 2;
        bool isLevel = true;
        double expected = decimalIn(first[0]).value_or(0);
        for (const PointRow& row : rows_) {
            if (isComment(row.cells) || numbersAmong(row.cells) < 2)
                continue;
            if (row.cells.size() != first.size())
                refuse(row.line, Text::tr("The number of values differs from that of the first point. Give each point "
                                          "as x and y, and use one sign between them."));
            counts = counts && decimalIn(row.cells[0]).value_or(expected) == expected;
            isLevel = isLevel && decimalIn(row.cells.back()) == decimalIn(first.back());
            ++expected;
        }
        columns_ = counts && (first.size() > 3 || !isLevel) ? std::array{1, 2} : std::array{0, 1};
        if (std::ssize(first) > columns_[1] + (isLevel ? 2 : 1))
            refuse(rows_.front().line, Text::tr("It is unclear which columns are x and y. Name them in a first row."));
    }

    std::string cellOf(const PointRow& row, int axis) const {
        return columns_[axis] < std::ssize(row.cells) ? row.cells[columns_[axis]] : "";
    }

    void findDecimalSign() {
        std::vector<GridCell> cells;
        for (const PointRow& row : rows_)
            for (const int axis : {0, 1})
                cells.emplace_back(cellOf(row, axis));
        std::vector<const GridCell*> shown(cells.size());
        std::ranges::transform(cells, shown.begin(), [](const GridCell& cell) { return &cell; });
        decimalSign_ = decimalSignOf(shown);
    }

    double coordinate(const PointRow& row, int axis) {
        const std::string cell = cellOf(row, axis);
        const CellNumber number = numberInCell(cell).value_or(CellNumber());
        if (!holdsCoordinate(cell) || std::abs(number.value) > largestCoordinate)
            refuse(row.line, Text::tr("\"%1\" is not a value of %2. Give each point as two numbers.")
                                 .with(excerptOf(cell), axis == 0 ? "x" : "y"));
        if (const std::optional<LengthUnit> unit = lengthUnitNamed(number.trailing)) {
            if (table_.unit != LengthUnit() && table_.unit != *unit)
                refuse(row.line, Text::tr("The values have different units. Give them all in one unit."));
            table_.unit = *unit;
        }
        // Programs that put commas or spaces between the numbers write a decimal point.
        const bool isPlain =
            decimalSign_ == 0 && number.doubtfulSign == '.' && (separator_ == ',' || separator_ == ' ');
        const std::optional<double> value = number.valueWith(isPlain ? '.' : decimalSign_);
        if (!value)
            refuse(row.line, Text::tr("In \"%1\", the sign may mark decimals or thousands. Write the number "
                                      "without a separator of thousands, or with one more decimal.")
                                 .with(cell));
        return *value;
    }

    const std::string& source_;
    char separator_ = ',';
    char decimalSign_ = 0;
    std::vector<PointRow> rows_;
    std::array<int, 2> columns_{0, 1};
    bool hasHeader_ = false;
    PointTable table_;
};

} // namespace

PointTable readPointTable(std::string_view text, const std::string& source) {
    return PointTableReader(text, source).read();
}

} // namespace platecrack
