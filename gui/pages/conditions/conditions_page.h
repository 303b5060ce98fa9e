// The page on which heating, cooling, supports, loads and the throttling path are put on the plate.
#pragma once

#include "gui/common/document/page.h"
#include "solver/case/edits/condition_edits.h"

class QLabel;
class QPushButton;

namespace platecrack {

class ConditionList;
class ConditionsCanvas;
class Document;
class KeyForm;
class MeshPreview;
class StressPreview;
class ShiftingForm;

class ConditionsPage : public Page {
    Q_OBJECT

public:
    ConditionsPage(Document& document, const MeshPreview& preview, StressPreview& stress, QWidget* parent = nullptr);

    bool reveal(const Problem& problem) override;
    void fit();

private:
    QWidget* makePanel(const MeshPreview& preview);
    void connectCanvas();
    void buildForm(KeyForm& form);
    KeyPath formSignature() const;
    void removeChosen(const QString& name);
    /// An empty key chooses none.
    void choose(const KeyPath& entry);
    void refresh();
    QString prompt() const;
    void pickShape(int curve);
    bool isRegionChosen() const;
    bool takesEdges() const;
    void pickEdges(const std::vector<int>& curves, bool toggles);
    void pickBore(int curve);
    bool isConditionChosen() const;
    std::vector<int> chosenCurves() const;
    const Outline& outline() const;

    Document& document_;
    KeyPath chosen_;
    std::vector<KeyPath> entries_;
    std::optional<LikelyStart> suggestion_;
    ConditionsCanvas* canvas_;
    ConditionList* list_;
    ShiftingForm* form_;
    QWidget* service_;
    QLabel* prompt_;
    QPushButton* accept_;
};

} // namespace platecrack
