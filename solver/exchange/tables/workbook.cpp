#include "solver/exchange/tables/workbook.h"

#include "solver/exchange/tables/delimited_text.h"
#include "solver/exchange/tables/instrument_export.h"
#include "solver/exchange/tables/material_rest.h"
#include "solver/exchange/tables/text_encoding.h"
#include "solver/exchange/tables/xlsx_reader.h"
#include "solver/platform/files.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"
#include "solver/support/words.h"

namespace platecrack {
namespace {

/// Its keywords start with a star, and its numbers have neither names nor units.
bool isSolverDeck(std::string_view text) {
    const std::string start = '\n' + inLowerCase(text.substr(0, 20'000));
    return start.find("\n*material") != std::string::npos || start.find("\n*elastic") != std::string::npos;
}

Workbook workbookOf(const std::string& name, std::vector<Grid> sheets, const std::string& guessedEncoding = {}) {
    Workbook book{name, std::move(sheets), guessedEncoding};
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
    const DecodedText decoded = decodeText(bytes, encoding, name);
    if (isSolverDeck(decoded.text))
        throw InputError({},
                         Text::tr("This is an input file of Abaqus or CalculiX, which names no units. Copy its numbers "
                                  "into a table with a header for each column."),
                         name);
    return workbookOf(name, {splitDelimited(decoded.text, separator, name)}, decoded.guessedEncoding);
}

Workbook workbookFromText(std::string_view text, const std::string& name) {
    return workbookOf(name, {splitDelimited(text, 0, name)});
}

} // namespace platecrack
