// The right to call Gmsh, and what it throws.
#pragma once

#include <mutex>
#include <string>

namespace platecrack {

/// Gmsh is one global object, and it changes the locale and the OpenMP thread count. This guards all three.
class GmshScope {
public:
    GmshScope();
    ~GmshScope();
    GmshScope(const GmshScope&) = delete;
    GmshScope& operator=(const GmshScope&) = delete;

private:
    std::scoped_lock<std::mutex> lock_;
    int threads_;
    std::string locale_;
};

/// For a `catch (...)`: the message, if Gmsh threw. Any other exception is thrown on.
std::string gmshError();

} // namespace platecrack
