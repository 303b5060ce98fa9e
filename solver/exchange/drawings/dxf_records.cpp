#include "solver/exchange/drawings/dxf_records.h"

#include "solver/exchange/drawings/drawing.h"
#include "solver/support/errors.h"
#include "solver/support/words.h"

#include <bit>
#include <charconv>
#include <cstring>

namespace platecrack {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view binarySentinel = "AutoCAD Binary DXF\r\n\x1a\0"sv;

enum class Storage { String, Real, Byte, Short, Long, Huge, Chunk };

/// How a binary file stores the value of each group code.
Storage storageOf(int code) {
    const auto within = [code](int first, int last) { return code >= first && code <= last; };
    if (within(10, 59) || within(110, 149) || within(210, 239) || within(460, 469) || within(1010, 1059))
        return Storage::Real;
    if (within(60, 79) || within(170, 179) || within(270, 289) || within(370, 389) || within(400, 409) ||
        within(1060, 1070))
        return Storage::Short;
    if (within(90, 99) || within(420, 429) || within(440, 459) || code == 1071)
        return Storage::Long;
    if (within(160, 169))
        return Storage::Huge;
    if (within(290, 299))
        return Storage::Byte;
    return within(310, 319) || code == 1004 ? Storage::Chunk : Storage::String;
}

} // namespace

const DxfTag* DxfRecord::find(int code) const {
    const auto found = std::ranges::find(tags, code, &DxfTag::code);
    return found == tags.end() ? nullptr : &*found;
}

std::string_view DxfRecord::text(int code) const {
    const DxfTag* tag = find(code);
    return tag != nullptr ? tag->text : "";
}

double DxfRecord::value(const DxfTag& tag) const {
    const std::optional<double> parsed = isBinary ? tag.number : decimalIn(tag.text);
    if (!parsed || !std::isfinite(*parsed))
        DxfRecord{type, {}, source, tag.position, isBinary}.refuse(
            Text::tr("\"%1\" is not a number.").with(excerptOf(tag.text)));
    return *parsed;
}

double DxfRecord::number(int code, std::optional<double> otherwise) const {
    const DxfTag* tag = find(code);
    if (tag == nullptr && !otherwise)
        refuse(Text::tr("The %1 lacks the value of group code %2.").with(excerptOf(type), code));
    return tag != nullptr ? value(*tag) : *otherwise;
}

int DxfRecord::integer(int code, int otherwise) const {
    return static_cast<int>(std::clamp(number(code, otherwise), -1e9, 1e9));
}

std::vector<double> DxfRecord::numbers(int code) const {
    std::vector<double> values;
    for (const DxfTag& tag : tags)
        if (tag.code == code)
            values.push_back(value(tag));
    return values;
}

Vector3 DxfRecord::point(int code, std::optional<Vector3> otherwise) const {
    if (otherwise)
        return {number(code, otherwise->x), number(code + 10, otherwise->y), number(code + 20, otherwise->z)};
    return {number(code), number(code + 10), number(code + 20, 0)};
}

std::vector<Vector3> DxfRecord::points(int code) const {
    const std::vector<double> x = numbers(code);
    const std::vector<double> y = numbers(code + 10);
    const std::vector<double> z = numbers(code + 20);
    if (x.size() != y.size() || (!z.empty() && z.size() != x.size()))
        refuse(Text::tr("A point of the %1 lacks a coordinate.").with(excerptOf(type)));
    std::vector<Vector3> all;
    for (std::size_t i = 0; i < x.size(); ++i)
        all.push_back({x[i], y[i], z.empty() ? 0 : z[i]});
    return all;
}

std::string DxfRecord::place() const {
    return std::string(source) + (isBinary ? ", " : ":") + std::to_string(position) + (isBinary ? " B" : "");
}

void DxfRecord::refuse(const Text& cause) const {
    throw InputError({}, Text::tr("%1 Save the drawing as DXF again from the CAD program.").with(cause), place());
}

