// The commands that lay a photograph of a used plate under the result, and take it away.
#pragma once

#include "gui/output/picture/photograph.h"

#include <QMenu>

namespace platecrack {

class ResultsModel;

class PhotoMenu : public QMenu {
    Q_OBJECT

public:
    PhotoMenu(ResultsModel& model, QWidget* page);

private:
    void choose();
    /// Without marks, the user starts afresh.
    void align(const QImage& image, const std::optional<PhotoMarks>& marks);
    void remove();

    ResultsModel& model_;
    QString folder_; ///< Of the last photograph.
};

} // namespace platecrack
