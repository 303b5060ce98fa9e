// Opens a results folder in the window, shows each of its frames in turn, and prints the times and the peak memory.
#include "gui/common/widgets/vtk_widget.h"
#include "gui/pages/results/results_model.h"
#include "gui/shell/main_window.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QTemporaryDir>
#include <QTest>
#include <fmt/format.h>
#include <sys/resource.h>

int main(int argc, char** argv) {
    using namespace platecrack;
    VtkWidget::requestSurfaceFormat();
    const QApplication application(argc, argv);
    const QTemporaryDir runs;
    MainWindow window(runs.path().toStdString());
    if (argc == 2)
        window.open(argv[1]);
    window.show();
    auto& model = *window.findChild<ResultsModel*>();
    if (!model.hasFrames() || !QTest::qWaitForWindowExposed(&window)) {
        fmt::print(stderr, "Give it a results folder and a display.\n");
        return 2;
    }
    QTest::qWait(2000); // For the mesh of the case, which is made in the background.
    for (const std::size_t views : {3, 1}) {
        model.change([views](auto& display) { display.views.resize(views); });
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
        rusage usage{};
        getrusage(RUSAGE_SELF, &usage);
        fmt::print("{}\t{}\t{:.0f} ms\t{:.0f} ms\t{} MB\n", times.size(), views, times[times.size() / 2],
                   times[times.size() * 19 / 20], usage.ru_maxrss / 1024);
    }
}
