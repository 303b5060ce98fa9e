#include "gui/common/forms/shifting_form.h"

#include "gui/common/document/document.h"
#include "gui/common/forms/key_form.h"

#include <QVBoxLayout>

namespace platecrack {

ShiftingForm::ShiftingForm(Document& document, std::function<std::vector<std::string>()> signature,
                           std::function<void(KeyForm&)> build)
    : document_(document), signature_(std::move(signature)), build_(std::move(build)) {
    (new QVBoxLayout(this))->setContentsMargins({});
    connect(&document, &Document::changed, this, &ShiftingForm::refresh);
}

void ShiftingForm::refresh() {
    const std::vector<std::string> signature = signature_();
    if (form_ != nullptr && signature == built_)
        return;
    built_ = signature;
    if (form_ != nullptr) {
        // One of its own fields may have caused this change, so it cannot be deleted yet.
        for (QWidget* field : form_->findChildren<QWidget*>())
            field->blockSignals(true);
        disconnect(&document_, nullptr, form_, nullptr);
        form_->setParent(nullptr);
        form_->hide(); // Or a show() that its layout has queued would make a window of it.
        form_->deleteLater();
    }
    form_ = new KeyForm(document_);
    build_(*form_);
    layout()->addWidget(form_);
}

} // namespace platecrack
