// Every reader of outside input, as a function of its bytes.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

namespace platecrack {

struct FuzzedReader {
    std::vector<std::string> seeds; ///< Each is accepted.
    std::function<void(const std::string&)> read;

    /// For any bytes, a reader accepts them or throws InputError. Whatever else it throws goes through.
    bool accepts(const std::string& bytes) const;
};

const std::map<std::string, FuzzedReader>& fuzzedReaders();

} // namespace platecrack
