#include "gui/pages/results/run_list.h"

#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/messages.h"
#include "gui/pages/results/results_model.h"
#include "solver/results/store/verdict_text.h"

#include <QDateTime>
#include <QFileDialog>
#include <QGridLayout>
#include <QListWidget>
#include <QPushButton>
#include <set>

namespace platecrack {
namespace {

namespace fs = std::filesystem;

fs::path realFolder(const fs::path& folder) {
    std::error_code error;
    return fs::canonical(folder, error);
}

/// Empty if the folder holds no results.
QString outcomeIn(const fs::path& folder) {
    try {
        const Summary summary = readJudgedSummary(folder);
        const QString counts = summary.cracks.empty() ? QString()
                                                      : RunList::tr("Cracks: %1, from %2 s.")
                                                            .arg(summary.cracks.size())
                                                            .arg(legibleNumber(summary.cracks.front().onset));
        const QString end = summary.status == RunStatus::Finished || summary.verdict ? QString()
                            : summary.status == RunStatus::Failed                    ? RunList::tr("Failed.")
                                                                                     : RunList::tr("Unfinished.");
        const QString verdict = summary.verdict ? QString::fromStdString(VerdictText(summary, localNumber).headline())
                                                : RunList::tr("Solved to %1 s.").arg(legibleNumber(summary.endTime));
        return QStringList{end, verdict, counts}.join(' ').simplified();
    } catch (const InputError&) {
        return {};
    }
}

} // namespace

RunList::RunList(ResultsModel& model, QWidget* parent)
    : QWidget(parent), model_(model), list_(new QListWidget), open_(new QPushButton(tr("Open"))),
      compare_(new QPushButton(tr("Compare"))), other_(new QPushButton(tr("Compare with…"))),
      end_(new QPushButton(tr("End comparison"))) {
    list_->setObjectName("runs");
    list_->setAccessibleName(tr("Runs"));
    list_->setWordWrap(true);
    list_->setSpacing(4);
    list_->setAlternatingRowColors(true);
    list_->setTextElideMode(Qt::ElideMiddle);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    open_->setObjectName("openRun");
    open_->setToolTip(tr("Show the chosen run, and take up its case"));
    compare_->setObjectName("compareRun");
    compare_->setToolTip(tr("Set the chosen run beside the one that is shown"));
    other_->setToolTip(tr("Compare with a results folder that is not listed"));
    end_->setObjectName("endComparison");
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(6, 6, 6, 6);
    grid->addWidget(list_, 0, 0, 1, 2);
    int place = 2;
    for (QPushButton* button : {open_, compare_, other_, end_}) {
        grid->addWidget(button, place / 2, place % 2);
        ++place;
    }
    connect(list_, &QListWidget::currentRowChanged, this, &RunList::updateButtons);
    connect(list_, &QListWidget::itemDoubleClicked, open_, &QPushButton::click, Qt::QueuedConnection);
    connect(open_, &QPushButton::clicked, this, [this] { emit openRequested(chosenFolder()); });
    connect(compare_, &QPushButton::clicked, this, [this] { compareWith(chosenFolder()); });
    connect(other_, &QPushButton::clicked, this, [this] {
        compareWith(QFileDialog::getExistingDirectory(this, tr("Compare with results"), shownPath(root_)));
    });
    connect(end_, &QPushButton::clicked, this, [this] { model_.compareWith({}); });
    connect(&model, &ResultsModel::runsReplaced, this, &RunList::refresh);
}

void RunList::setRoot(fs::path root) {
    root_ = std::move(root);
    refresh();
}

void RunList::setSolving(bool solving) {
    isSolving_ = solving;
    refresh();
}

void RunList::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void RunList::scan() {
    std::set<fs::path> roots{realFolder(root_)};
    for (const ViewedRun& run : model_.runs())
        roots.insert(realFolder(run.folder).parent_path());
    std::map<fs::path, Entry> found;
    for (const fs::path& root : roots) {
        std::error_code error;
        for (fs::directory_iterator each(root, error), end; !error && each != end; each.increment(error)) {
            const fs::path& folder = each->path();
            std::error_code absent;
            const fs::file_time_type written = fs::last_write_time(folder / "summary.json", absent);
            if (!absent)
                found[folder] = entries_.contains(folder) && entries_[folder].written == written
                                    ? entries_[folder]
                                    : Entry{written, outcomeIn(folder)};
        }
    }
    entries_ = found;
}

void RunList::refresh() {
    if (!isVisible())
        return;
    scan();
    std::multimap<fs::file_time_type, fs::path, std::greater<>> newestFirst;
    for (const auto& [folder, entry] : entries_)
        if (!entry.outcome.isEmpty())
            newestFirst.emplace(entry.written, folder);
    const QString chosen = chosenFolder();
    list_->clear();
    const ViewedRuns& runs = model_.runs();
    for (const auto& [written, folder] : newestFirst) {
        QString when =
            QLocale().toString(QFileInfo(shownPath(folder / "summary.json")).lastModified(), QLocale::ShortFormat);
        for (std::size_t run = 0; run < runs.size(); ++run)
            if (realFolder(runs[run].folder) == folder)
                when = (runs.size() == 1 ? tr("%1, shown")
                        : run == 0       ? tr("%1, shown as A")
                                         : tr("%1, shown as B"))
                           .arg(when);
        auto* item = new QListWidgetItem(
            QStringList{shownPath(folder.filename()), when, entries_[folder].outcome}.join('\n'), list_);
        item->setData(Qt::UserRole, shownPath(folder));
        item->setToolTip(plainTip(shownPath(folder)));
        if (shownPath(folder) == chosen)
            list_->setCurrentItem(item);
    }
    if (list_->count() == 0)
        (new QListWidgetItem(tr("Each run will be listed here."), list_))->setFlags({});
    updateButtons();
}

QString RunList::chosenFolder() const {
    return list_->currentItem() != nullptr ? list_->currentItem()->data(Qt::UserRole).toString() : QString();
}

void RunList::updateButtons() {
    const bool hasRun = !model_.runs().empty() && !model_.runs().front().folder.empty();
    const QString chosen = chosenFolder();
    const bool isOther =
        !chosen.isEmpty() && !(hasRun && shownPath(realFolder(model_.runs().front().folder)) == chosen);
    open_->setEnabled(!chosen.isEmpty() && !isSolving_);
    compare_->setEnabled(hasRun && isOther);
    other_->setEnabled(hasRun);
    end_->setEnabled(model_.runs().size() > 1);
}

void RunList::compareWith(const QString& folder) {
    try {
        if (!folder.isEmpty())
            model_.compareWith(ViewedRun(openRun(folder.toStdString())));
    } catch (const InputError& error) {
        showFailure(this, tr("The results cannot be opened."), error);
    }
}

} // namespace platecrack
