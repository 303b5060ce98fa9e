// A plate of a study that can be clicked.
#pragma once

#include "gui/common/widgets/labels.h"
#include "gui/output/plots/crack_painting.h"

#include <QAbstractButton>
#include <QPainter>

namespace platecrack {

/// The thumbnail of a run, with the button's text below it.
class PlateButton : public QAbstractButton {
public:
    PlateButton(const ViewedStudy& study, const char* name, const QString& text) : study_(study) {
        setObjectName(name);
        setText(text);
        setCursor(Qt::PointingHandCursor);
        setAttribute(Qt::WA_Hover);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }

    std::size_t run() const { return run_; }

    void setRun(std::optional<std::size_t> run) {
        run_ = run.value_or(0);
        setVisible(run.has_value());
        setToolTip(run ? plainTip(study_.description(*run)) : QString());
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        if (hasFocus() || underMouse())
            painter.fillRect(rect(), palette().highlight());
        paintThumbnail(painter, QRectF(rect()).adjusted(2.5, 2.5, -2.5, -2.5), study_, run_, palette(), text());
    }

private:
    const ViewedStudy& study_;
    std::size_t run_ = 0;
};

} // namespace platecrack
