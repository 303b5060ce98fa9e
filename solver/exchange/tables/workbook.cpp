#include "solver/exchange/tables/workbook.h"

#include "solver/exchange/tables/delimited_text.h"
#include "solver/exchange/tables/text_encoding.h"
#include "solver/exchange/tables/xlsx_reader.h"
#include "solver/platform/files.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

namespace platecrack {

Workbook readWorkbook(const std::filesystem::path& path, const std::string& encoding, char separator) {
    const std::string name = path.string();
    const std::string bytes = readFile(path, mostGridBytes);
    if (bytes.starts_with("PK\x03\x04"))
        return {name, readXlsx(bytes, name)};
    if (bytes.starts_with("\xD0\xCF\x11\xE0"))
        throw InputError({},
                         Text::tr("This is an old xls workbook, or one with a password. Save it as xlsx without a "
                                  "password, or as CSV."),
                         name);
    const DecodedText decoded = decodeText(bytes, encoding, name);
    return {name, {splitDelimited(decoded.text, separator, name)}, decoded.guessedEncoding};
}

Workbook workbookFromText(std::string_view text, const std::string& name) {
    return {name, {splitDelimited(text, 0, name)}};
}

} // namespace platecrack
