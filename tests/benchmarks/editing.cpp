// Times dragging, importing and the stress preview in the real window. It prints rows of a table for scripts/benchmark.
#include "gui/pages/geometry/sketch_canvas.h"
#include "solver/case/file/sketch_tree.h"
#include "solver/case/sketch/sketch_building.h"
#include "tests/gui/desk.h"
#include "tests/solver/exchange/drawings/drawings.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QPushButton>
#include <QTimer>
#include <ctime>

using namespace platecrack;

namespace {

/// Processor time is given too, since other programs on the machine do not change it.
class Stopwatch {
public:
    Stopwatch() { wall_.start(); }
    void report(const std::string& what, int repeats = 1) const {
        fmt::print("{}\t{:.1f}\t{:.1f}\n", what, 1e-6 * static_cast<double>(wall_.nsecsElapsed()) / repeats,
                   1e3 * static_cast<double>(std::clock() - start_) / CLOCKS_PER_SEC / repeats);
    }

private:
    QElapsedTimer wall_;
    std::clock_t start_ = std::clock();
};

/// A comb of 200 lines. With constraints, all of them hang together.
GroupedSketch comb(bool constrained) {
    Sketch sketch;
    Ids corners;
    for (int tooth = 0; tooth < 50; ++tooth)
        for (const Point offset :
             {Point{0, tooth == 0 ? -100.0 : 0}, {0, 40}, {10, 40}, {10, tooth == 49 ? -100.0 : 0}})
            corners.push_back(addPoint(sketch, Point{20.0 * tooth, 0} + offset));
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const std::string line = addLine(sketch, corners[i], corners[(i + 1) % corners.size()]);
        using Kind = Sketch::Constraint::Kind;
        if (constrained)
            noteConstraint(sketch, {i % 2 == 0 ? Kind::Vertical : Kind::Horizontal, {}, {line}});
        if (constrained && i % 4 == 1)
            noteConstraint(sketch, {Kind::Length, {}, {line}, 10});
    }
    return {sketch, {}};
}

void drag(Desk& desk, const std::string& what, Point from, Point to) {
    constexpr int moves = 40;
    auto& canvas = desk.find<SketchCanvas>();
    const Tree before = desk.window.document().tree();
    QTest::mousePress(&canvas, Qt::LeftButton, {}, canvas.view().pixel(from).toPoint());
    QCoreApplication::processEvents();
    const Stopwatch moving;
    for (int move = 1; move <= moves; ++move) {
        QTest::mouseMove(&canvas, canvas.view().pixel(from + (to - from) * (0.5 + 0.5 * move / moves)).toPoint());
        canvas.repaint();
    }
    moving.report(what + ": one move, solved and drawn", moves);
    const Stopwatch dropping;
    QTest::mouseRelease(&canvas, Qt::LeftButton, {}, canvas.view().pixel(to).toPoint());
    canvas.repaint();
    dropping.report(what + ": letting go");
    if (desk.window.document().tree() == before)
        throw std::runtime_error("the drag moved nothing");
}

void dragInComb(bool constrained) {
    Desk desk(blockCase().text);
    desk.find<QAction>("newSketch").trigger();
    Tree drawn = desk.window.document().tree();
    writeSketch(drawn, comb(constrained));
    desk.window.document().change({}, drawn);
    desk.click("fit");
    drag(desk, constrained ? "Drag among 200 lines with 250 constraints" : "Drag among 200 free lines", {500, 40},
         {500, 120});
}

void previewStress(const char* name, const CaseFile& file) {
    constexpr int edits = 5;
    Desk desk(file.text);
    const auto& caption = desk.find<QLabel>("stressCaption");
    const auto awaitEstimate = [&] {
        if (!QTest::qWaitFor([&] { return caption.text().startsWith("An estimate"); }, patience))
            throw std::runtime_error("there is no estimate");
    };
    awaitEstimate();
    const Stopwatch watch;
    for (int edit = 1; edit <= edits; ++edit) {
        desk.window.document().set({}, {"parameters", "bore_x"}, 160 + edit);
        awaitEstimate();
    }
    watch.report(fmt::format("Stress preview of {}: from an edit to the picture", name), edits);
}

/// A plate with a grid of 2499 holes, each of three lines and an arc.
std::string largeDrawing() {
    std::string entities = dxfLine({0, 0}, {1040, 0}) + dxfLine({1040, 0}, {1040, 1000}) +
                           dxfLine({1040, 1000}, {0, 1000}) + dxfLine({0, 1000}, {0, 0});
    for (int row = 0; row < 49; ++row) {
        for (int column = 0; column < 51; ++column) {
            const Point at{15.0 + 20 * column, 15.0 + 20 * row};
            entities += dxfLine(at, at + Point{8, 0}) + dxfLine(at, at + Point{0, 6}) +
                        dxfLine(at + Point{8, 0}, at + Point{8, 6}) + dxfArc(at + Point{4, 6}, 4, 0, 180);
        }
    }
    return dxfOf(entities);
}

void importLargeDrawing() {
    Desk desk(printedCase().text);
    const std::string path = desk.folder.filePath("large.dxf").toStdString();
    replaceFile(path, largeDrawing());
    Stopwatch watch;
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, [&] {
        QWidget* dialog = QApplication::activeModalWidget();
        if (dialog == nullptr || !dialog->findChild<QPushButton*>("accept")->isEnabled())
            return;
        dialog->repaint();
        watch.report("Import 10 000 entities: until the preview");
        watch = {};
        dialog->findChild<QPushButton*>("accept")->click();
    });
    poll.start(5);
    desk.window.open(path);
    if (!QTest::qWaitFor([&] { return desk.window.document().isModified(); }, patience) ||
        desk.window.document().check().drawn.outline.curves.size() != 10'000)
        throw std::runtime_error("the drawing was not imported");
    desk.find<SketchCanvas>().repaint();
    watch.report("Import 10 000 entities: from there to the sketch");
}

} // namespace

int main(int argc, char** argv) {
    VtkWidget::requestSurfaceFormat();
    const QApplication application(argc, argv);
    try {
        dragInComb(false);
        dragInComb(true);
        importLargeDrawing();
        previewStress("the three-crack case", threeCrackCase());
        previewStress("the refractory plate", refractoryCase());
    } catch (const std::exception& error) {
        std::fputs(error.what(), stderr);
        return 1;
    }
}
