// Shows how far a video has come, from its first frame on, and lets the user cancel it.
#pragma once

#include <QCoreApplication>
#include <QProgressDialog>

#include <optional>

namespace platecrack {

class VideoProgress {
    Q_DECLARE_TR_FUNCTIONS(VideoProgress)

public:
    explicit VideoProgress(QWidget* parent) : parent_(parent) {}

    bool operator()(double share) {
        constexpr int steps = 1000;
        if (!dialog_) {
            dialog_.emplace(tr("Making the video…"), tr("Cancel"), 0, steps, parent_);
            dialog_->setWindowModality(Qt::WindowModal);
            dialog_->setMinimumDuration(0);
        }
        dialog_->setValue(static_cast<int>(steps * share));
        return !dialog_->wasCanceled();
    }

private:
    QWidget* parent_;
    std::optional<QProgressDialog> dialog_;
};

} // namespace platecrack
