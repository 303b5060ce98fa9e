#include "solver/platform/scratch_folder.h"

#include "solver/support/errors.h"

#include <cstdlib>

namespace platecrack {

ScratchFolder::ScratchFolder() {
    std::error_code absent; // A cluster's TMPDIR may exist only on its nodes.
    const std::filesystem::path place = std::filesystem::temp_directory_path(absent);
    std::string name = ((absent ? "/tmp" : place) / "platecrack-XXXXXX").string();
    if (mkdtemp(name.data()) == nullptr)
        throw RunError(Text::tr("The folder %1 could not be made. Free some disk space.").with(name));
    path_ = name;
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

} // namespace platecrack
