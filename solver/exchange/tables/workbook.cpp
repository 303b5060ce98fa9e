#include "solver/exchange/tables/workbook.h"

#include "solver/exchange/tables/delimited_text.h"
#include "solver/exchange/tables/instrument_export.h"
#include "solver/exchange/tables/material_rest.h"
#include "solver/exchange/tables/xlsx_reader.h"
#include "solver/platform/files.h"
#include "solver/support/errors.h"
#include "solver/support/text_encoding.h"
#include "solver/support/words.h"

namespace platecrack {
namespace {

/// Its keywords start with a star, and its numbers have neither names nor units.
bool isSolverDeck(std::string_view text) {
    const std::string start = '\n' + inLowerCase(text.substr(0, 20'000));
    return start.find("\n*material") != std::string::npos || start.find("\n*elastic") != std::string::npos;
}

Workbook workbookOf(const std::string& name, std::vector<Grid> sheets, const std::string& encoding = {}) {
    Workbook book{name, std::move(sheets), encoding};
    for (Grid& grid : book.sheets)
        unwrapInstrumentExport(grid);
    book.rest = takeRestOfMaterial(book.sheets.front(), name);
    return book;
}

} // namespace

Workbook readWorkbook(const std::filesystem::path& path, const std::string& encoding, char separator) {
    const std::string name = path.string();
    const std::string bytes = readFile(path, mostGridBytes);
    if (bytes.starts_with("PK\x03\x04") && bytes.substr(0, 200).find("oasis.opendocument") != std::string::npos)
        throw InputError({}, Text::tr("This is an OpenDocument file (ods). Save it as xlsx or CSV."), name);
    if (bytes.starts_with("PK\x03\x04"))
        return workbookOf(name, readXlsx(bytes, name));
    if (bytes.starts_with("\xD0\xCF\x11\xE0"))
        throw InputError({},
                         Text::tr("This is an old xls workbook, or one with a password. Save it as xlsx without a "
                                  "password, or as CSV."),
                         name);
    const std::string used = encoding.empty() ? likelyEncoding(bytes) : encoding;
    const std::string text = decoded(bytes, used);
    if (text.empty() && decoded("text", used).empty())
        throw InputError(
            {}, Text::tr("There is no encoding \"%1\". Name one such as windows-1252, GBK or UTF-16.").with(used),
            name);
    if (text.find('\0') != std::string::npos)
        throw InputError({},
                         Text::tr("This is neither text in %1 nor an xlsx workbook. Save the table as CSV or as xlsx, "
                                  "or name its encoding with --encoding.")
                             .with(used),
                         name);
    if (isSolverDeck(text))
        throw InputError({},
                         Text::tr("This is an input file of Abaqus or CalculiX, which names no units. Copy its numbers "
                                  "into a table with a header for each column."),
                         name);
    return workbookOf(name, {splitDelimited(text, separator, name)}, used);
}

Workbook workbookFromText(std::string_view text, const std::string& name) {
    return workbookOf(name, {splitDelimited(text, 0, name)});
}

} // namespace platecrack
