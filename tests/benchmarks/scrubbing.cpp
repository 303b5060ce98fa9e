// Opens a results folder in the window, shows each of its frames in turn, and prints the times and the peak memory.
#include "gui/common/widgets/vtk_widget.h"
#include "gui/pages/results/results_model.h"
#include "gui/shell/main_window.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QTemporaryDir>
#include <QTest>
#include <fmt/format.h>
#include <numeric>
#include <sys/resource.h>

using namespace platecrack;

namespace {

/// In ms, from the least on.
std::vector<double> frameTimes(ResultsModel& model, bool withOpenGl) {
    model.useOpenGl(withOpenGl);
    QTest::qWait(500); // For the views to be made.
    std::vector<double> times;
    for (std::size_t moment = 0; moment < model.moments().size(); ++moment) {
        QElapsedTimer clock;
        clock.start();
        model.goTo(moment);
        for (int round = 0; round < 3; ++round) // The scenes, their painting, and the flush to the screen.
            QCoreApplication::processEvents();
        times.push_back(1e-6 * static_cast<double>(clock.nsecsElapsed()));
    }
    std::ranges::sort(times);
    return times;
}

} // namespace

int main(int argc, char** argv) {
    VtkWidget::requestSurfaceFormat();
    const QApplication application(argc, argv);
    const QTemporaryDir runs;
    MainWindow window(runs.path().toStdString());
    if (argc == 2)
        window.open(argv[1]);
    window.show();
    auto& model = *window.findChild<ResultsModel*>();
    if (!model.hasFrames() || !model.usesOpenGl() || !QTest::qWaitForWindowExposed(&window)) {
        fmt::print(stderr, "Give it a results folder and a display with OpenGL.\n");
        return 2;
    }
    QTest::qWait(2000); // For the mesh of the case, which is made in the background.
    const auto usual = model.display();
    for (const auto& [views, is3d] : {std::pair<std::size_t, bool>{4, false}, {4, true}, {1, false}}) {
        model.change([&, views = views, is3d = is3d](auto& display) {
            display = usual;
            display.views.resize(views);
            display.eye = is3d ? std::optional(Eye()) : std::nullopt;
        });
        const std::vector<double> processor = frameTimes(model, false);
        const std::vector<double> times = frameTimes(model, true);
        const double mean = std::reduce(times.begin(), times.end()) / static_cast<double>(times.size());
        rusage usage{};
        getrusage(RUSAGE_SELF, &usage);
        fmt::print("{}\t{}{}\t{:.0f}\t{:.0f} ms\t{:.1f}\t{} MB\n", times.size(), views, is3d ? ", one in 3D" : "",
                   1000 / mean, times[times.size() * 19 / 20],
                   times[times.size() / 2] / processor[processor.size() / 2], usage.ru_maxrss / 1024);
    }
}
