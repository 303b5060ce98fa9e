// One of the window's pages.
#pragma once

#include "solver/support/errors.h"

#include <QWidget>

namespace platecrack {

class Page : public QWidget {
public:
    using QWidget::QWidget;

    /// Brings the cause of a problem into view. Returns false if it belongs to another page.
    virtual bool reveal(const Problem& problem) = 0;
};

} // namespace platecrack
