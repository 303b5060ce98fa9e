// The page on which the plate's material is edited.
#pragma once

#include "gui/document/page.h"

namespace platecrack {

class Document;

class MaterialPage : public Page {
    Q_OBJECT

public:
    explicit MaterialPage(Document& document, QWidget* parent = nullptr);

    bool reveal(const Problem& problem) override;
};

} // namespace platecrack
