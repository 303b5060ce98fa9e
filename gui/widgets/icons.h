// The window's icons, drawn in the palette's text colour so that they suit light and dark.
#pragma once

#include <QIcon>

namespace platecrack {

enum class Icon { Open, Run, Pause, Stop, Replay, Mesh, Fit, Plate };

QIcon themedIcon(Icon icon);

} // namespace platecrack
