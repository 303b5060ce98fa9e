#include "solver/platform/scratch_folder.h"

#include "solver/support/errors.h"
#include "solver/support/text.h"

#include <cstdlib>

namespace platecrack {

ScratchFolder::ScratchFolder() {
    std::string name = (std::filesystem::temp_directory_path() / "platecrack-XXXXXX").string();
    if (mkdtemp(name.data()) == nullptr)
        throw RunError(Text::tr("The folder %1 could not be made. Free some disk space.").with(name));
    path_ = name;
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

} // namespace platecrack
