#include "solver/support/text_encoding.h"

#include <unicode/ucnv.h>
#include <unicode/ucsdet.h>
#include <unicode/unistr.h>

namespace platecrack {

std::size_t lengthOfUtf8(std::string_view bytes) {
    std::size_t length = 0;
    for (std::size_t next = 0; next < bytes.size(); length = next) {
        UChar32 letter = 0;
        U8_NEXT(bytes, next, bytes.size(), letter);
        if (letter <= 0)
            break;
    }
    return length;
}

std::string likelyEncoding(std::string_view bytes) {
    // The detector weighs words against each other, and so can take a clean file with one ° for Latin-1.
    if (lengthOfUtf8(bytes) == bytes.size())
        return "UTF-8";
    constexpr int noEvidence = 15; // ICU's highest confidence in an encoding that the bytes merely allow.
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUCharsetDetectorPointer detector(ucsdet_open(&status));
    ucsdet_setText(detector.getAlias(), bytes.data(), static_cast<int>(bytes.size()), &status);
    const UCharsetMatch* match = ucsdet_detect(detector.getAlias(), &status);
    return match != nullptr && ucsdet_getConfidence(match, &status) > noEvidence ? ucsdet_getName(match, &status)
                                                                                 : "windows-1252";
}

std::string decoded(std::string_view bytes, const std::string& encoding) {
    const icu::UnicodeString letters(bytes.data(), static_cast<int>(bytes.size()), encoding.c_str());
    std::string text;
    return letters.tempSubString(letters[0] == u'\uFEFF' ? 1 : 0).toUTF8String(text);
}

std::string withoutByteOrderMark(std::string bytes) {
    UErrorCode status = U_ZERO_ERROR;
    const char* marked = ucnv_detectUnicodeSignature(bytes.data(), static_cast<int>(bytes.size()), nullptr, &status);
    return marked == nullptr ? std::move(bytes) : decoded(bytes, marked);
}

} // namespace platecrack
