// Aligns a photograph with the plate: the user clicks the bore and two points, and sees how well the outline fits.
#pragma once

#include "gui/output/picture/photograph.h"
#include "gui/output/picture/plate_shape.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QPushButton;

namespace platecrack {

class MarkCanvas;
struct Sheet;

class PhotoDialog : public QDialog {
    Q_OBJECT

public:
    PhotoDialog(const QImage& image, std::shared_ptr<const PlateShape> shape, const std::optional<PhotoMarks>& marks,
                QWidget* parent = nullptr);

    /// Once all three are set.
    PhotoMarks marks() const;

private:
    bool isComplete() const;
    void paintPhoto(const Sheet& sheet) const;
    void paintPlate(const Sheet& sheet) const;
    void showProgress();

    QImage image_;
    std::shared_ptr<const PlateShape> shape_;
    QLabel* prompt_;
    MarkCanvas* photo_;
    MarkCanvas* plate_;
    QCheckBox* mirrored_;
    QPushButton* accept_ = nullptr;
};

} // namespace platecrack
