#include "gui/pages/geometry/sketch_tool_bar.h"

#include "gui/common/widgets/icons.h"
#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/narrow_bar.h"

#include <QActionGroup>

namespace platecrack {
namespace {

void drawTool(QPainter& painter, ToolKind kind) {
    const auto lines = [&](const QPolygonF& points) { painter.drawPolyline(points); };
    const auto dots = [&](const QPolygonF& points) {
        for (const QPointF point : points)
            painter.fillRect(QRectF(point - QPointF(1.3, 1.3), QSizeF(2.6, 2.6)), painter.pen().color());
    };
    switch (kind) {
    case ToolKind::Select:
        return painter.drawPolygon(
            QPolygonF({{4, 2}, {12.5, 9.5}, {8.5, 9.8}, {10.3, 13.6}, {8.6, 14.3}, {6.8, 10.6}, {4, 13}}));
    case ToolKind::Line:
        lines({{2.5, 13.5}, {13.5, 2.5}});
        return dots({{2.5, 13.5}, {13.5, 2.5}});
    case ToolKind::Arc:
        painter.drawArc(QRectF(2, 5, 12, 12), 0, 180 * 16);
        return dots({{2, 11}, {14, 11}});
    case ToolKind::Circle:
        painter.drawEllipse(QPointF(8, 8), 6, 6);
        return dots({{8, 8}});
    case ToolKind::Rectangle:
        return painter.drawRect(QRectF(2, 4, 12, 8));
    case ToolKind::Guide:
        lines({{2, 14}, {5.5, 10.5}});
        lines({{10.5, 5.5}, {14, 2}});
        return painter.drawPoint(QPointF(8, 8));
    case ToolKind::Slit:
        return lines({{2, 7.3}, {9, 8}, {2, 8.7}, {2, 13}, {14, 13}, {14, 3}, {2, 3}, {2, 7.3}});
    case ToolKind::Fillet:
        painter.drawArc(QRectF(3, 3, 14, 14), 90 * 16, 90 * 16);
        lines({{3, 10}, {3, 14}});
        return lines({{10, 3}, {14, 3}});
    case ToolKind::Chamfer:
        return lines({{3, 14}, {3, 9}, {9, 3}, {14, 3}});
    case ToolKind::Split:
        lines({{1, 8}, {15, 8}});
        lines({{8, 2}, {8, 4.5}});
        lines({{8, 11.5}, {8, 14}});
        return dots({{8, 8}});
    case ToolKind::Trim:
        lines({{8, 1.5}, {8, 14.5}});
        lines({{1, 8}, {8, 8}});
        lines({{10.5, 6}, {14.5, 10}});
        return lines({{10.5, 10}, {14.5, 6}});
    case ToolKind::Offset:
        lines({{2, 14}, {2, 2}, {14, 2}});
        return lines({{7, 14}, {7, 7}, {14, 7}});
    case ToolKind::Mirror:
        lines({{8, 1.5}, {8, 14.5}});
        painter.drawPolygon(QPolygonF({{5.5, 4}, {5.5, 12}, {1.5, 12}}));
        return painter.drawPolygon(QPolygonF({{10.5, 4}, {10.5, 12}, {14.5, 12}}));
    case ToolKind::Move:
        for (painter.translate(8, 8); const int turn : {0, 90, 90, 90}) {
            painter.rotate(turn);
            lines({{0, 0}, {6.5, 0}, {4.5, -2}, {6.5, 0}, {4.5, 2}});
        }
        return;
    case ToolKind::Dimension:
        lines({{2, 3}, {2, 13}, {2, 8}, {5, 6}, {2, 8}, {5, 10}, {2, 8}, {14, 8}});
        return lines({{14, 3}, {14, 13}, {14, 8}, {11, 6}, {14, 8}, {11, 10}});
    }
}

} // namespace

SketchToolBar::SketchToolBar(QWidget* parent) : QToolBar(parent) {
    setIconSize({20, 20});
    setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    dropWordsWhenNarrow(this);
    const auto addButton = [&](const char* name, const QIcon& icon, const QString& text, const QKeySequence& key,
                               const QString& help) {
        QAction* action = addAction(icon, text);
        action->setObjectName(name);
        action->setShortcut(key);
        action->setToolTip(plainTip(tr("%1 (%2)").arg(help, key.toString(QKeySequence::NativeText))));
        widgetForAction(action)->setMinimumWidth(40);
        return action;
    };
    auto* group = new QActionGroup(this);
    const auto add = [&](ToolKind kind, const char* name, const QString& text, Qt::Key key, const QString& help) {
        QAction* action =
            addButton(name, drawnIcon([kind](QPainter& painter) { drawTool(painter, kind); }), text, key, help);
        action->setCheckable(true);
        tools_[kind] = group->addAction(action);
        connect(action, &QAction::triggered, this, [this, kind] { emit toolChosen(kind); });
    };
    add(ToolKind::Select, "select", tr("Select"), Qt::Key_S,
        tr("Select and drag points and edges, to change or constrain them"));
    addSeparator();
    add(ToolKind::Line, "line", tr("Line"), Qt::Key_L, tr("Draw straight edges, one after the other"));
    add(ToolKind::Arc, "arc", tr("Arc"), Qt::Key_A, tr("Draw an arc from its ends and a point on it"));
    add(ToolKind::Circle, "circle", tr("Circle"), Qt::Key_C, tr("Draw a round hole or a round plate"));
    add(ToolKind::Rectangle, "rectangle", tr("Rectangle"), Qt::Key_R, tr("Draw a rectangle from two corners"));
    add(ToolKind::Guide, "guide", tr("Guide"), Qt::Key_G,
        tr("Draw a line to mirror in or to measure from, which is no part of the plate"));
    add(ToolKind::Slit, "slit", tr("Slit"), Qt::Key_I,
        tr("Draw a cut of no width, such as a crack that is already there"));
    addSeparator();
    add(ToolKind::Fillet, "fillet", tr("Fillet"), Qt::Key_F, tr("Round a corner"));
    add(ToolKind::Chamfer, "chamfer", tr("Chamfer"), Qt::Key_H, tr("Cut off a corner"));
    add(ToolKind::Split, "split", tr("Split"), Qt::Key_P, tr("Divide an edge in two"));
    add(ToolKind::Trim, "trim", tr("Trim"), Qt::Key_T, tr("Cut an edge back to where others cross it"));
    add(ToolKind::Offset, "offset", tr("Offset"), Qt::Key_E, tr("Draw edges alongside others, at one distance"));
    add(ToolKind::Mirror, "mirror", tr("Mirror"), Qt::Key_O,
        tr("Add the mirror image of the selection, or of everything"));
    add(ToolKind::Move, "move", tr("Move"), Qt::Key_M, tr("Move the selection, or everything, by an exact amount"));
    const QIcon cross = drawnIcon([](QPainter& painter) {
        painter.drawLines(QList{QLine(3, 3, 13, 13), QLine(3, 13, 13, 3)});
    });
    connect(addButton("delete", cross, tr("Delete"), QKeySequence::Delete, tr("Delete the selection")),
            &QAction::triggered, this, &SketchToolBar::deletionAsked);
    addSeparator();
    add(ToolKind::Dimension, "dimension", tr("Dimension"), Qt::Key_D,
        tr("Give a length, a distance, a radius, a diameter or an angle its value"));
    showTool(ToolKind::Select);
}

void SketchToolBar::showTool(ToolKind kind) {
    tools_.at(kind)->setChecked(true);
}

} // namespace platecrack
