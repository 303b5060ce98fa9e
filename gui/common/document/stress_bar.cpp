#include "gui/common/document/stress_bar.h"

#include "gui/common/document/stress_preview.h"
#include "gui/common/drawing/stress_painting.h"
#include "gui/common/widgets/labels.h"

#include <QBoxLayout>
#include <QCheckBox>

namespace platecrack {
namespace {

class StressKey : public QWidget {
public:
    QSize sizeHint() const override { return {36 * fontMetrics().averageCharWidth(), 2 * fontMetrics().height()}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        paintStressKey(painter, rect(), Inks(palette()));
    }
};

/// Its height follows its width alone, since the drawing must not jump as the text changes.
class StressCaption : public QLabel {
protected:
    void resizeEvent(QResizeEvent* event) override {
        const int lines = std::clamp(175 * fontMetrics().averageCharWidth() / std::max(width(), 1) + 1, 2, 4);
        setFixedHeight(lines * fontMetrics().lineSpacing() + 2);
        QLabel::resizeEvent(event);
    }
};

} // namespace

StressBar::StressBar(StressPreview& preview) {
    auto* toggle = new QCheckBox(tr("Stress over strength"));
    toggle->setObjectName("stressPreview");
    toggle->setToolTip(
        plainTip(tr("The greatest tensile stress at each place during the shock, over the strength. It "
                    "is from a coarse run in which nothing cracks, so it shows trends, not the outcome.")));
    auto* key = new StressKey;
    key->setFixedSize(key->sizeHint());
    QLabel* caption = new StressCaption;
    caption->setTextFormat(Qt::PlainText);
    caption->setWordWrap(true);
    caption->setObjectName("stressCaption");
    caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(10);
    row->addWidget(toggle);
    row->addWidget(key);
    row->addWidget(caption, 1);

    const auto refresh = [&preview, toggle, key, caption] {
        toggle->setChecked(preview.isOn());
        key->setVisible(preview.estimate() != nullptr);
        caption->setText(preview.caption());
        caption->setToolTip(plainTip(caption->text()));
    };
    connect(toggle, &QCheckBox::clicked, &preview, &StressPreview::setOn);
    connect(&preview, &StressPreview::changed, this, refresh);
    refresh();
}

} // namespace platecrack
