// What a search has found so far, with the button that makes its best design the case.
#pragma once

#include "solver/case/file/toml_tree.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace platecrack {

class Document;
class FindingBox;
class PlateButton;
class RunPlot;
class StudyController;
class ViewedStudy;

class SearchView : public QWidget {
    Q_OBJECT

public:
    SearchView(const StudyController& controller, Document& document);

signals:
    void chosen(std::size_t run);

private:
    void refresh();
    /// The document's with the best values. It has no value if the case lacks one of the keys.
    Tree bestCase() const;

    const ViewedStudy& study_;
    Document& document_;
    FindingBox* finding_;
    QLabel* values_;
    QPushButton* use_;
    RunPlot* plot_;
    PlateButton* before_;
    PlateButton* after_;
};

} // namespace platecrack
