// Says whether values or words are still those that a note of origin saw.
#pragma once

#include "solver/case/model/table.h"

#include <fmt/format.h>

namespace platecrack {

/// FNV-1a. Numbers count with nine digits, which an export and its import keep.
class Checksum {
public:
    Checksum& add(double value) { return add(fmt::format("{:.9g};", value)); }
    Checksum& add(const std::string& text) {
        for (const char letter : text)
            hash_ = (hash_ ^ static_cast<unsigned char>(letter)) * 16777619U;
        return *this;
    }
    Checksum& add(const Table& table) {
        for (const Table::Row row : table.rows())
            add(table.rows().size() > 1 ? row.x : 0).add(row.y);
        return *this;
    }
    std::string text() const { return fmt::format("{:08x}", hash_); }

private:
    std::uint32_t hash_ = 2166136261U;
};

} // namespace platecrack
