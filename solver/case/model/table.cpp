#include "solver/case/model/table.h"

#include <algorithm>
#include <memory>

namespace platecrack {

Table::Table(std::vector<Row> rows) : rows_(std::move(rows)) {
    std::ranges::sort(rows_, {}, &Row::x);
}

const Table::Row* Table::firstAbove(double x) const {
    return std::to_address(std::ranges::upper_bound(rows_, x, {}, &Row::x));
}

double Table::integral(double from, double to) const {
    const double high = std::max(from, to);
    Row last{std::min(from, to), at(std::min(from, to))};
    double sum = 0;
    for (auto row = std::ranges::upper_bound(rows_, last.x, {}, &Row::x); row != rows_.end() && row->x < high; ++row) {
        sum += (row->x - last.x) * (row->y + last.y) / 2;
        last = *row;
    }
    sum += (high - last.x) * (at(high) + last.y) / 2;
    return to < from ? -sum : sum;
}

double Table::minimum() const {
    return rows_.empty() ? 0 : std::ranges::min(rows_, {}, &Row::y).y;
}

Table Table::scaled(double factor) const {
    Table result = *this;
    for (Row& row : result.rows_)
        row.y *= factor;
    return result;
}

} // namespace platecrack
