// The choices of an import, and what they lead to.
#pragma once

#include "gui/pages/geometry/import/import_worker.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QListWidget;
class QPushButton;

namespace platecrack {

class ImportPanel : public QWidget {
    Q_OBJECT

public:
    explicit ImportPanel(QWidget* parent = nullptr);

    const ImportChoices& choices() const { return choices_; }
    void present(const ImportOutcome& outcome);
    /// Takes the smallest part whose box holds the point.
    void choosePartAt(Point point);
    /// For a drawing that has changed. The unit stays.
    void forgetChoices();

signals:
    void chosen();

private:
    void connectControls();
    void presentUnit(const ImportOutcome& outcome);
    void presentParts(const ImportedPlate& plate);
    void presentLayers(const ImportOutcome& outcome);
    void presentProblems(const ImportedPlate& plate);
    /// After a choice that changes which parts there are.
    void chooseAfresh();

    ImportChoices choices_;
    std::vector<PartSummary> parts_;
    double widestGap_ = 0;
    QLabel* size_;
    QLabel* problems_;
    QPushButton* closeGaps_;
    QCheckBox* skipOpen_;
    QComboBox* unit_;
    QLabel* unitDoubt_;
    QComboBox* part_;
    QLabel* partHint_;
    QListWidget* layers_;
    QLabel* notes_;
    QWidget* unitSection_ = nullptr;
    QWidget* partSection_ = nullptr;
    QWidget* layerSection_ = nullptr;
    QWidget* noteSection_ = nullptr;
};

} // namespace platecrack
