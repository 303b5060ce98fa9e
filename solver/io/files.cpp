#include "solver/io/files.h"

#include "solver/support/errors.h"
#include "solver/support/text.h"

#include <algorithm>
#include <fstream>
#include <iconv.h>

namespace platecrack {
namespace {

std::string lastError() {
    return std::generic_category().message(errno);
}

/// Converts as much as is valid, and says whether that was all.
bool convertToUtf8(std::string source, const char* encoding, std::string& result) {
    result.assign(2 * source.size(), '\0');
    char* in = source.data();
    char* out = result.data();
    std::size_t inLeft = source.size();
    std::size_t outLeft = result.size();
    iconv_t converter = iconv_open("UTF-8", encoding);
    iconv(converter, &in, &inLeft, &out, &outLeft);
    iconv_close(converter);
    result.resize(result.size() - outLeft);
    return inLeft == 0;
}

[[noreturn]] void failToWrite(const std::filesystem::path& path, const std::string& reason) {
    throw RunError(Text::tr("%1 could not be written (%2). Free some disk space, or choose another folder.")
                       .with(path.string(), reason));
}

bool write(const std::filesystem::path& path, std::span<const std::string_view> parts, std::ios::openmode mode) {
    std::ofstream file(path, std::ios::binary | mode);
    for (const std::string_view part : parts)
        file.write(part.data(), std::ssize(part));
    file.close();
    return file.good();
}

} // namespace

std::string readFile(const std::filesystem::path& path, std::uintmax_t mostBytes) {
    const auto refuse = [&](const std::string& reason) {
        return InputError({},
                          Text::tr("The file cannot be read (%1). Check its name and its permissions.").with(reason),
                          path.string());
    };
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(path, error);
    if (error)
        throw refuse(error.message());
    if (size > mostBytes)
        throw InputError({},
                         Text::tr("The file is larger than the limit of %1 MB. Check that it is the right one.")
                             .with(static_cast<double>(mostBytes) / 1e6),
                         path.string());
    std::string content(size, '\0');
    if (!std::ifstream(path, std::ios::binary).read(content.data(), std::ssize(content)))
        throw refuse(lastError());
    return content;
}

std::string readTextFile(const std::filesystem::path& path, std::uintmax_t mostBytes) {
    const std::string bytes = readFile(path, mostBytes);
    const bool wide = bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
    std::string text;
    const bool valid = convertToUtf8(bytes, wide ? "UTF-16" : "UTF-8", text);
    if (!valid || text.find('\0') != std::string::npos) {
        text.resize(std::min(text.size(), text.find('\0')));
        throw InputError({}, Text::tr("This is not UTF-8 text. Save the file with the encoding UTF-8."),
                         path.string() + ":" + std::to_string(std::ranges::count(text, '\n') + 1));
    }
    return text.starts_with("\xEF\xBB\xBF") ? text.substr(3) : text;
}

void replaceFile(const std::filesystem::path& path, std::span<const std::string_view> parts) {
    const std::filesystem::path partial = path.string() + ".partial";
    std::error_code error;
    if (write(partial, parts, std::ios::trunc))
        std::filesystem::rename(partial, path, error);
    else
        error.assign(errno != 0 ? errno : EIO, std::generic_category());
    if (error) {
        const std::string reason = error.message();
        std::filesystem::remove(partial, error);
        failToWrite(path, reason);
    }
}

void replaceFile(const std::filesystem::path& path, std::string_view content) {
    replaceFile(path, std::span(&content, 1));
}

void appendToFile(const std::filesystem::path& path, std::string_view content) {
    if (!write(path, std::span(&content, 1), std::ios::app))
        failToWrite(path, lastError());
}

} // namespace platecrack
