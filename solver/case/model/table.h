// A function given by rows: linear between them and constant outside them.
#pragma once

#include <vector>

namespace platecrack {

class Table {
public:
    struct Row {
        double x = 0;
        double y = 0;
        bool operator==(const Row&) const = default;
    };

    /// An empty table, which is zero everywhere.
    Table() = default;
    explicit Table(double constant) : rows_{{0, constant}} {}
    /// The rows may come in any order; their x must differ.
    explicit Table(std::vector<Row> rows);

    double at(double x) const {
        if (rows_.empty())
            return 0;
        if (!(x > rows_.front().x))
            return rows_.front().y;
        if (x >= rows_.back().x)
            return rows_.back().y;
        return between(x);
    }
    double integral(double from, double to) const;
    double minimum() const;
    Table scaled(double factor) const;
    const std::vector<Row>& rows() const { return rows_; }
    bool operator==(const Table&) const = default;

private:
    double between(double x) const {
        constexpr std::size_t shortTable = 8; // Walking through it is quicker than halving it.
        const Row* above = rows_.size() > shortTable ? firstAbove(x) : &rows_[1];
        while (above->x <= x)
            ++above;
        const Row& below = *(above - 1);
        return below.y + (above->y - below.y) * (x - below.x) / (above->x - below.x);
    }
    const Row* firstAbove(double x) const;

    std::vector<Row> rows_;
};

} // namespace platecrack
