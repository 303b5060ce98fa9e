#include "gui/common/drawing/condition_painting.h"

#include "gui/common/drawing/assembly_painting.h"
#include "gui/common/widgets/icons.h"

#include <QCoreApplication>

namespace platecrack {
namespace {

struct ConditionLooks {
    Q_DECLARE_TR_FUNCTIONS(platecrack::ConditionLooks)

public:
    static ConditionLook of(Preset preset) {
        const std::array<ConditionLook, 12> looks{
            {{tr("Heating"), tr("A hot fluid, such as molten steel, flows along the edge."), 0xE4402F},
             {tr("Cooling"), tr("A cold fluid, such as air, flows along the edge."), 0x3A94E0},
             {tr("Temperature"), tr("The edge is kept at a temperature."), 0xD9459B},
             {tr("Heat flux"), tr("A known flow of heat enters through the edge."), 0xEE8A1A},
             {tr("Faces"), tr("Both flat faces of the plate exchange heat with their surroundings."), 0x5FB0C9},
             {tr("Fixed"), tr("A rigid fixture holds the edge in place."), 0x7A8794},
             {tr("Contact"), tr("A rigid fixture without friction, which can push on the edge but not pull."),
              0x5566C4},
             {tr("Clamp"), tr("A spring presses the edge evenly, and harder as the plate swells."), 0xB59A00},
             {tr("Roller"), tr("The edge can slide along a rigid wall, but neither enter nor leave it."), 0x14A3A8},
             {tr("Symmetry"), tr("The plate goes on as its mirror image beyond this straight edge."), 0x8E6BD8},
             {tr("Displacement"), tr("The edge is moved by a given amount."), 0x7FA321},
             {tr("Pressure"), tr("A pressure pushes on the edge."), 0xB5793B}}};
        return looks.at(static_cast<std::size_t>(preset));
    }
};

/// In pixels, with the edge along x and the outside toward y.
void drawSymbol(QPainter& painter, Preset preset) {
    const auto lines = [&](const QPolygonF& points) { painter.drawPolyline(points); };
    switch (preset) {
    case Preset::Heating:
        lines({{0, 3}, {0, 6}, {2.5, 8}, {-2.5, 11}, {2.5, 14}});
        return lines({{-3, 6}, {0, 2.5}, {3, 6}});
    case Preset::Cooling:
        lines({{-2.5, 3}, {2.5, 6}, {-2.5, 9}, {0, 11}, {0, 14}});
        return lines({{-3, 11}, {0, 14.5}, {3, 11}});
    case Preset::Temperature:
        lines({{0, 2}, {0, 8}});
        return painter.drawEllipse(QPointF(0, 11), 3, 3);
    case Preset::HeatFlux:
        lines({{-4, 8}, {0, 3}, {4, 8}});
        return lines({{-4, 13}, {0, 8}, {4, 13}});
    case Preset::Faces:
        painter.drawPolygon(QPolygonF({{-6, 3}, {3, 3}, {6, 7}, {-3, 7}}));
        lines({{-3, 9}, {-2, 11}, {-3, 14}});
        return lines({{2, 9}, {3, 11}, {2, 14}});
    case Preset::Contact:
        lines({{-6, 4}, {6, 4}});
        for (const double x : {-3, 1, 5})
            lines({{x, 4}, {x - 3, 10}});
        return;
    case Preset::Clamp:
        lines({{-4, 14.5}, {4, 14.5}});
        return lines({{0, 2}, {0, 4}, {4, 5.5}, {-4, 8}, {4, 10.5}, {0, 12.5}, {0, 14.5}});
    case Preset::Fixed:
        lines({{-6, 10}, {6, 10}});
        lines({{-4, 10}, {0, 2}, {4, 10}});
        for (const double x : {-4, 0, 4})
            lines({{x, 10}, {x - 2.5, 14}});
        return;
    case Preset::Roller:
        lines({{-6, 10.5}, {6, 10.5}});
        return painter.drawEllipse(QPointF(0, 6), 4, 4);
    case Preset::Symmetry:
        lines({{-2, 2}, {-2, 10}});
        return lines({{2, 2}, {2, 10}});
    case Preset::Displacement:
        lines({{0, 2}, {0, 9}});
        return painter.drawPolygon(QPolygonF({{-3.5, 9}, {3.5, 9}, {0, 14.5}}));
    case Preset::Pressure:
        lines({{-4, 14}, {4, 14}, {0, 14}, {0, 2.5}});
        return lines({{-3, 7}, {0, 2.5}, {3, 7}});
    }
}

} // namespace

Preset presetOf(const Condition& condition, const Case& plate) {
    constexpr std::array others{Preset::Temperature, Preset::HeatFlux, Preset::Fixed,    Preset::Displacement,
                                Preset::Roller,      Preset::Symmetry, Preset::Pressure, Preset::Faces,
                                Preset::Contact,     Preset::Clamp};
    if (condition.kind != Condition::Kind::Convection)
        return others.at(static_cast<std::size_t>(condition.kind) - 1);
    try {
        constexpr double noticeable = 20; // K
        return std::ranges::max(condition.temperature.samples(condition.duration)) >
                       plate.heat.initialTemperature + noticeable
                   ? Preset::Heating
                   : Preset::Cooling;
    } catch (const RunError&) {
        return Preset::Heating; // The list of problems names the bad expression.
    }
}

ConditionLook lookOf(Preset preset) {
    return ConditionLooks::of(preset);
}

QIcon iconOf(Preset preset) {
    return drawnIcon([preset](QPainter& painter) {
        painter.setPen(QPen(lookOf(preset).colour, 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.setTransform(QTransform(0.95, 0, 0, -0.95, 8, 14.8), true);
        painter.drawLine(-7, 0, 7, 0);
        drawSymbol(painter, preset);
    });
}

void paintCondition(const Sheet& sheet, Preset preset, const Outline& outline, const std::vector<int>& curves,
                    double shift) {
    constexpr double spacing = 42;
    QPainter& painter = sheet.painter;
    const QColor colour = lookOf(preset).colour;
    const bool isThermal = preset <= Preset::Faces;
    QList<QPointF> feet; // A short edge gets a symbol unless there is one nearby.
    for (const int c : curves) {
        const Curve& curve = outline.curves[c];
        const QPolygonF line = sheet.view.trace(curve);
        sheet.stroke(line, colour, 3,
                     isThermal                    ? Qt::SolidLine
                     : preset == Preset::Symmetry ? Qt::DashDotLine
                                                  : Qt::DashLine);
        double length = 0;
        for (qsizetype i = 1; i < line.size(); ++i)
            length += QLineF(line[i - 1], line[i]).length();
        const QPointF middle = sheet.view.pixel(curve.at(0.5));
        const auto isNear = [&](QPointF foot) { return QLineF(foot, middle).length() < spacing; };
        const double count = length > spacing ? std::min(std::round(length / spacing), 500.0)
                             : std::none_of(feet.begin(), feet.end(), isNear) ? 1
                                                                              : 0;
        painter.setPen(QPen(colour, 1.3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        for (int i = 0; i < count; ++i) {
            const Point place = curve.at((i + 0.3 + shift) / count);
            const QPointF out = onScreen(curve.normal(place));
            const QPointF foot = feet.emplace_back(sheet.view.pixel(place));
            painter.save();
            painter.setTransform(QTransform(out.y(), -out.x(), out.x(), out.y(), foot.x(), foot.y()).scale(1.25, 1.25),
                                 true);
            drawSymbol(painter, preset);
            painter.restore();
        }
    }
}

void paintConditions(const Sheet& sheet, const Case& plate, const Outline& outline) {
    paintRegions(sheet, outline);
    if (plate.band)
        paintBand(sheet, plate, outline);
    if (plate.gate && plate.throttlingPath)
        paintCondition(sheet, Preset::Heating, outline, curvesIn(plate.throttlingPath->bore, plate, outline));
    for (const bool thermal : {true, false})
        for (const auto& [id, condition] : plate.conditions)
            if (condition.isThermal() == thermal)
                paintCondition(sheet, presetOf(condition, plate), outline, curvesUnder(condition, plate, outline),
                               thermal ? 0 : 0.5);
}

void paintThrottlingPath(const Sheet& sheet, const SweptArea& area) {
    QColor wash = pathColour;
    wash.setAlpha(35);
    sheet.painter.setPen(QPen(pathColour, 1.3, Qt::DashLine));
    sheet.painter.setBrush(wash);
    sheet.painter.drawPolygon(sheet.view.trace(area.polyline()));
    sheet.painter.setBrush(Qt::NoBrush);
    if (area.from == area.to)
        return;
    sheet.stroke({sheet.view.pixel(area.from), sheet.view.pixel(area.to)}, pathColour, 1.3);
    sheet.arrowhead(sheet.view.pixel(area.to), onScreen(unit(area.to - area.from)), pathColour, 10);
}

} // namespace platecrack
