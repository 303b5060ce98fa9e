#include "gui/pages/results/photo_dialog.h"

#include "gui/common/drawing/condition_painting.h"
#include "gui/common/widgets/labels.h"
#include "gui/pages/results/mark_canvas.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QPainter>
#include <QPushButton>

namespace platecrack {
namespace {

constexpr std::size_t markCount = 3;

/// The canvas has y up, and an image has it down.
Point flipped(Point point) {
    return {point.x, -point.y};
}

/// The bore, and the two ends of the plate in line with it.
std::vector<Point> usualMarks(const PlateShape& shape) {
    const Box& box = shape.box;
    const Point bore = shape.path ? shape.path->from : box.centre();
    const bool isUpright = box.high.y - box.low.y > box.high.x - box.low.x;
    std::vector<Point> marks{bore};
    for (const Point corner : {box.low, box.high}) {
        const Point end = isUpright ? Point{bore.x, corner.y} : Point{corner.x, bore.y};
        Point nearest{infinity, 0};
        for (const Polyline& edge : shape.edges)
            for (std::size_t i = 1; i < edge.size(); ++i)
                if (const Point near = nearestOnSegment(end, edge[i - 1], edge[i]);
                    norm(near - end) < norm(nearest - end))
                    nearest = near;
        marks.push_back(std::isfinite(nearest.x) ? nearest : end);
    }
    return marks;
}

} // namespace

PhotoDialog::PhotoDialog(const QImage& image, std::shared_ptr<const PlateShape> shape,
                         const std::optional<PhotoMarks>& marks, QWidget* parent)
    : QDialog(parent), image_(image), shape_(std::move(shape)), prompt_(promptLabel()),
      photo_(new MarkCanvas(
          {{0, -1.0 * image.height()}, {1.0 * image.width(), 0}}, [this](const Sheet& sheet) { paintPhoto(sheet); },
          markCount)),
      plate_(new MarkCanvas(
          shape_->box, [this](const Sheet& sheet) { paintPlate(sheet); }, markCount)),
      mirrored_(new QCheckBox(tr("It shows the &other face, so mirror it"))) {
    setWindowTitle(tr("Align the photograph"));
    photo_->setObjectName("photoMarks");
    photo_->setAccessibleName(tr("Photograph"));
    plate_->setObjectName("plateMarks");
    plate_->setAccessibleName(tr("The drawing of the plate"));
    plate_->snapTo(shape_->edges);
    plate_->setMarks(marks ? std::vector(marks->onPlate.begin(), marks->onPlate.end()) : usualMarks(*shape_));
    if (marks) {
        photo_->setMarks({flipped(marks->onPhoto[0]), flipped(marks->onPhoto[1]), flipped(marks->onPhoto[2])});
        mirrored_->setChecked(marks->isMirrored);
    }
    prompt_->setMinimumHeight(2 * fontMetrics().lineSpacing() + 12); // The photograph must not jump between two clicks.
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    connect(buttons->addButton(tr("&Start again"), QDialogButtonBox::ResetRole), &QPushButton::clicked, this,
            [this] { photo_->setMarks({}); });
    auto* grid = new QGridLayout(this);
    grid->addWidget(prompt_, 0, 0, 1, 2);
    grid->addWidget(photo_, 1, 0, 3, 1);
    grid->addWidget(plate_, 1, 1);
    grid->addWidget(paragraphLabel(tr("If a point is hard to find on the photograph, drag its mark to another place of "
                                      "this drawing. The wheel zooms.")),
                    2, 1);
    grid->addWidget(mirrored_, 3, 1);
    grid->addWidget(buttons, 4, 0, 1, 2);
    grid->setColumnStretch(0, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(1, 1);
    resize(parent != nullptr ? parent->window()->size() * 0.9 : QSize(1000, 600));

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(mirrored_, &QCheckBox::toggled, this, &PhotoDialog::showProgress);
    for (const MarkCanvas* canvas : {photo_, plate_})
        connect(canvas, &MarkCanvas::changed, this, &PhotoDialog::showProgress);
    showProgress();
}

PhotoMarks PhotoDialog::marks() const {
    PhotoMarks marks;
    std::ranges::transform(photo_->marks(), marks.onPhoto.begin(), flipped);
    std::ranges::copy(plate_->marks(), marks.onPlate.begin());
    marks.isMirrored = mirrored_->isChecked();
    return marks;
}

bool PhotoDialog::isComplete() const {
    return photo_->marks().size() == markCount && marks().fit().isInvertible();
}

void PhotoDialog::paintPhoto(const Sheet& sheet) const {
    sheet.painter.drawImage(QRectF(sheet.view.pixel({}), QSizeF(image_.size()) * sheet.view.scale), image_);
    if (!isComplete())
        return;
    const QTransform back = marks().fit().inverted();
    for (Polyline edge : shape_->edges) {
        for (Point& point : edge) {
            const QPointF pixel = back.map(QPointF(point.x, point.y));
            point = flipped({pixel.x(), pixel.y()});
        }
        sheet.stroke(sheet.view.trace(edge), QColor(0x4FC3FF), 1.5);
    }
}

void PhotoDialog::paintPlate(const Sheet& sheet) const {
    for (const Polyline& edge : shape_->edges)
        sheet.stroke(sheet.view.trace(edge), sheet.inks.line, 1.3);
    if (shape_->path)
        paintThrottlingPath(sheet, *shape_->path);
}

void PhotoDialog::showProgress() {
    const std::size_t count = photo_->marks().size();
    const double misfit = isComplete() ? marks().misfit() : 0;
    const bool isDoubtful = marks().isDoubtfulOn(shape_->box);
    prompt_->setText(
        count == 0 && shape_->path && plate_->marks()[0] == shape_->path->from
            ? tr("On the photograph, click the centre of the bore, which is mark 1 of the drawing.")
        : count < markCount
            ? tr("On the photograph, click the place of mark %1 of the drawing: on the plate itself, not on its band.")
                  .arg(count + 1)
        : !isComplete() ? tr("The marks lie at one place. Drag them apart.")
        : isDoubtful ? tr("The marks miss by up to %1 mm. Check their order and the face, or take the photograph from "
                          "straight above.")
                           .arg(shownNumber(misfit, 2))
                     : tr("The marks agree within %1 mm. Drag them until the blue outline lies on the plate.")
                           .arg(shownNumber(std::ceil(misfit * 10) / 10)));
    tint(prompt_, count == markCount && (isDoubtful || !isComplete()) ? Tint::Doubt : Tint::Note);
    accept_->setEnabled(isComplete());
    photo_->update();
}

} // namespace platecrack
