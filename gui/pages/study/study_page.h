// The page on which a case is run with many values, and the outcomes are compared.
#pragma once

#include "gui/pages/study/study_controller.h"
#include "solver/case/file/toml_tree.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;
class QStackedWidget;

namespace platecrack {

class Document;
class PlanPanel;

class StudyPage : public QWidget {
    Q_OBJECT

public:
    /// The function names a new folder for each study.
    StudyPage(Document& document, std::function<std::filesystem::path()> newFolder);
    ~StudyPage() override;

    /// Shows an earlier study, with its plan, unless one is under way.
    void open(const std::filesystem::path& folder);
    bool isBusy() const { return controller_.isBusy(); }
    /// Asks, if a study is under way.
    bool mayClose();

signals:
    void openRequested(const QString& folder);
    void runChosen(const QString& folder, const QString& caption);

private:
    QWidget* toolRow();
    QWidget* views();
    void choose(std::size_t run);
    void say(const QString& message, bool isFailure);
    void refresh();

    Document& document_;
    std::function<std::filesystem::path()> newFolder_;
    StudyController controller_;
    Tree studiedCase_;
    bool opening_ = false;
    PlanPanel* plan_;
    QLabel* tally_;
    QLabel* message_;
    QLabel* outOfDate_;
    QProgressBar* progress_;
    QStackedWidget* stack_;
    QPushButton* stop_ = nullptr;
    QPushButton* continue_ = nullptr;
    QPushButton* retry_ = nullptr;
    QPushButton* files_ = nullptr;
    QPushButton* open_ = nullptr;
};

} // namespace platecrack
