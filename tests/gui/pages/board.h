// The real window, worked through its drawings.
#pragma once

#include "gui/pages/conditions/conditions_canvas.h"
#include "gui/pages/geometry/sketch_canvas.h"
#include "tests/gui/desk.h"

#include <QAbstractButton>
#include <QMenu>

namespace platecrack {

struct Board : Desk {
    Document& document = window.document();
    SketchCanvas& canvas = find<SketchCanvas>();

    explicit Board(const CaseFile& file) : Desk(file.text) { QCoreApplication::processEvents(); }
    explicit Board(bool empty = true) : Desk(printedCase({"solver.quality=draft", "time.end_s=3"}).text) {
        if (empty)
            find<QAction>("newSketch").trigger();
        QCoreApplication::processEvents();
    }

    template <class Canvas = SketchCanvas>
    void clickAt(Point point, Qt::KeyboardModifiers keys = {}) const {
        auto& view = find<Canvas>();
        QTest::mouseClick(&view, Qt::LeftButton, keys, view.view().pixel(point).toPoint());
    }
    template <class Canvas = SketchCanvas>
    void drag(Point from, Point to) const {
        auto& view = find<Canvas>();
        QTest::mousePress(&view, Qt::LeftButton, {}, view.view().pixel(from).toPoint());
        for (const double share : {0.3, 0.7, 1.0})
            QTest::mouseMove(&view, view.view().pixel(from + (to - from) * share).toPoint());
        QTest::mouseRelease(&view, Qt::LeftButton, {}, view.view().pixel(to).toPoint());
    }
    QWidget* target() const { return window.focusWidget() != nullptr ? window.focusWidget() : window.centralWidget(); }
    /// Key by key, to whatever has the focus.
    void keys(const QString& text) const {
        for (const QChar key : text)
            key == '\n' ? QTest::keyClick(target(), Qt::Key_Return) : QTest::keyClicks(target(), key);
    }
    void press(const char* button) const {
        QCoreApplication::processEvents();
        QTest::mouseClick(&find<QAbstractButton>(button), Qt::LeftButton, {}, {8, 8});
    }
    void editDimension(const char* shown, const QString& text) const {
        QTest::mouseDClick(&canvas, Qt::LeftButton, {}, labelOf(shown));
        keys(text + "\n");
    }
    QPoint labelOf(const char* shown) const {
        canvas.repaint();
        for (const Annotation& label : canvas.annotations())
            if (label.text == shown)
                return label.box.center().toPoint();
        throw std::runtime_error(std::string("the sketch has no label ") + shown);
    }
    /// From the menu of the right button.
    void pick(QPoint pixel, const char* action) const {
        QTest::mouseClick(&canvas, Qt::RightButton, {}, pixel);
        auto& menu = find<QMenu>("sketchMenu");
        QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(menu.findChild<QAction*>(action)).center());
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    void undo() const { QTest::keyClick(target(), Qt::Key_Z, Qt::ControlModifier); }
    const Outline& outline() const { return document.check().drawn.outline; }
    QString prompt() const { return canvas.parentWidget()->findChild<QLabel*>("prompt")->text(); }
    bool isMarked(Point point) const {
        const QImage image = canvas.grab().toImage();
        return std::ranges::any_of(std::array{4.5, 5.5, 6.5}, [&](double offset) {
            const QColor colour = image.pixelColor((canvas.view().pixel(point) + QPointF(offset, offset)).toPoint());
            return colour.red() > colour.blue() + 60;
        });
    }
};

} // namespace platecrack
