#include "gui/common/document/problem_list.h"

#include "gui/common/document/document.h"
#include "gui/common/translation/shown_texts.h"

#include <QStyle>

namespace platecrack {

ProblemList::ProblemList(const Document& document, QWidget* parent) : QListWidget(parent), document_(document) {
    setAccessibleName(tr("Problems"));
    setWordWrap(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedHeight(3 * (fontMetrics().height() + 4));
    viewport()->setCursor(Qt::PointingHandCursor);
    const auto choose = [this](const QListWidgetItem* item) { emit chosen(Problem(problems_.at(row(item)))); };
    connect(this, &QListWidget::itemClicked, this, choose);
    connect(this, &QListWidget::itemActivated, this, choose);
    connect(&document, &Document::changed, this, &ProblemList::refresh);
    refresh();
}

void ProblemList::refresh() {
    clear();
    problems_.clear();
    const auto list = [this](const std::vector<Problem>& problems, QStyle::StandardPixmap icon) {
        for (Problem problem : problems) {
            problems_.push_back(problem);
            // Lines count only while the document is the same as its file.
            if (document_.path().empty() || !problem.place.starts_with(document_.path().filename().string()))
                problem.place.clear();
            addItem(new QListWidgetItem(style()->standardIcon(icon), shownProblem(problem, document_.tree())));
        }
    };
    list(document_.check().problems, QStyle::SP_MessageBoxCritical);
    list(document_.check().doubts, QStyle::SP_MessageBoxWarning);
    setVisible(count() > 0);
}

} // namespace platecrack
