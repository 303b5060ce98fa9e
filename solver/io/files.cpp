#include "solver/io/files.h"

#include "solver/support/errors.h"
#include "solver/support/text.h"
#include "solver/support/words.h"

#include <algorithm>
#include <fstream>

namespace platecrack {
namespace {

std::string lastError() {
    return std::generic_category().message(errno);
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
    auto [text, valid] = recodedToUtf8(bytes, wide ? "UTF-16" : "UTF-8");
    if (!valid || text.find('\0') != std::string::npos) {
        text.resize(std::min(text.size(), text.find('\0')));
        throw InputError({}, Text::tr("This is not UTF-8 text. Save the file with the encoding UTF-8."),
                         path.string() + ":" + std::to_string(std::ranges::count(text, '\n') + 1));
    }
    return text;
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
