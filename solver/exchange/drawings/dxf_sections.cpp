#include "solver/exchange/drawings/dxf_sections.h"

#include "solver/support/errors.h"
#include "solver/support/text_encoding.h"
#include "solver/support/words.h"

#include <charconv>

namespace platecrack {
namespace {

/// $MEASUREMENT only picks hatch patterns, and never scales.
void readHeader(const DxfRecord& header, DxfSections& sections) {
    for (std::size_t i = 1; i < header.tags.size(); ++i) {
        const std::string_view variable = header.tags[i - 1].text;
        const std::string value = inLowerCase(header.tags[i].text);
        if (variable == "$INSUNITS")
            sections.unit = lengthUnitOfDxf(header.value(header.tags[i]));
        else if (variable == "$ACADVER")
            sections.isUnicode = value >= "ac1021";
        else if (variable == "$DWGCODEPAGE" && value.starts_with("ansi_") && decimalIn(value.substr(5)))
            sections.codePage = "CP" + value.substr(5);
    }
}

void readTableEntry(const DxfRecord& entry, DxfSections& sections) {
    constexpr int frozenFlag = 1;
    const std::string name = inLowerCase(entry.text(2));
    // A negative colour means that the layer is switched off.
    if (entry.type == "LAYER")
        sections.layers[name] = {(entry.integer(70) & frozenFlag) != 0, entry.integer(62) < 0,
                                 inLowerCase(entry.text(6))};
    else if (entry.type == "LTYPE")
        sections.dashedLineTypes[name] = entry.integer(73) > 1;
    else if (entry.type == "DIMSTYLE")
        sections.dimensionFactors[name] = entry.number(dxfLinearFactor, 1);
}

void appendEntity(DxfRecord record, std::vector<DxfEntity>& entities) {
    if (record.type == "VERTEX" && !entities.empty() && entities.back().record.type == "POLYLINE")
        entities.back().vertices.push_back(std::move(record));
    else if (record.type != "SEQEND")
        entities.push_back({std::move(record)});
}

} // namespace

DxfSections::DxfSections(std::string_view bytes, std::string_view source) {
    constexpr int externalFlag = 4;
    DxfRecords records(bytes, source);
    std::string_view section;
    std::vector<DxfEntity>* target = nullptr;
    bool hasEntities = false;
    std::size_t count = 0;
    while (std::optional<DxfRecord> record = records.next()) {
        if (record->type == "SECTION") {
            section = record->text(2);
            target = section == "ENTITIES" ? &entities : nullptr;
            hasEntities = hasEntities || target != nullptr;
            if (section == "HEADER")
                readHeader(*record, *this);
        } else if (record->type == "ENDSEC") {
            section = {};
            target = nullptr;
        } else if (section == "TABLES") {
            readTableEntry(*record, *this);
        } else if (section == "BLOCKS" && record->type == "BLOCK") {
            Block& block = blocks[inLowerCase(record->text(2))];
            block = {record->point(10, Vector3()), (record->integer(70) & externalFlag) != 0};
            target = &block.entities;
        } else if (section == "BLOCKS" && record->type == "ENDBLK") {
            target = nullptr;
        } else if (target != nullptr) {
            if (++count > mostDxfEntities)
                throw InputError({},
                                 Text::tr("The file is past the limit of %1 entities. Save the outline of the plate "
                                          "in a file of its own.")
                                     .with(mostDxfEntities),
                                 record->place());
            appendEntity(std::move(*record), *target);
        }
    }
    if (!section.empty() || !hasEntities)
        records.refuseAsCut();
}

std::string DxfSections::shownName(std::string_view name) const {
    constexpr std::size_t longestName = 1000;
    std::string text = decoded(name.substr(0, longestName), isUnicode          ? "UTF-8"
                                                            : codePage.empty() ? likelyEncoding(name)
                                                                               : codePage);
    // Old versions write a letter outside the code page as \U+XXXX.
    for (std::size_t at = 0; (at = text.find("\\U+", at)) != std::string::npos && at + 7 <= text.size(); ++at) {
        unsigned letter = 0;
        if (std::from_chars(&text[at + 3], &text[at + 7], letter, 16).ptr == &text[at + 7] && letter >= 0x80)
            text.replace(at, 7, decoded(std::string{char(letter >> 8), char(letter)}, "UTF-16BE"));
    }
    return excerptOf(text);
}

} // namespace platecrack
