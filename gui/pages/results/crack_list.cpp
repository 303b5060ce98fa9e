#include "gui/pages/results/crack_list.h"

#include "gui/common/translation/shown_texts.h"
#include "gui/pages/results/results_model.h"
#include "solver/results/words/verdict_text.h"

namespace platecrack {

CrackList::CrackList(ResultsModel& model, QWidget* parent) : QListWidget(parent), model_(model) {
    setAccessibleName(tr("Cracks"));
    setToolTip(tr("Click to go to the place and the time."));
    setAlternatingRowColors(true);
    setWordWrap(true);
    setSpacing(2);
    setTextElideMode(Qt::ElideNone);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated})
        connect(this, signal, this, [this](const QListWidgetItem* item) { goTo(row(item)); });
    connect(&model, &ResultsModel::outcomeChanged, this, &CrackList::refresh);
}

void CrackList::refresh() {
    const Summary none;
    const Summary& summary = model_.runs().empty() ? none : model_.runs().front().summary;
    const VerdictText text(summary);
    QStringList entries;
    for (std::size_t i = 0; i < summary.cracks.size(); ++i) {
        const Crack& crack = summary.cracks[i];
        const QString length = legibleNumber(crack.length, 3);
        QStringList lines{tr("Crack %1: starts at %2 s").arg(i + 1).arg(legibleNumber(crack.onset)),
                          crack.openings.empty() ? tr("%1 mm long").arg(length)
                                                 : tr("%1 mm long, %2 mm open").arg(length, shownText(text.opening(i))),
                          (crack.fixture.empty() ? tr("From (%1) mm") : tr("From (%1) mm, at a fixture: doubtful"))
                              .arg(shownText(text.place(crack.origin))),
                          tr("Reaches: %1").arg(shownText(text.reach(i)))};
        if (!text.path(i).empty())
            lines << tr("Path: %1").arg(shownText(text.path(i)));
        entries << lines.join("\n    ");
    }
    if (!summary.crazing.empty())
        entries << tr("Show the longest patch of crazing");
    if (entries.isEmpty() && summary.verdict && summary.verdict->outcome == Verdict::Outcome::NoCrack &&
        !summary.verdict->isUnloaded && summary.verdict->closest && summary.verdict->closest->load > 0)
        entries << tr("Show where the plate came closest");
    while (count() > entries.size())
        delete takeItem(count() - 1);
    for (int i = 0; i < entries.size(); ++i)
        (i < count() ? item(i) : new QListWidgetItem(this))->setText(entries[i]);
    setVisible(count() > 0);
    fitHeight();
}

void CrackList::resizeEvent(QResizeEvent* event) {
    QListWidget::resizeEvent(event);
    fitHeight();
}

void CrackList::fitHeight() {
    constexpr int mostInSight = 4;
    doItemsLayout();
    int height = 2 * frameWidth() + spacing();
    for (int i = 0; i < std::min(count(), mostInSight); ++i)
        height += visualItemRect(item(i)).height() + 2 * spacing();
    setVerticalScrollBarPolicy(count() > mostInSight ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    setFixedHeight(height);
}

void CrackList::goTo(std::size_t crack) {
    const Summary& summary = model_.runs().front().summary;
    if (crack == summary.cracks.size() && !summary.crazing.empty())
        return model_.pointOut(summary.endTime, summary.crazing.front().place, {});
    if (summary.cracks.empty())
        return model_.pointOut(summary.verdict->closest->time, summary.verdict->closest->place, {});
    platecrack::Box around;
    for (const Point point : summary.cracks.at(crack).path)
        around.include(point);
    model_.pointOut(summary.cracks[crack].onset, summary.cracks[crack].origin, around);
}

} // namespace platecrack
