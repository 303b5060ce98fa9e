// What an instrument records while it heats and cools: branches, and many more rows than a table needs.
#pragma once

#include "solver/case/model/table.h"

#include <functional>

namespace platecrack {

using Rows = std::vector<Table::Row>;

/// With more rows than this, a series counts as a recording: it is averaged and thinned.
constexpr std::size_t mostRowsAsTheyStand = 200;

/// The rows from `begin` to `end`, through which the temperature only rises or only falls, apart from noise.
struct Branch {
    std::size_t begin = 0;
    std::size_t end = 0;
    bool isHeating = true;
};

/// The rows are in the order of their recording. Each branch begins with the last row of the one before.
std::vector<Branch> branchesOf(const Rows& rows);

/// The first that covers most of the range of its kind. Null if there is none of that kind.
const Branch* mainBranch(const std::vector<Branch>& branches, const Rows& rows, bool isHeating);

struct Averaged {
    Table means;        ///< From the least temperature to the greatest.
    double scatter = 0; ///< The root mean square of the rows' distances from it.
};

/// Over a hundred equal ranges of temperature.
Averaged averaged(const Rows& rows);

/// The fewest rows, by Douglas and Peucker's method, with which weight(x) × the error stays within the tolerance.
Table thinned(const Table& table, double tolerance, const std::function<double(double)>& weight);

} // namespace platecrack
