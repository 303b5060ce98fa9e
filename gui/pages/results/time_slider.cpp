#include "gui/pages/results/time_slider.h"

#include "gui/pages/results/results_model.h"

#include <QMouseEvent>

namespace platecrack {
namespace {

constexpr double sliderInset = 14;
constexpr double trackHeight = 6;
const QColor runningInk(0xEE8A1A);

} // namespace

TimeSlider::TimeSlider(const ResultsModel& model, QWidget* parent) : QSlider(Qt::Horizontal, parent), model_(model) {
    QFont small = font();
    small.setPointSizeF(0.85 * QFontInfo(small).pointSizeF());
    setFont(small);
    setFixedHeight(2 * fontMetrics().height() + 12);
    setAccessibleName(tr("Time"));
    setToolTip(tr("Orange stretches are cracks running, which takes no time. The numbers above are those of the "
                  "cracks. The arrow keys step, and the space bar plays."));
}

double TimeSlider::pixelOf(double place) const {
    return sliderInset + place * (width() - 2 * sliderInset);
}

void TimeSlider::paintTimes(QPainter& painter, double top) const {
    const Moments& moments = model_.moments();
    const double end = moments.back().time;
    const double step = end > 0 ? roundAbove(end * 90 / width()) : 1;
    std::size_t next = 0;
    for (int tick = 0; tick * step <= end * (1 + 1e-9); ++tick) {
        const double time = std::min(tick * step, end);
        while (moments[next].time < time)
            ++next;
        const Moment& before = moments[next > 0 ? next - 1 : 0];
        const double share =
            moments[next].time > before.time ? (time - before.time) / (moments[next].time - before.time) : 0;
        const double x = pixelOf(std::lerp(before.place, moments[next].place, share));
        painter.drawLine(QLineF(x, top, x, top + 3));
        painter.drawText(QRectF(x - 40, top + 3, 80, height()), Qt::AlignHCenter, legibleNumber(time, 6));
    }
}

void TimeSlider::paintCracks(QPainter& painter, double bottom) const {
    const Moments& moments = model_.moments();
    const ViewedRuns& runs = model_.runs();
    std::map<double, QStringList> marks;
    for (std::size_t run = 0; run < runs.size(); ++run) {
        int number = 0;
        for (const Crack& crack : runs[run].summary.cracks)
            marks[pixelOf(moments[momentFrom(moments, crack.onset)].place)] << (runs.size() == 1 ? QString("%1")
                                                                                : run == 0       ? tr("A%1")
                                                                                                 : tr("B%1"))
                                                                                   .arg(++number);
    }
    double free = 0;
    for (const auto& [x, names] : marks) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(Inks(palette()).problem);
        painter.drawPolygon(QPolygonF({{x, bottom}, {x - 4.5, bottom - 9}, {x + 4.5, bottom - 9}}));
        const QString text = names.size() > 3 ? tr("%1…%2").arg(names.front(), names.back()) : names.join(", ");
        const double left = x - 7 - fontMetrics().horizontalAdvance(text);
        painter.setPen(palette().color(QPalette::WindowText));
        if (left >= free)
            painter.drawText(QPointF(left, bottom - 2), text);
        free = x + 6;
    }
}

void TimeSlider::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double top = (height() - trackHeight) / 2 - 1;
    const auto stretch = [&](double from, double to) {
        return QRectF(QPointF(pixelOf(from), top), QPointF(pixelOf(to), top + trackHeight));
    };
    painter.fillRect(stretch(0, 1), QColor(128, 128, 128, 90));
    const Moments& moments = model_.moments();
    if (moments.empty())
        return;
    painter.fillRect(stretch(0, model_.moment().place), palette().color(QPalette::Active, QPalette::Highlight));
    for (std::size_t i = 0; i + 1 < moments.size(); ++i)
        if (moments[i].crackRunning)
            painter.fillRect(stretch(moments[i].place, moments[i + 1].place).adjusted(0, 0, 1, 0), runningInk);
    painter.setPen(palette().color(QPalette::WindowText));
    paintTimes(painter, top + trackHeight + 1);
    paintCracks(painter, top - 1);
    painter.setPen(hasFocus() ? QPen(palette().highlight(), 2) : QPen(palette().windowText(), 1));
    painter.setBrush(palette().button());
    painter.drawEllipse(QPointF(pixelOf(model_.moment().place), top + trackHeight / 2), 6, 6);
}

void TimeSlider::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void TimeSlider::mouseMoveEvent(QMouseEvent* event) {
    const auto gap = [&](const Moment& moment) { return std::abs(pixelOf(moment.place) - event->position().x()); };
    const Moments& moments = model_.moments();
    if (event->buttons().testFlag(Qt::LeftButton) && !moments.empty())
        setValue(static_cast<int>(std::ranges::min_element(moments, {}, gap) - moments.begin()));
}

void TimeSlider::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space)
        emit spacePressed();
    else
        QSlider::keyPressEvent(event);
}

} // namespace platecrack
