#include "gui/pages/conditions/condition_list.h"

#include "gui/common/document/document.h"
#include "gui/common/drawing/assembly_painting.h"
#include "gui/common/drawing/condition_painting.h"
#include "gui/common/translation/key_words.h"
#include "gui/common/widgets/icons.h"

namespace platecrack {

QIcon entryIcon(const std::string& table) {
    return drawnIcon([table](QPainter& painter) {
        if (table == pathEntry[0]) {
            painter.setPen(QPen(pathColour, 1.3));
            painter.drawRoundedRect(QRectF(1, 4.5, 14, 7), 3.5, 3.5);
            painter.drawEllipse(QPointF(4.5, 8), 3.5, 3.5);
        } else if (table == bandEntry[0]) {
            painter.setPen(QPen(bandColour, 2.4));
            painter.drawRoundedRect(QRectF(1.5, 3.5, 13, 9), 3.5, 3.5);
        } else if (table == gateEntry[0]) {
            painter.setPen(QPen(bandColour, 3, Qt::SolidLine, Qt::FlatCap));
            painter.drawLines({QLineF(0, 6, 4, 6), {9, 6, 14, 6}, {2, 10, 7, 10}, {12, 10, 16, 10}});
            painter.setPen(QPen(lookOf(Preset::Heating).colour, 2));
            painter.drawPolyline(QPolygonF({{6.5, 1}, {6.5, 6.5}, {9.5, 9.5}, {9.5, 15}}));
        } else if (table == serviceEntry[0]) {
            painter.setPen(QPen(lookOf(Preset::Heating).colour, 1.4));
            painter.drawPolyline(QPolygonF({{1, 14}, {3, 9}, {6, 9}, {6.5, 2.5}, {10, 2.5}, {12, 11}, {15, 14}}));
        } else {
            painter.setPen(QPen(regionColour, 3.2));
            painter.drawEllipse(QPointF(8, 8), 5, 5);
        }
    });
}

ConditionList::ConditionList(QWidget* parent) : QListWidget(parent) {
    setObjectName("conditionList");
    setAccessibleName(tr("Conditions"));
    setIconSize({20, 20});
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QListWidget::currentRowChanged, this,
            [this](int row) { emit chosen(row < 0 ? KeyPath() : KeyPath(entries_.at(row))); });
}

void ConditionList::add(const KeyPath& entry, QIcon icon, const QString& title) {
    const int row = static_cast<int>(entries_.size());
    if (row == count())
        addItem(QString());
    QPixmap backed(icon.pixmap(96).size()); // To be legible on the colour of the selection too.
    backed.fill(palette().color(QPalette::Base));
    QPainter(&backed).drawPixmap(backed.rect(), icon.pixmap(96));
    icon.addPixmap(backed, QIcon::Selected);
    item(row)->setIcon(icon);
    const QString name = entry.size() == 1 ? title : wordsOfName(entry[1]);
    item(row)->setText(name.startsWith(title, Qt::CaseInsensitive) ? title + name.mid(title.size())
                                                                   : tr("%1 (%2)").arg(title, name));
    entries_.push_back(entry);
}

void ConditionList::follow(const Document& document, const KeyPath& current) {
    const QSignalBlocker quiet(this);
    const Case& plate = document.plate();
    entries_.clear();
    for (const std::string& id : document.tree()["conditions"].keys()) {
        if (!plate.conditions.contains(id))
            continue;
        const Preset preset = presetOf(plate.conditions.at(id), plate);
        add({"conditions", id}, iconOf(preset), lookOf(preset).title);
    }
    for (const std::string& id : document.tree()["regions"].keys())
        add({"regions", id}, entryIcon("regions"), tr("Region"));
    for (const auto& [entry, title] : {std::pair(bandEntry, tr("Steel band")),
                                       {gateEntry, tr("Gate")},
                                       {serviceEntry, tr("Service")},
                                       {pathEntry, tr("Throttling path")}})
        if (document.tree().at(entry).exists())
            add(entry, entryIcon(entry[0]), title);
    while (count() > std::ssize(entries_))
        delete item(count() - 1);
    setFixedHeight(std::clamp(count(), 8, 11) * std::max(sizeHintForRow(0), iconSize().height()) + 2 * frameWidth());
    const auto found = std::ranges::find(entries_, current);
    setCurrentRow(found == entries_.end() ? -1 : static_cast<int>(found - entries_.begin()));
}

} // namespace platecrack
