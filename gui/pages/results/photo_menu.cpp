#include "gui/pages/results/photo_menu.h"

#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/messages.h"
#include "gui/pages/results/photo_dialog.h"
#include "gui/pages/results/results_model.h"
#include "solver/results/store/run_label.h"
#include "solver/support/text.h"

#include <QFileDialog>
#include <QMessageBox>

namespace platecrack {

PhotoMenu::PhotoMenu(ResultsModel& model, QWidget* page) : QMenu(tr("Photograph"), page), model_(model) {
    QAction* add = addAction(tr("&Lay a photograph under the result…"), this, &PhotoMenu::choose);
    add->setObjectName("addPhoto");
    add->setToolTip(tr("Of a used plate, taken from straight above. It goes into this run's report too."));
    QAction* again = addAction(tr("&Align it again…"), this, [this] {
        const Photograph photograph = *model_.display().photograph;
        align(photograph.image, photograph.marks);
    });
    again->setObjectName("alignPhoto");
    QAction* away = addAction(tr("&Remove it…"), this, &PhotoMenu::remove);
    away->setObjectName("removePhoto");
    const auto follow = [this, add, again, away] {
        add->setEnabled(model_.hasFrames());
        for (QAction* action : {again, away})
            action->setEnabled(model_.display().photograph != nullptr);
    };
    for (const auto signal : {&ResultsModel::displayChanged, &ResultsModel::outcomeChanged})
        connect(&model, signal, this, follow);
    follow();
}

void PhotoMenu::choose() {
    if (model_.display().photograph && ask(parentWidget(), tr("This run has a photograph. Replace it?"),
                                           QMessageBox::Yes | QMessageBox::Cancel) != QMessageBox::Yes)
        return;
    const QString file = QFileDialog::getOpenFileName(parentWidget(), tr("Choose a photograph"),
                                                      folder_.isEmpty() ? QDir::homePath() : folder_,
                                                      tr("Images") + " (*.png *.jpg *.jpeg *.bmp *.gif)");
    if (file.isEmpty())
        return;
    folder_ = QFileInfo(file).path();
    try {
        align(readImage(file.toStdString(), mostPhotoSide), std::nullopt);
    } catch (const InputError& error) {
        showFailure(parentWidget(), tr("The photograph cannot be opened."), error);
    }
}

void PhotoMenu::align(const QImage& image, const std::optional<PhotoMarks>& marks) {
    PhotoDialog dialog(image, model_.runs().front().shape(), marks, parentWidget());
    while (dialog.exec() == QDialog::Accepted) {
        const auto photograph = std::make_shared<const Photograph>(Photograph{image, dialog.marks()});
        try {
            savePhotograph(model_.runs().front().folder, *photograph);
        } catch (const RunError& error) {
            showFailure(parentWidget(), tr("The photograph was not saved."), error);
            continue;
        }
        return model_.change([&](Display& display) {
            display.photograph = photograph;
            display.views.front() = {photoView};
            display.eye.reset();
        });
    }
}

void PhotoMenu::remove() {
    if (ask(parentWidget(), tr("Remove the photograph from this run? Your own file stays."),
            QMessageBox::Yes | QMessageBox::Cancel) != QMessageBox::Yes)
        return;
    const std::filesystem::path file = model_.runs().front().folder / photoFileName;
    if (std::error_code error; !std::filesystem::remove(file, error) && error)
        return showFailure(
            parentWidget(), tr("The photograph was not removed."),
            InputError({}, Text::tr("The file cannot be deleted (%1). Check its permissions.").with(error.message()),
                       file.string()));
    model_.change([](Display& display) {
        display.photograph = nullptr;
        std::ranges::replace(display.views, ViewFields{photoView}, ViewFields{plateView});
    });
}

} // namespace platecrack
