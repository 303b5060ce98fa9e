#include "gui/output/picture/video.h"

#include "gui/output/picture/field_picture.h"
#include "solver/platform/files.h"
#include "solver/platform/scratch_folder.h"

#include <QCoreApplication>
#include <QProcess>
#include <utility>

namespace platecrack {
namespace {

/// ffmpeg, writing to a scratch file until the video is whole.
class Encoder {
    Q_DECLARE_TR_FUNCTIONS(Encoder)

public:
    Encoder(std::filesystem::path path, QSize size) : path_(std::move(path)), partial_(scratch_.path() / "video.mp4") {
        const QString input = QString("-v error -y -f rawvideo -pixel_format bgr0 -video_size %1x%2 -framerate %3 -i -")
                                  .arg(size.width())
                                  .arg(size.height())
                                  .arg(videoFramesPerSecond);
        const QString output = "-vf scale=out_color_matrix=bt709,format=yuv420p -colorspace bt709 -c:v libx264 "
                               "-preset veryfast -crf 18 -movflags +faststart -f mp4";
        // Without "file:", a name could be taken for an option or an address.
        process_.start("ffmpeg", input.split(' ') + output.split(' ')
                                     << "file:" + QString::fromStdString(partial_.string()));
    }

    ~Encoder() {
        process_.kill();
        process_.waitForFinished(-1);
    }

    void add(const QImage& image) {
        if (!process_.waitForStarted(-1) && process_.error() == QProcess::FailedToStart)
            throw RunError(
                Text::tr("A video needs the program ffmpeg, which was not found. Install the package ffmpeg."));
        if (process_.state() != QProcess::Running)
            fail(process_.readAllStandardError());
        process_.write(reinterpret_cast<const char*>(image.constBits()), image.sizeInBytes());
        while (process_.bytesToWrite() > 0 && process_.waitForBytesWritten(-1)) {
        }
    }

    std::string finish() {
        process_.closeWriteChannel();
        process_.waitForFinished(-1);
        if (process_.exitStatus() != QProcess::NormalExit || process_.exitCode() != 0)
            fail(process_.readAllStandardError());
        return readFile(partial_, std::numeric_limits<std::uintmax_t>::max());
    }

private:
    [[noreturn]] void fail(const QString& reason) const {
        throw RunError(tr("%1 could not be written (%2). Check the space on the disk, and that ffmpeg has libx264.")
                           .arg(QString::fromStdString(path_.string()),
                                reason.isEmpty() ? tr("ffmpeg stopped") : reason.trimmed().section('\n', 0, 0))
                           .toStdString());
    }

    ScratchFolder scratch_;
    std::filesystem::path path_;
    std::filesystem::path partial_;
    QProcess process_;
};

} // namespace

std::string videoFor(const std::filesystem::path& path, const ViewedRuns& runs, const Display& display,
                     const VideoOptions& options) {
    const QSize size((options.size.width() + 1) / 2 * 2, (options.size.height() + 1) / 2 * 2);
    const Moments moments = momentsOf(runs);
    const int count = std::max(2, qRound(options.seconds * videoFramesPerSecond));
    const int last = count - 1 - count / 12; // The end stays for a while.
    Encoder encoder(path, size);
    QImage image;
    std::size_t shown = moments.size();
    for (int i = 0; i < count; ++i) {
        if (options.progress && !options.progress(static_cast<double>(i) / count))
            throw Interrupted();
        const std::size_t moment = momentAtPlace(moments, static_cast<double>(i) / last);
        if (std::exchange(shown, moment) != moment)
            image = imageOf(pictureAt(runs, moments.at(moment), display, options.region), size, densityFor(size));
        encoder.add(image);
    }
    return encoder.finish();
}

void saveVideo(const std::filesystem::path& path, const ViewedRuns& runs, const Display& display,
               const VideoOptions& options) {
    checkCanSave(path);
    saveFile(path, videoFor(path, runs, display, options));
}

} // namespace platecrack
