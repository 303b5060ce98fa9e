// From the cells of a workbook to tables in the units of the case, or to the questions that stand in the way.
#pragma once

#include "solver/exchange/tables/table_layout.h"
#include "solver/exchange/tables/workbook.h"

namespace platecrack {

constexpr std::size_t mostPropertyRows = 10'000;
constexpr std::size_t mostCurveRows = 500; ///< A longer curve is thinned.

/// What to look for, and the user's answers to the questions.
struct TableChoices {
    enum class Repeats { Ask, Mean, First, Last };

    /// For a measured curve of stress, what it runs against. Otherwise the table holds properties.
    std::optional<Quantity> curveAgainst;
    std::optional<std::string> sheet;
    std::optional<std::string> material;
    std::map<std::size_t, ColumnMeaning> columns;
    char decimalSign = 0;
    Repeats repeats = Repeats::Ask;
    std::optional<double> expansionReference;    ///< °C from which the file's expansion is measured.
    std::optional<double> stressFreeTemperature; ///< °C from which the result is; by default the same.

    /// The first is the one that the others run against.
    std::vector<Quantity> quantities() const;
};

struct ImportRemark {
    /// Which choice settles it.
    enum class Topic { File, Sheet, Material, Column, Decimal, Repeats, Reference };

    Topic topic = Topic::File;
    std::string message;
    std::optional<std::size_t> column{};
    std::optional<std::size_t> row{};

    /// With the cell or the column before it.
    std::string describe() const;
};

struct TableImport {
    std::size_t sheet = 0;
    TableLayout layout;                 ///< With the choices applied.
    std::vector<std::string> materials; ///< If a column names them.
    std::vector<std::size_t> rows;      ///< Those that were read.
    std::map<Quantity, Table> tables;
    std::optional<double> density;
    std::optional<double> expansionReference; ///< As chosen, or as the file shows it.

    std::vector<ImportRemark> obstacles; ///< The tables count only if there are none.
    std::vector<ImportRemark> doubts;
    std::vector<ImportRemark> notes;
};

TableImport importTable(const Workbook& book, const TableChoices& choices);

} // namespace platecrack
