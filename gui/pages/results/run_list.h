// The earlier runs, to open or to compare with the one that is shown.
#pragma once

#include <QWidget>
#include <filesystem>
#include <map>

class QListWidget;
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

signals:
    void openRequested(const QString& folder);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Entry {
        std::filesystem::file_time_type written;
        QString outcome;
    };

    void refresh();
    void scan();
    void updateButtons();
    QString chosenFolder() const;
    void compareWith(const QString& folder);

    ResultsModel& model_;
    std::filesystem::path root_;
    std::map<std::filesystem::path, Entry> entries_; ///< Kept, so that each summary is read once.
    QListWidget* list_;
    QPushButton* open_;
    QPushButton* compare_;
    QPushButton* other_;
    QPushButton* end_;
    bool isSolving_ = false;
};

} // namespace platecrack
