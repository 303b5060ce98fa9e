#include "solver/platform/files.h"

#include "solver/support/errors.h"
#include "solver/support/text_encoding.h"

#include <algorithm>
#include <fcntl.h>
#include <fstream>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/xattr.h>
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
    if (error == 0 && toTheDisk && fsync(file) != 0 && errno != EINVAL && errno != ENOTSUP)
        error = errno;
    return close(file) != 0 && error == 0 ? errno : error;
}

std::filesystem::path folderOf(const std::filesystem::path& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

std::string partialOf(const std::filesystem::path& path) {
    return path.string() + ".partial";
}

int openPartial(const std::filesystem::path& path, mode_t mode = 0666) {
    unlink(partialOf(path).c_str());
    return open(partialOf(path).c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
}

void dropPartialOn(int error, const std::filesystem::path& path) {
    if (error == 0)
        return;
    unlink(partialOf(path).c_str());
    failToWrite(path, std::generic_category().message(error));
}

void writeAndMove(int partial, const std::filesystem::path& path, std::span<const std::string_view> parts,
                  bool toTheDisk) {
    dropPartialOn(writeAndClose(partial, parts, toTheDisk), path);
    dropPartialOn(rename(partialOf(path).c_str(), path.c_str()) == 0 ? 0 : errno, path);
    if (toTheDisk)
        syncToDisk({folderOf(path)});
}

/// Also of a link to a file that is yet to be made.
std::filesystem::path targetOf(std::filesystem::path path) {
    std::error_code error;
    for (int links = 0; links < 40 && std::filesystem::is_symlink(path, error); ++links)
        path = path.parent_path() / std::filesystem::read_symlink(path, error);
    return path;
}

/// False if the new file cannot be made like the old one. Access lists are among the attributes.
bool passOnRights(const std::filesystem::path& path, const struct stat& old, int file) {
    if (fchown(file, old.st_uid, old.st_gid) != 0)
        return false;
    fremovexattr(file, "system.posix_acl_access"); // It may have inherited one from the folder.
    constexpr std::size_t mostBytes = 65536;
    std::string names(mostBytes, '\0');
    std::string value(mostBytes, '\0');
    names.resize(std::max<ssize_t>(0, listxattr(path.c_str(), names.data(), names.size())));
    for (std::size_t at = 0; at < names.size(); at = names.find('\0', at) + 1) {
        const ssize_t size = getxattr(path.c_str(), &names[at], value.data(), value.size());
        if (size < 0 || fsetxattr(file, &names[at], value.data(), size, 0) != 0)
            return false;
    }
    return fchmod(file, old.st_mode & 07777U) == 0;
}

/// A whole copy lies beside the file for as long as that is torn.
void overwrite(int partial, const std::filesystem::path& path, const struct stat& old, std::string_view content) {
    dropPartialOn(writeAndClose(partial, std::span(&content, 1), true), path);
    syncToDisk({folderOf(path)});
    const int file = open(path.c_str(), O_WRONLY | O_CLOEXEC);
    dropPartialOn(file < 0 ? errno : 0, path);
    if (std::ssize(content) > old.st_size && fallocate(file, FALLOC_FL_KEEP_SIZE, 0, std::ssize(content)) != 0 &&
        (errno == ENOSPC || errno == EDQUOT)) {
        const int error = errno;
        close(file);
        dropPartialOn(error, path);
    }
    const int cutting = ftruncate(file, std::ssize(content)) == 0 ? 0 : errno;
    if (const int error = std::max(cutting, writeAndClose(file, std::span(&content, 1), true)); error != 0)
        throw RunError(Text::tr("%1 could be written only in part (%2). The whole of it is in %3.")
                           .with(path.string(), std::generic_category().message(error), partialOf(path)));
    unlink(partialOf(path).c_str());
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
    std::string text = withoutByteOrderMark(readFile(path, mostBytes));
    if (const std::size_t sound = lengthOfUtf8(text); sound < text.size()) {
        text.resize(sound);
        throw InputError({}, Text::tr("This is not UTF-8 text. Save the file with the encoding UTF-8."),
                         path.string() + ":" + std::to_string(std::ranges::count(text, '\n') + 1));
    }
    return text;
}

void replaceFile(const std::filesystem::path& path, std::span<const std::string_view> parts) {
    writeAndMove(openPartial(path), path, parts, false);
}

void replaceFile(const std::filesystem::path& path, std::string_view content) {
    replaceFile(path, std::span(&content, 1));
}

void replaceFileDurably(const std::filesystem::path& path, std::string_view content) {
    writeAndMove(openPartial(path), path, std::span(&content, 1), true);
}

void checkCanSave(const std::filesystem::path& path) {
    struct stat old {};
    if (stat(path.c_str(), &old) != 0) {
        if (errno != ENOENT || access(folderOf(targetOf(path)).c_str(), W_OK) != 0)
            failToWrite(path, lastError());
    } else if ((old.st_mode & 0222U) == 0 || access(path.c_str(), W_OK) != 0) { // Root has access to any.
        throw RunError(Text::tr("%1 is read-only. Choose another name, or allow writing to it.").with(path.string()));
    }
}

void saveFile(const std::filesystem::path& path, std::string_view content) {
    checkCanSave(path);
    const std::filesystem::path target = targetOf(path);
    struct stat old {};
    if (stat(path.c_str(), &old) != 0)
        return replaceFileDurably(target, content);
    if (!S_ISREG(old.st_mode)) { // Such as a pipe.
        if (const int error = writeAndClose(open(path.c_str(), O_WRONLY | O_CLOEXEC), std::span(&content, 1), false))
            failToWrite(path, std::generic_category().message(error));
        return;
    }
    const int partial = openPartial(target, 0600);
    if (partial < 0 || (old.st_nlink == 1 && passOnRights(target, old, partial)))
        writeAndMove(partial, target, std::span(&content, 1), true);
    else
        overwrite(partial, target, old, content);
}

void syncToDisk(const std::vector<std::filesystem::path>& paths) {
    // With all under way before the first wait, the disk is waited for about once.
    for (const bool waits : {false, true}) {
        for (const std::filesystem::path& path : paths) {
            const int file = open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
            if (file < 0)
                continue;
            if (!waits)
                sync_file_range(file, 0, 0, SYNC_FILE_RANGE_WRITE);
            if (const int error = writeAndClose(file, {}, waits); error != 0)
                failToWrite(path, std::generic_category().message(error));
        }
    }
}

std::error_code makeFolder(const std::filesystem::path& path) {
    std::error_code error;
    std::vector<std::filesystem::path> changed;
    for (std::filesystem::path above = path; above != folderOf(above) && !std::filesystem::exists(above, error);)
        changed.push_back(above = folderOf(above));
    std::filesystem::create_directories(path, error);
    if (!error)
        syncToDisk(changed);
    return error;
}

void refreshFolder(const std::filesystem::path& path) {
    std::error_code error;
    const std::filesystem::directory_iterator opened(path, error);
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
