// What stops the case from running, and what looks like a slip. It takes no room while there is neither.
#pragma once

#include "solver/support/errors.h"

#include <QListWidget>

namespace platecrack {

class Document;

class ProblemList : public QListWidget {
    Q_OBJECT

public:
    explicit ProblemList(const Document& document, QWidget* parent = nullptr);

signals:
    void chosen(const platecrack::Problem& problem);

private:
    void refresh();

    const Document& document_;
    std::vector<Problem> problems_;
};

} // namespace platecrack
