// The runs of a study as a sortable table and as thumbnails. Both have one order and one selection.
#pragma once

#include <QObject>

class QListView;
class QSortFilterProxyModel;
class QTableView;

namespace platecrack {

class StudyController;

class RunViews : public QObject {
    Q_OBJECT

public:
    /// The caller puts the two widgets in a layout.
    RunViews(const StudyController& controller, QObject* parent);

    QWidget* table() const;
    QWidget* thumbnails() const;

signals:
    void chosen(std::size_t run);

private:
    QSortFilterProxyModel* sorted_;
    QTableView* table_;
    QListView* thumbnails_;
};

} // namespace platecrack
