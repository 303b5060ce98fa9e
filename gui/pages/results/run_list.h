// The earlier runs: to open, to compare with the one that is shown, to name or to delete.
#pragma once

#include "gui/pages/results/run_catalogue.h"

#include <QWidget>

class QListWidget;
class QMenu;
class QPushButton;

namespace platecrack {

class ResultsModel;

class RunList : public QWidget {
    Q_OBJECT

public:
    explicit RunList(ResultsModel& model, QWidget* parent = nullptr);

    /// The runs in this folder are listed, and those beside the shown runs.
    void setRoot(std::filesystem::path root);
    /// A run in progress cannot give way to another.
    void setSolving(bool solving);
    /// Fills the menu with the newest runs but the one that is shown.
    void offerComparisons(QMenu& menu);

signals:
    void openRequested(const QString& folder);
    void shownRunDeleted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    std::vector<ListedRun> scan();
    QString textFor(const ListedRun& listed) const;
    void renameChosen();
    void deleteChosen();
    void updateButtons();
    QString chosenFolder() const;
    void compareWith(const QString& folder);

    ResultsModel& model_;
    std::filesystem::path root_;
    RunCatalogue catalogue_;
    QListWidget* list_;
    QPushButton* open_;
    QPushButton* compare_;
    QPushButton* other_;
    QPushButton* end_;
    QPushButton* rename_;
    QPushButton* delete_;
    bool isSolving_ = false;
};

} // namespace platecrack
