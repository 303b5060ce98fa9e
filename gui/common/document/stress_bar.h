// The row under a drawing that switches the stress preview, and holds its key and its caption.
#pragma once

#include <QWidget>

namespace platecrack {

class StressPreview;

class StressBar : public QWidget {
    Q_OBJECT

public:
    explicit StressBar(StressPreview& preview);
};

} // namespace platecrack
