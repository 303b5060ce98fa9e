// Asks for the size of a picture or a video, and shows how it will look.
#pragma once

#include "gui/output/picture/figure.h"

#include <QDialog>
#include <optional>

class QComboBox;
class QLabel;
class QSpinBox;

namespace platecrack {

class PictureDialog : public QDialog {
    Q_OBJECT

public:
    /// A result of exec(), beside Accepted for saving.
    static constexpr int copied = 2;

    /// With a length in seconds, it is for a video.
    PictureDialog(Figure figure, QSize pixels, std::optional<double> seconds, QWidget* parent = nullptr);

    QSize pixels() const;
    double seconds() const;

private:
    void showPreview();

    Figure figure_;
    QLabel* preview_;
    QComboBox* usual_;
    QSpinBox* width_;
    QSpinBox* height_;
    QSpinBox* seconds_;
};

} // namespace platecrack
