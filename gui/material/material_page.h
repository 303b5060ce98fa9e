// The page on which the plate's material is edited.
#pragma once

#include "gui/document/page.h"

namespace platecrack {

class Document;
class EditedMaterial;
class FitTab;
class LabTab;
class SummaryPanel;
class TablesTab;

class MaterialPage : public Page {
    Q_OBJECT

public:
    explicit MaterialPage(Document& document, QWidget* parent = nullptr);

    bool reveal(const Problem& problem) override;

private:
    EditedMaterial* edited_;
    TablesTab* tables_;
    FitTab* fit_;
    LabTab* lab_;
    SummaryPanel* summary_;
    QWidget* library_;
};

} // namespace platecrack