DxfRecords::DxfRecords(std::string_view bytes, std::string_view source)
    : rest_(bytes), source_(source), isBinary_(bytes.starts_with(binarySentinel)) {
    if (bytes.starts_with("AC10"))
        throw InputError({}, Text::tr("This is a DWG file. Save it as DXF from the CAD program."), std::string(source));
    if (isBinary_) {
        takeBytes(binarySentinel.size());
        hasWideCodes_ = rest_.starts_with("\0\0"sv);
    }
    ahead_ = nextTag();
    if (!ahead_ || ahead_->code != 0 || ahead_->text != "SECTION")
        here().refuse(Text::tr("This is not a DXF file: it does not start with a section."));
}

std::optional<DxfRecord> DxfRecords::next() {
    if (!ahead_ || ahead_->text == "EOF")
        return std::nullopt;
    DxfRecord record{ahead_->text, {}, source_, ahead_->position, isBinary_};
    while ((ahead_ = nextTag()) && ahead_->code != 0) {
        record.tags.push_back(*ahead_);
        if (record.tags.size() > mostShapePoints)
            limitDrawing(0, record.tags.size(), record.place());
    }
    return record;
}

void DxfRecords::refuseAsCut() const {
    here().refuse(Text::tr("The file is truncated: it ends in the middle of the drawing."));
}

std::optional<DxfTag> DxfRecords::nextTag() {
    constexpr int comment = 999;
    while (!rest_.empty()) {
        const std::optional<DxfTag> tag = isBinary_ ? binaryTag() : textTag();
        if (tag && tag->code != comment)
            return tag;
    }
    return std::nullopt;
}

/// Nothing for an empty line where a code belongs.
std::optional<DxfTag> DxfRecords::textTag() {
    const std::string_view line = withoutMargins(takeLine(rest_));
    ++position_;
    if (line.empty())
        return std::nullopt;
    int code = 0;
    const auto [end, error] = std::from_chars(line.data(), line.data() + line.size(), code);
    if (error != std::errc() || end != line.data() + line.size())
        here().refuse(
            Text::tr("This is not a DXF file, or a damaged one: \"%1\" is no group code.").with(excerptOf(line)));
    if (rest_.empty())
        refuseAsCut();
    return DxfTag{code, ++position_, withoutMargins(takeLine(rest_))};
}

DxfTag DxfRecords::binaryTag() {
    constexpr int escape = 255;
    DxfTag tag{hasWideCodes_ ? takeNumber<std::uint16_t>() : takeNumber<std::uint8_t>(), position_};
    if (!hasWideCodes_ && tag.code == escape)
        tag.code = takeNumber<std::uint16_t>();
    switch (storageOf(tag.code)) {
    case Storage::String:
        tag.text = takeBytes(rest_.find('\0'));
        takeBytes(1);
        break;
    case Storage::Real:
        tag.number = takeNumber<double>();
        break;
    case Storage::Byte:
        tag.number = takeNumber<std::uint8_t>();
        break;
    case Storage::Short:
        tag.number = takeNumber<std::int16_t>();
        break;
    case Storage::Long:
        tag.number = takeNumber<std::int32_t>();
        break;
    case Storage::Huge:
        tag.number = static_cast<double>(takeNumber<std::int64_t>());
        break;
    case Storage::Chunk:
        takeBytes(takeNumber<std::uint8_t>());
        break;
    }
    return tag;
}

std::string_view DxfRecords::takeBytes(std::size_t count) {
    if (count > rest_.size())
        refuseAsCut();
    const std::string_view bytes = rest_.substr(0, count);
    rest_.remove_prefix(count);
    position_ += count;
    return bytes;
}

template <class Number>
Number DxfRecords::takeNumber() {
    static_assert(std::endian::native == std::endian::little, "DXF stores the low byte first");
    Number number{};
    std::memcpy(&number, takeBytes(sizeof number).data(), sizeof number);
    return number;
}

} // namespace platecrack
