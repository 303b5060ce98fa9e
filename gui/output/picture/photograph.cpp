#include "gui/output/picture/photograph.h"

#include "solver/platform/files.h"
#include "solver/results/store/run_label.h"
#include "solver/results/store/summary.h"
#include "solver/support/errors.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>
#include <complex>

namespace platecrack {
namespace {

const QString marksKey = "PlateCrackMarks1"; // Qt reads back no key with a space in it.

/// For each mark, x and y on the photograph and on the plate; then 1 if it is mirrored.
QString textOf(const PhotoMarks& marks) {
    QStringList numbers;
    for (std::size_t i = 0; i < marks.onPhoto.size(); ++i)
        for (const double value : {marks.onPhoto[i].x, marks.onPhoto[i].y, marks.onPlate[i].x, marks.onPlate[i].y})
            numbers << QString::number(value, 'g', 12);
    return numbers.join(' ') + (marks.isMirrored ? " 1" : " 0");
}

std::optional<PhotoMarks> marksIn(const QString& text) {
    std::vector<double> numbers;
    for (const QString& word : text.split(' ')) {
        bool isNumber = false;
        numbers.push_back(word.toDouble(&isNumber));
        if (!isNumber || !(std::abs(numbers.back()) < 1e9))
            return std::nullopt;
    }
    PhotoMarks marks;
    if (numbers.size() != 4 * marks.onPhoto.size() + 1)
        return std::nullopt;
    for (std::size_t i = 0; i < marks.onPhoto.size(); ++i) {
        marks.onPhoto[i] = {numbers[4 * i], numbers[4 * i + 1]};
        marks.onPlate[i] = {numbers[4 * i + 2], numbers[4 * i + 3]};
    }
    marks.isMirrored = numbers.back() != 0;
    return marks.fit().isInvertible() ? std::optional(marks) : std::nullopt;
}

} // namespace

QImage readImage(const std::filesystem::path& path, int mostSide) {
    constexpr double mostPixelsRead = 250e6;
    QByteArray bytes = QByteArray::fromStdString(readFile(path, 100'000'000));
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    // An SVG image can name other files, which would then go out with a report.
    const bool isKnown = QByteArrayList{"png", "jpeg", "bmp", "gif"}.contains(reader.format());
    const QSize size = isKnown ? reader.size() : QSize();
    if (std::max(size.width(), size.height()) > mostSide)
        reader.setScaledSize(size.scaled(mostSide, mostSide, Qt::KeepAspectRatio).expandedTo({1, 1}));
    QImage image = isKnown && 1.0 * size.width() * size.height() <= mostPixelsRead ? reader.read() : QImage();
    if (image.isNull())
        throw InputError({},
                         Text::tr("The image cannot be read. Save it as a JPEG or PNG file of at most 30 megapixels."),
                         path.string());
    return image;
}

QTransform PhotoMarks::fit() const {
    using Complex = std::complex<double>;
    const double down = isMirrored ? 1 : -1; // The rows of an image run against y.
    const Point from = (onPhoto[0] + onPhoto[1] + onPhoto[2]) * (1.0 / 3);
    const Point to = (onPlate[0] + onPlate[1] + onPlate[2]) * (1.0 / 3);
    Complex sum;
    double spread = 0;
    for (std::size_t i = 0; i < onPhoto.size(); ++i) {
        const Complex seen(onPhoto[i].x - from.x, down * (onPhoto[i].y - from.y));
        sum += std::conj(seen) * Complex(onPlate[i].x - to.x, onPlate[i].y - to.y);
        spread += std::norm(seen);
    }
    const Complex turn = spread > 1 ? sum / spread : Complex();
    return QTransform(turn.real(), turn.imag(), -down * turn.imag(), down * turn.real(), to.x, to.y)
        .translate(-from.x, -from.y);
}

double PhotoMarks::misfit() const {
    double greatest = 0;
    for (std::size_t i = 0; i < onPhoto.size(); ++i) {
        const QPointF laid = fit().map(QPointF(onPhoto[i].x, onPhoto[i].y));
        greatest = std::max(greatest, norm(Point{laid.x(), laid.y()} - onPlate[i]));
    }
    return greatest;
}

std::shared_ptr<const Photograph> readPhotograph(const std::filesystem::path& run) {
    if (std::error_code error; run.empty() || !std::filesystem::exists(run / photoFileName, error))
        return nullptr;
    const std::filesystem::path path = resultFile(run, photoFileName);
    const QImage image = readImage(path, mostPhotoSide);
    const std::optional<PhotoMarks> marks = marksIn(image.text(marksKey));
    if (!marks)
        throw InputError(
            {}, Text::tr("The photograph has lost its marks. Lay it under the result again, or delete this file."),
            path.string());
    return std::make_shared<const Photograph>(Photograph{image, *marks});
}

void savePhotograph(const std::filesystem::path& run, const Photograph& photograph) {
    QImage copy(photograph.image.size(), QImage::Format_RGB32);
    copy.fill(Qt::white);
    QPainter(&copy).drawImage(copy.rect(), photograph.image);
    copy.setText(marksKey, textOf(photograph.marks));
    QBuffer buffer;
    if (!copy.save(&buffer, "jpeg", 92))
        throw RunError(
            Text::tr("The photograph cannot be saved, since Qt's plugin for JPEG is missing. Install Qt again."));
    replaceFile(run / photoFileName, buffer.data().toStdString());
}

} // namespace platecrack
