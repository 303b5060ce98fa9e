#include "solver/platform/files.h"

#include "solver/support/errors.h"
#include "solver/support/text.h"
#include "solver/support/words.h"

#include <algorithm>
#include <fcntl.h>
#include <fstream>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

namespace platecrack {
namespace {

std::string lastError() {
    return std::generic_category().message(errno);
}

[[noreturn]] void failToWrite(const std::filesystem::path& path, const std::string& reason) {
    throw RunError(Text::tr("%1 could not be written (%2). Free some disk space, or choose another folder.")
                       .with(path.string(), reason));
}

/// Closes the file. Returns the number of the first error, or zero.
int writeAndClose(int file, std::span<const std::string_view> parts, bool toTheDisk) {
    if (file < 0)
        return errno;
    int error = 0;
    for (std::string_view rest : parts) {
        while (!rest.empty() && error == 0) {
            const ssize_t count = write(file, rest.data(), rest.size());
            if (count >= 0)
                rest.remove_prefix(count);
            else if (errno != EINTR)
                error = errno;
        }
    }
    if (error == 0 && toTheDisk && fsync(file) != 0 && errno != EINVAL)
        error = errno;
    return close(file) != 0 && error == 0 ? errno : error;
}

void writeBeside(const std::filesystem::path& path, std::span<const std::string_view> parts, bool isUsers) {
    const std::string partial = path.string() + ".partial";
    unlink(partial.c_str());
    const int file = open(partial.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (struct stat old{}; file >= 0 && isUsers && stat(path.c_str(), &old) == 0)
        fchmod(file, old.st_mode & 0777U);
    int error = writeAndClose(file, parts, isUsers);
    if (error == 0 && rename(partial.c_str(), path.c_str()) != 0)
        error = errno;
    if (error != 0) {
        unlink(partial.c_str());
        failToWrite(path, std::generic_category().message(error));
    }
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
    writeBeside(path, parts, false);
}

void replaceFile(const std::filesystem::path& path, std::string_view content) {
    replaceFile(path, std::span(&content, 1));
}

void saveFile(const std::filesystem::path& path, std::string_view content) {
    std::error_code error;
    const std::filesystem::path real = std::filesystem::canonical(path, error);
    if (!error && access(real.c_str(), W_OK) != 0)
        failToWrite(path, lastError());
    writeBeside(error ? path : real, std::span(&content, 1), true);
}

void appendToFile(const std::filesystem::path& path, std::string_view content) {
    const int file = open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC, 0666);
    const off_t length = file < 0 ? -1 : lseek(file, 0, SEEK_END);
    if (const int error = writeAndClose(file, std::span(&content, 1), false); error != 0) {
        if (std::error_code ignored; length >= 0)
            std::filesystem::resize_file(path, length, ignored);
        failToWrite(path, std::generic_category().message(error));
    }
}

FileLock::FileLock(const std::filesystem::path& path)
    : file_(open(path.c_str(), O_RDWR | O_CREAT | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC, 0666)) {
    if (file_ < 0)
        file_ = open(path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
}

bool FileLock::take() const {
    return file_ < 0 || flock(file_, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

FileLock::~FileLock() {
    if (file_ < 0)
        return;
    flock(file_, LOCK_UN); // A child process may have a copy of the descriptor.
    close(file_);
}

} // namespace platecrack
