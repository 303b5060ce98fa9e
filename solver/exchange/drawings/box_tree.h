// Finds the boxes near a place without looking at all of them.
#pragma once

#include "solver/support/point.h"

#include <numeric>
#include <vector>

namespace platecrack {

inline Box united(Box box, const Box& other) {
    if (!other.isEmpty()) {
        box.include(other.low);
        box.include(other.high);
    }
    return box;
}

class BoxTree {
public:
    explicit BoxTree(std::vector<Box> boxes) : boxes_(std::move(boxes)), order_(boxes_.size()), hulls_(boxes_.size()) {
        std::iota(order_.begin(), order_.end(), 0);
        split(0, static_cast<int>(order_.size()));
    }

    /// Rising indices of the boxes that come within reach.
    std::vector<int> near(const Box& box, double reach) const {
        std::vector<int> found;
        collect(0, static_cast<int>(order_.size()), box, reach, found);
        std::ranges::sort(found);
        return found;
    }

private:
    /// The middle entry of a range stands for the range, and holds its hull.
    void split(int first, int end) {
        if (first == end)
            return;
        const int middle = (first + end) / 2;
        Box& hull = hulls_[middle];
        for (int i = first; i < end; ++i)
            hull = united(hull, boxes_[order_[i]]);
        const Point extent = hull.high - hull.low;
        const double Point::*axis = extent.x > extent.y ? &Point::x : &Point::y;
        std::nth_element(order_.begin() + first, order_.begin() + middle, order_.begin() + end,
                         [&](int a, int b) { return boxes_[a].centre().*axis < boxes_[b].centre().*axis; });
        split(first, middle);
        split(middle + 1, end);
    }

    void collect(int first, int end, const Box& box, double reach, std::vector<int>& found) const {
        const int middle = (first + end) / 2;
        if (first == end || !hulls_[middle].comesWithin(reach, box))
            return;
        if (boxes_[order_[middle]].comesWithin(reach, box))
            found.push_back(order_[middle]);
        collect(first, middle, box, reach, found);
        collect(middle + 1, end, box, reach, found);
    }

    std::vector<Box> boxes_;
    std::vector<int> order_;
    std::vector<Box> hulls_;
};

} // namespace platecrack
