#include "gui/pages/material/lab_job.h"

#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"

#include <QCoreApplication>
#include <QProgressBar>
#include <QProgressDialog>
#include <utility>

namespace platecrack {

void LabJob::start(Work work, Failure failure) {
    stop();
    waiting_ = std::move(work);
    failure_ = std::move(failure);
    launch();
}

void LabJob::stop() {
    waiting_ = {};
    worker_.request_stop();
}

// The window never waits for a worker: one that is still winding down calls again when it ends.
void LabJob::launch() {
    if (!waiting_ || worker_.joinable())
        return;
    worker_ = std::jthread([this, work = std::exchange(waiting_, {}), failure = failure_](const std::stop_token& stop) {
        const Post post = [this, stop](const Call& call) {
            QMetaObject::invokeMethod(this, [stop, call] {
                if (!stop.stop_requested())
                    call();
            });
        };
        Call result;
        try {
            result = work({stop, [&](double share) { post([this, share] { emit progressed(share); }); }}, post);
        } catch (const std::exception& error) {
            result = [failure, message = shownFailure(error)] { failure(message); };
        }
        QMetaObject::invokeMethod(this, [this, stop, result] {
            worker_.join();
            if (stop.stop_requested())
                return launch();
            emit ended();
            result();
        });
    });
}

void runWithProgress(QWidget* parent, const QString& text, LabJob::Work work, LabJob::Failure failure) {
    constexpr int steps = 1000;
    auto* dialog = new QProgressDialog(text, LabJob::tr("Cancel"), 0, steps, parent);
    dialog->setObjectName("labProgress");
    dialog->setWindowTitle(QCoreApplication::applicationName());
    dialog->setWindowModality(Qt::WindowModal);
    dialog->setAutoReset(false);
    dialog->setMinimumWidth(26 * dialog->fontMetrics().height());
    auto* job = new LabJob(dialog);
    // QProgressDialog::setValue() would run the event loop from within the job's call.
    QObject::connect(job, &LabJob::progressed, dialog, [bar = dialog->findChild<QProgressBar*>()](double share) {
        bar->setValue(std::max(bar->value(), qRound(0.98 * steps * share)));
    });
    const auto close = [dialog, job] {
        job->stop();
        dialog->hide();
        dialog->deleteLater();
    };
    QObject::connect(job, &LabJob::ended, dialog, close);
    QObject::connect(dialog, &QProgressDialog::canceled, dialog, close);
    QObject::connect(dialog, &QDialog::rejected, dialog, close);
    dialog->show();
    job->start(std::move(work), std::move(failure));
}

} // namespace platecrack
