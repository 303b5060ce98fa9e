#include "gui/output/export/picture_dialog.h"

#include "gui/output/picture/video.h"
#include "gui/output/plots/figure_files.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace platecrack {

PictureDialog::PictureDialog(Figure figure, QSize pixels, std::optional<double> seconds, QWidget* parent)
    : QDialog(parent), figure_(std::move(figure)), preview_(new QLabel), usual_(new QComboBox), width_(new QSpinBox),
      height_(new QSpinBox), seconds_(new QSpinBox(this)) {
    setWindowTitle(seconds ? tr("Export a video") : tr("Export a picture"));
    preview_->setFixedSize(640, 360);
    preview_->setAlignment(Qt::AlignCenter);
    usual_->addItem(tr("Any size"));
    for (const QSize size :
         {QSize(1280, 720), QSize(1600, 900), QSize(1920, 1080), QSize(3840, 2160), QSize(1600, 1200)})
        usual_->addItem(tr("%1 × %2").arg(size.width()).arg(size.height()), size);
    usual_->setAccessibleName(tr("Usual sizes"));
    auto* row = new QHBoxLayout;
    row->addWidget(usual_, 1);
    const auto addNumber = [row](QSpinBox* box, const char* name, const QString& label, const QString& unit) {
        box->setObjectName(name);
        box->setAccessibleName(label);
        box->setSuffix(' ' + unit);
        row->addWidget(new QLabel(label));
        row->addWidget(box);
    };
    addNumber(width_, "width", tr("Width"), tr("px"));
    addNumber(height_, "height", tr("Height"), tr("px"));
    if (seconds)
        addNumber(seconds_, "seconds", tr("Length"), tr("s"));
    seconds_->setVisible(seconds.has_value());
    seconds_->setRange(1, qRound(mostVideoSeconds));
    seconds_->setValue(qRound(seconds.value_or(1)));
    for (QSpinBox* side : {width_, height_}) {
        side->setRange(fewestPixels, seconds ? mostVideoPixels : mostPixels);
        side->setValue(side == width_ ? pixels.width() : pixels.height());
        side->setKeyboardTracking(false);
        connect(side, &QSpinBox::valueChanged, this, &PictureDialog::showPreview);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* save = buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole);
    if (!seconds)
        connect(buttons->addButton(tr("C&opy"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
                [this] { done(copied); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(usual_, &QComboBox::activated, this, [this] {
        if (const QSize size = usual_->currentData().toSize(); size.isValid()) {
            width_->setValue(size.width());
            height_->setValue(size.height());
        }
    });
    auto* column = new QVBoxLayout(this);
    column->addWidget(preview_);
    column->addLayout(row);
    column->addWidget(buttons);
    save->setDefault(true);
    column->setSizeConstraint(QLayout::SetFixedSize);
    showPreview();
}

QSize PictureDialog::pixels() const {
    return {width_->value(), height_->value()};
}

double PictureDialog::seconds() const {
    return seconds_->value();
}

void PictureDialog::showPreview() {
    usual_->setCurrentIndex(std::max(0, usual_->findData(pixels())));
    const QSize small = pixels().scaled(preview_->size() * devicePixelRatio(), Qt::KeepAspectRatio).expandedTo({1, 1});
    QImage image = imageOf(figure_, small, densityFor(pixels()) * small.width() / pixels().width());
    image.setDevicePixelRatio(devicePixelRatio());
    preview_->setPixmap(QPixmap::fromImage(image));
}

} // namespace platecrack
