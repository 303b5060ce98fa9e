// What an assessment or a search has found: a headline and some sentences, on a tint.
#pragma once

#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"

#include <QBoxLayout>

namespace platecrack {

class FindingBox : public QWidget {
public:
    /// The labels are named NAMEHeadline and NAMEDetails.
    explicit FindingBox(const QString& name) : headline_(paragraphLabel()), details_(paragraphLabel()) {
        QFont large = font();
        large.setBold(true);
        large.setPointSizeF(1.2 * fontInfo().pointSizeF());
        headline_->setFont(large);
        headline_->setObjectName(name + "Headline");
        details_->setObjectName(name + "Details");
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->setSpacing(0);
        column->addWidget(headline_);
        column->addWidget(details_);
    }

    void present(const Text& headline, const Texts& details, const QColor& tint) {
        headline_->setText(shownText(headline));
        details_->setText(shownText(joined(details, " ")));
        details_->setVisible(!details.empty());
        for (QLabel* label : {headline_, details_})
            label->setStyleSheet(QString("QLabel { background: rgba(%1, %2, %3, 50); padding: 5px; }")
                                     .arg(tint.red())
                                     .arg(tint.green())
                                     .arg(tint.blue()));
    }

private:
    QLabel* headline_;
    QLabel* details_;
};

} // namespace platecrack
