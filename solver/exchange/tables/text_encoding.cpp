#include "solver/exchange/tables/text_encoding.h"

#include "solver/support/errors.h"
#include "solver/support/text.h"
#include "solver/support/words.h"

#include <memory>
#include <uchardet.h>

namespace platecrack {
namespace {

/// Nothing if the bytes are not text in that encoding, or there is no such encoding.
std::optional<std::string> asUtf8(const std::string& bytes, const std::string& encoding) {
    Recoded recoded = recodedToUtf8(bytes, encoding);
    if (!recoded.isWhole || recoded.text.find('\0') != std::string::npos)
        return std::nullopt;
    return std::move(recoded.text);
}

std::string unicodeFormOf(const std::string& bytes) {
    if (bytes.starts_with(std::string("\xFF\xFE\0\0", 4)))
        return "UTF-32";
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
        return "UTF-16";
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
        return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
    return "UTF-8";
}

/// A lone ° or µ gives the detector nothing to go by, so it is asked only where there are whole words beyond ASCII.
std::string codePageOf(const std::string& bytes) {
    const std::size_t sample = std::min<std::size_t>(bytes.size(), 100'000);
    int run = 0;
    for (std::size_t i = 0; i < sample && run < 4; ++i)
        run = static_cast<unsigned char>(bytes[i]) >= 0x80 ? run + 1 : 0;
    if (run < 4)
        return "WINDOWS-1252";
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), sample);
    uchardet_data_end(detector.get());
    const std::string found = uchardet_get_charset(detector.get());
    return found.empty() ? "WINDOWS-1252" : found;
}

} // namespace

DecodedText decodeText(const std::string& bytes, const std::string& encoding, const std::string& place) {
    if (const std::optional<std::string> text = asUtf8(bytes, encoding.empty() ? unicodeFormOf(bytes) : encoding))
        return {*text};
    if (!encoding.empty())
        throw InputError({},
                         Text::tr("The file cannot be read as %1. Name another encoding, such as WINDOWS-1252 or "
                                  "UTF-16.")
                             .with(encoding),
                         place);
    const std::string guess = codePageOf(bytes);
    if (const std::optional<std::string> text = asUtf8(bytes, guess))
        return {*text, guess};
    throw InputError({}, Text::tr("This is neither text nor an xlsx workbook. Save the table as CSV or as xlsx."),
                     place);
}

} // namespace platecrack
