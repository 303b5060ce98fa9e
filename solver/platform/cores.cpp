#include "solver/platform/cores.h"

#include <omp.h>

namespace platecrack {

int usableCores() {
    return omp_get_num_procs();
}

} // namespace platecrack
