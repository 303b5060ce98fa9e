// Splits a DXF file, text or binary, into records of tagged values.
#pragma once

#include "solver/exchange/drawings/space.h"

#include <optional>
#include <string_view>

namespace platecrack {

struct DxfTag {
    int code = 0;
    std::size_t position = 0; ///< The line of the value, or its byte in a binary file.
    std::string_view text{};
    std::optional<double> number{}; ///< In a binary file only.
};

/// A tag of code 0 and the tags up to the next such. It points into the file's bytes and its name.
struct DxfRecord {
    std::string_view type;
    std::vector<DxfTag> tags;
    std::string_view source;
    std::size_t position = 0;
    bool isBinary = false;

    /// The first tag with the code, or null.
    const DxfTag* find(int code) const;
    std::string_view text(int code) const;
    /// These throw InputError for a value that is not a number, and for a required one that is missing.
    double value(const DxfTag& tag) const;
    double number(int code, std::optional<double> otherwise = {}) const;
    int integer(int code, int otherwise = 0) const;
    std::vector<double> numbers(int code) const;
    /// From the code, and those 10 and 20 above it.
    Vector3 point(int code, std::optional<Vector3> otherwise = {}) const;
    std::vector<Vector3> points(int code) const;

    std::string place() const;
    [[noreturn]] void refuse(const Text& cause) const;
};

class DxfRecords {
public:
    /// Throws InputError if this is no DXF file.
    DxfRecords(std::string_view bytes, std::string_view source);

    /// Nothing once the file has ended. Throws InputError.
    std::optional<DxfRecord> next();
    [[noreturn]] void refuseAsCut() const;

private:
    std::optional<DxfTag> nextTag();
    std::optional<DxfTag> textTag();
    DxfTag binaryTag();
    std::string_view takeBytes(std::size_t count);
    template <class Number>
    Number takeNumber();
    DxfRecord here() const { return {{}, {}, source_, position_, isBinary_}; }

    std::string_view rest_;
    std::string_view source_;
    std::size_t position_ = 0;
    bool isBinary_ = false;
    bool hasWideCodes_ = false;
    std::optional<DxfTag> ahead_;
};

} // namespace platecrack
