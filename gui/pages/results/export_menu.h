// The commands that turn what the page shows into files.
#pragma once

#include "gui/output/export/save_dialog.h"
#include "gui/output/picture/video.h"
#include "gui/output/plots/figure_files.h"
#include "solver/exchange/tables/grid.h"

#include <QMenu>

namespace platecrack {

class PlotPanel;
class ReportDialog;
class ResultsModel;

class ExportMenu : public QMenu {
    Q_OBJECT

public:
    ExportMenu(const ResultsModel& model, const PlotPanel& plots, QWidget* page);

    void exportPlot();

signals:
    void done(const QString& sentence);

private:
    QAction* addExport(const char* name, const QString& text, const std::function<void()>& work);
    void addTables();
    /// Shows why the work failed, if it does.
    void attempt(const std::function<void()>& work);
    /// Each filter names one ending. Nothing happens if the user cancels.
    void saveAs(const QString& what, const QStringList& filters,
                const std::function<void(const std::filesystem::path&)>& write);
    void exportPicture();
    void copyPicture();
    void exportVideo();
    void exportReport();

    const ResultsModel& model_;
    const PlotPanel& plots_;
    QWidget* page_;
    ReportDialog* report_ = nullptr; ///< Kept, with what the user has typed.
    SaveDialog saving_;              ///< Of the last export.
    QSize pictureSize_ = usualPictureSize;
    VideoOptions video_{{1280, 720}};
};

} // namespace platecrack
