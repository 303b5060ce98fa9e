#include "gui/pages/results/run_list.h"

#include "gui/common/document/case_files.h"
#include "gui/common/document/run_folders.h"
#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/messages.h"
#include "gui/pages/results/label_dialog.h"
#include "gui/pages/results/results_model.h"
#include "solver/platform/installation.h"
#include "solver/results/store/results_writer.h"
#include "solver/results/store/wholeness.h"
#include "solver/study/store/study.h"

#include <QDateTime>
#include <QFileDialog>
#include <QGridLayout>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>

namespace platecrack {
namespace {

QString headingOf(const QString& caseName) {
    return caseName.isEmpty() ? RunList::tr("Other runs") : titleOfCase(caseName, QDir(readyCasesFolder()));
}

} // namespace
namespace {

namespace fs = std::filesystem;

fs::path realFolder(const fs::path& folder) {
    std::error_code error;
    return fs::canonical(folder, error);
}

QString whenWritten(const fs::path& folder) {
    return QLocale().toString(QFileInfo(shownPath(folder / "summary.json")).lastModified(), QLocale::ShortFormat);
}

} // namespace

RunList::RunList(ResultsModel& model, QWidget* parent)
    : QWidget(parent), model_(model), list_(new QListWidget), open_(new QPushButton(tr("Open"))),
      compare_(new QPushButton(tr("Compare"))), other_(new QPushButton(tr("Compare with…"))),
      end_(new QPushButton(tr("End comparison"))), rename_(new QPushButton(tr("Name and note…"))),
      delete_(new QPushButton(tr("Delete…"))) {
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
    rename_->setObjectName("renameRun");
    delete_->setObjectName("deleteRun");
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(6, 6, 6, 6);
    grid->addWidget(list_, 0, 0, 1, 2);
    int place = 2;
    for (QPushButton* button : {open_, compare_, rename_, other_, delete_, end_}) {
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
    connect(rename_, &QPushButton::clicked, this, &RunList::renameChosen);
    connect(delete_, &QPushButton::clicked, this, &RunList::deleteChosen);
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

std::vector<ListedRun> RunList::scan() {
    std::set<fs::path> roots{realFolder(root_)};
    for (const ViewedRun& run : model_.runs())
        roots.insert(realFolder(run.folder).parent_path());
    return catalogue_.scan(roots);
}

QString RunList::textFor(const ListedRun& listed) const {
    const ViewedRuns& runs = model_.runs();
    QString facts = tr("%1, %2").arg(whenWritten(listed.folder),
                                     QLocale().formattedDataSize(listed.bytes, 0, QLocale::DataSizeSIFormat));
    for (std::size_t run = 0; run < runs.size(); ++run)
        if (realFolder(runs[run].folder) == listed.folder)
            facts = (runs.size() == 1 ? tr("%1, shown")
                     : run == 0       ? tr("%1, shown as A")
                                      : tr("%1, shown as B"))
                        .arg(facts);
    return QStringList{nameOfRun(listed.folder), facts, listed.outcome,
                       QString::fromStdString(readLabel(listed.folder).note)}
        .join('\n')
        .trimmed();
}

void RunList::refresh() {
    if (!isVisible())
        return;
    const QString chosen = chosenFolder();
    list_->clear();
    std::optional<QString> lastCase;
    for (const ListedRun& run : scan()) {
        if (const QString name = caseOfFolder(run.folder); std::exchange(lastCase, name) != name) {
            auto* heading = new QListWidgetItem(headingOf(name), list_);
            QFont bold = font();
            bold.setBold(true);
            heading->setFont(bold);
            heading->setFlags(Qt::ItemIsEnabled);
        }
        auto* item = new QListWidgetItem(textFor(run), list_);
        item->setData(Qt::UserRole, shownPath(run.folder));
        item->setToolTip(plainTip(shownPath(run.folder)));
        if (shownPath(run.folder) == chosen)
            list_->setCurrentItem(item);
    }
    if (list_->count() == 0)
        (new QListWidgetItem(tr("Each run will be listed here."), list_))->setFlags({});
    updateButtons();
}

void RunList::offerComparisons(QMenu& menu) {
    constexpr int mostOffered = 12;
    menu.clear();
    updateButtons();
    std::optional<QString> lastCase;
    int offered = 0;
    for (const ListedRun& run : other_->isEnabled() ? scan() : std::vector<ListedRun>()) {
        if (realFolder(model_.runs().front().folder) == run.folder || ++offered > mostOffered)
            continue;
        if (const QString name = caseOfFolder(run.folder); std::exchange(lastCase, name) != name)
            menu.addSection(headingOf(name).replace('&', "&&"));
        menu.addAction(tr("%1, %2").arg(nameOfRun(run.folder).left(60).replace('&', "&&"), whenWritten(run.folder)),
                       this, [this, folder = run.folder] { compareWith(shownPath(folder)); });
    }
    menu.addSeparator();
    for (QPushButton* button : {other_, end_})
        menu.addAction(button->text(), button, &QPushButton::click)->setEnabled(button->isEnabled());
}

void RunList::renameChosen() {
    const fs::path folder = chosenFolder().toStdString();
    try {
        if (const auto label = askForLabel(this, {nameOfRun(folder).toStdString(), readLabel(folder).note}))
            saveLabel(folder, *label);
    } catch (const RunError& error) {
        showFailure(this, tr("The name cannot be saved."), error);
    }
    emit model_.displayChanged();
    refresh();
}

void RunList::deleteChosen() {
    const fs::path folder = chosenFolder().toStdString();
    QMessageBox question(
        QMessageBox::Question, QGuiApplication::applicationName(),
        tr("Delete the run “%1” for good? Its copy of the case goes with it. Files that you saved in its "
           "folder stay.")
            .arg(nameOfRun(folder)),
        QMessageBox::Yes | QMessageBox::Cancel, this);
    question.setTextFormat(Qt::PlainText);
    question.setDefaultButton(QMessageBox::Cancel);
    if (question.exec() != QMessageBox::Yes)
        return;
    const auto isShownAs = [&](std::size_t run) {
        return run < model_.runs().size() && realFolder(model_.runs()[run].folder) == folder;
    };
    const bool wasShown = isShownAs(0);
    if (isShownAs(1))
        model_.compareWith({});
    try {
        deleteResults(folder);
        if (wasShown)
            emit shownRunDeleted();
    } catch (const InputError& error) {
        showFailure(this, tr("The run was not deleted."), error);
    }
    refresh();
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
    rename_->setEnabled(!chosen.isEmpty());
    // A study would miss its run.
    delete_->setEnabled(!chosen.isEmpty() && (isOther || !isSolving_) &&
                        !holdsStudy(fs::path(chosen.toStdString()).parent_path().parent_path()));
}

void RunList::compareWith(const QString& folder) {
    try {
        if (folder.isEmpty())
            return;
        checkWhole(folder.toStdString());
        model_.compareWith(ViewedRun(openRun(folder.toStdString())));
    } catch (const InputError& error) {
        showFailure(this, tr("The results cannot be opened."), error);
    }
}

} // namespace platecrack
