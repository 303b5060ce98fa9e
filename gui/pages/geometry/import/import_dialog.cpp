#include "gui/pages/geometry/import/import_dialog.h"

#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/panels.h"
#include "gui/pages/geometry/import/import_panel.h"
#include "gui/pages/geometry/import/import_picture.h"
#include "gui/pages/geometry/import/revision_panel.h"
#include "solver/exchange/drawings/drawing_file.h"
#include "solver/exchange/drawings/point_list.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QGuiApplication>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>

namespace platecrack {

ImportDialog::ImportDialog(QWidget* parent, const ImportTarget& target)
    : QDialog(parent), picture_(new ImportPicture), revision_(new RevisionPanel(target.plate.thickness)),
      panel_(new ImportPanel(revision_)), worker_(new ImportWorker(target, this)), columns_(new QHBoxLayout) {
    QScrollArea* side = scrollingPanel(panel_);
    side->setFixedWidth(fontMetrics().averageCharWidth() * 54);
    columns_->addWidget(picture_, 1);
    columns_->addWidget(side);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    accept_ = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    accept_->setObjectName("accept");
    accept_->setToolTip(plainTip(tr("Replaces the plate's outline with the one in the picture.")));
    accept_->setDefault(true);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false); // It has the focus while the file is read.
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(columns_, 1);
    layout->addWidget(buttons);
    resize(QSize(1060, 660).boundedTo(screen()->availableSize() * 0.9));

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(worker_, &ImportWorker::finished, this, &ImportDialog::present);
    connect(picture_, &ImportPicture::clicked, panel_, &ImportPanel::chooseAt);
    connect(panel_, &ImportPanel::chosen, this, &ImportDialog::choose);
    connect(revision_, &RevisionPanel::chosen, this, &ImportDialog::choose);
    revision_->hide();
    awaitOutcome();
}

ImportRequest ImportDialog::request() const {
    return {panel_->choices(), revision_->keeps()};
}

void ImportDialog::choose() {
    awaitOutcome();
    worker_->choose(request());
}

std::optional<Tree> ImportDialog::askForFile(QWidget* parent, const ImportTarget& target,
                                             const std::filesystem::path& path) {
    ImportDialog dialog(parent, target);
    dialog.setWindowTitle(tr("Import %1").arg(shownPath(path.filename())));
    dialog.worker_->read([path](const std::stop_token& stop) { return readDrawing(path, stop); }, {});
    return dialog.answer();
}

std::optional<Tree> ImportDialog::askForPoints(QWidget* parent, const ImportTarget& target) {
    ImportDialog dialog(parent, target);
    dialog.setWindowTitle(tr("Import a list of points"));
    dialog.addPointBox();
    return dialog.answer();
}

bool ImportDialog::takes(const std::filesystem::path& path) {
    return isDrawingFile(path);
}

QString ImportDialog::fileFilter() {
    QStringList patterns;
    for (const std::string& extension : drawingExtensions())
        patterns << '*' + QString::fromStdString(extension);
    // Some desktops' file dialogs mind the case, and CAD programs write .DXF and .STEP.
    return tr("Drawings and lists of points (%1)").arg(patterns.join(' ') + ' ' + patterns.join(' ').toUpper());
}

void ImportDialog::addPointBox() {
    auto* box = new QPlainTextEdit;
    box->setObjectName("points");
    box->setAccessibleName(tr("Points"));
    box->setLineWrapMode(QPlainTextEdit::NoWrap);
    box->setTabChangesFocus(true);
    QLabel* hint = paragraphLabel(tr("Type or paste the corners in their order, with x and y on one line. "
                                     "Leave an empty line before each hole."));
    auto* column = new QVBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{headingLabel(tr("Points")), hint, box}) {
        widget->setFixedWidth(fontMetrics().averageCharWidth() * 32);
        column->addWidget(widget);
    }
    columns_->insertLayout(0, column);
    const auto reread = [this, box] {
        awaitOutcome();
        panel_->forgetChoices();
        worker_->read([text = box->toPlainText().toStdString(), source = tr("Points").toStdString()](
                          const std::stop_token& /*stop*/) { return readPointList(text, source); },
                      request());
    };
    box->setPlainText(QGuiApplication::clipboard()->text());
    box->setFocus();
    connect(box, &QPlainTextEdit::textChanged, this, reread);
    reread();
}

void ImportDialog::awaitOutcome() {
    accept_->setEnabled(false);
    picture_->setPlaceholder(tr("Reading…"));
    picture_->setCursor(Qt::BusyCursor);
}

void ImportDialog::present(const ImportOutcome& outcome) {
    revised_ = outcome.revision.root;
    thickness_ = outcome.plate.thickness;
    picture_->setPlaceholder(tr("There is nothing to show."));
    picture_->setPlate(outcome.plate, outcome.revision);
    picture_->unsetCursor();
    panel_->present(outcome);
    revision_->present(outcome);
    accept_->setEnabled(outcome.hasPlate());
    if (const auto* focused = qobject_cast<QPushButton*>(focusWidget()); focused != nullptr && outcome.hasPlate())
        accept_->setFocus();
}

std::optional<Tree> ImportDialog::answer() {
    if (exec() != Accepted)
        return std::nullopt;
    if (thickness_ && revision_->takesThickness())
        revised_.set({"plate", "thickness_mm"}, *thickness_);
    return revised_;
}

} // namespace platecrack
