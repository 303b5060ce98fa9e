#include "gui/output/picture/field_raster.h"

namespace platecrack {
namespace {

/// In pixels, with the value as an index of the shades.
struct ShadedCorner {
    double x;
    double y;
    double shade;
};

class Raster {
public:
    explicit Raster(QImage& image)
        : pixels_(reinterpret_cast<QRgb*>(image.bits())), width_(image.width()), height_(image.height()) {}

    void setColours(const ColourMap& map) {
        for (int i = 0; i < colourShades; ++i)
            shades_[i] = map.at(i / (colourShades - 1.0)).rgb();
    }

    /// For triangles with a shade of zero.
    void setColour(QRgb colour) { shades_[0] = colour; }

    /// Fills the pixels whose centres lie inside. Neighbours work out their shared side alike, which leaves no gaps.
    void fill(const ShadedCorner* top, const ShadedCorner* middle, const ShadedCorner* bottom) {
        if (middle->y < top->y)
            std::swap(top, middle);
        if (bottom->y < middle->y)
            std::swap(middle, bottom);
        if (middle->y < top->y)
            std::swap(top, middle);
        const int end = firstCentreFrom(bottom->y, height_);
        for (int row = firstCentreFrom(top->y, height_); row < end; ++row) {
            const double y = row + 0.5;
            const ShadedCorner first = between(*top, *bottom, y);
            const ShadedCorner second = y < middle->y ? between(*top, *middle, y) : between(*middle, *bottom, y);
            fillRow(row, first.x < second.x ? first : second, first.x < second.x ? second : first);
        }
    }

private:
    static int firstCentreFrom(double place, int count) {
        const double centre = place > 0.5 ? std::min<double>(place - 0.5, count) : 0;
        const int below = static_cast<int>(centre);
        return below < centre ? below + 1 : below;
    }

    static ShadedCorner between(const ShadedCorner& from, const ShadedCorner& to, double y) {
        const double share = (y - from.y) / (to.y - from.y);
        return {from.x + share * (to.x - from.x), y, from.shade + share * (to.shade - from.shade)};
    }

    void fillRow(int row, const ShadedCorner& left, const ShadedCorner& right) {
        const int start = firstCentreFrom(left.x, width_);
        const int end = firstCentreFrom(right.x, width_);
        if (start >= end)
            return;
        const double slope = (right.shade - left.shade) / (right.x - left.x);
        double shade = left.shade + slope * (start + 0.5 - left.x);
        QRgb* pixel = pixels_ + static_cast<std::ptrdiff_t>(row) * width_;
        for (int column = start; column < end; ++column, shade += slope)
            pixel[column] = shades_[shade > 0 ? static_cast<int>(std::min<double>(shade, colourShades - 1)) : 0];
    }

    QRgb* pixels_;
    int width_;
    int height_;
    std::array<QRgb, colourShades> shades_{};
};

} // namespace

QImage fieldColours(const FieldScene& scene, const Projection& view, double density) {
    const QSize size = (view.size * density).toSize().expandedTo({1, 1});
    // In a small picture a crack is thinner than a pixel, and would break up.
    const double area = static_cast<double>(size.width()) * size.height();
    const int samples = area < 4e4 ? 4 : area < 6e5 ? 2 : 1;
    QImage image(size * samples, QImage::Format_ARGB32_Premultiplied);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(Qt::transparent);
    const Projection fine{view.centre, view.scale * density * samples, image.size(), view.right, view.up};
    Raster raster(image);
    // The top face hides every wall that lies behind it, so it comes last.
    const double drop = fine.rise() * fine.scale;
    for (const Wall& wall : scene.walls) {
        const QPointF from = fine.pixel(wall.from);
        const QPointF to = fine.pixel(wall.to);
        const std::array<ShadedCorner, 4> corners{{{from.x(), from.y() + drop * wall.top, 0},
                                                   {to.x(), to.y() + drop * wall.top, 0},
                                                   {from.x(), from.y() + drop * wall.bottom, 0},
                                                   {to.x(), to.y() + drop * wall.bottom, 0}}};
        raster.setColour(wall.colour);
        for (const int first : {0, 1})
            raster.fill(&corners[first], &corners[first + 1], &corners[first + 2]);
    }
    for (std::size_t i = 0; scene.shape && i < scene.shape->placements.size(); ++i) {
        const FieldLayer& layer = scene.layerOn(i);
        if (!scene.shows(layer.field.id))
            continue;
        const Placement& placement = scene.shape->placements[i];
        const std::vector<float> values = placedValues(*scene.frame, layer.field.id, placement);
        const double perValue = colourShades / (layer.range.high - layer.range.low);
        std::vector<ShadedCorner> corners(values.size());
        for (std::size_t node = 0; node < values.size(); ++node) {
            const QPointF at = fine.pixel(placement.place(scene.frame->mesh->nodes[node]));
            corners[node] = {at.x(), at.y(), (values[node] - layer.range.low) * perValue};
        }
        raster.setColours(layer.field.map);
        for (const auto& [a, b, c] : scene.frame->mesh->triangles)
            raster.fill(&corners[a], &corners[b], &corners[c]);
    }
    return image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

} // namespace platecrack
