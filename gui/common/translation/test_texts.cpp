#include "gui/common/translation/test_texts.h"

#include "gui/common/translation/numbers.h"
#include "gui/common/translation/shown_texts.h"
#include "solver/exchange/tables/table_import.h"
#include "solver/lab/specimen_case.h"
#include "solver/lab/strengths.h"

namespace platecrack {

QString TestTexts::name(LabTest test) {
    return QStringList{tr("Compression"),
                       tr("Tension"),
                       tr("Relaxation under compression"),
                       tr("Restrained heating"),
                       tr("Biaxial compression"),
                       tr("Shear"),
                       tr("Creep under compression"),
                       tr("Bending (modulus of rupture)"),
                       tr("Notched beam"),
                       tr("Wedge splitting")}[static_cast<int>(test)];
}

std::vector<MaterialField> TestTexts::settings() {
    const QString mm = tr("mm");
    return {
        {{"test", "temperature_C"},
         tr("Temperature"),
         tr("°C"),
         tr("The specimen is heated freely to this, and then loaded.")},
        {{"test", "strain_percent"},
         tr("Up to a strain of"),
         tr("%"),
         tr("The loading ends here. With 0 it goes on until the bar has broken, or has flowed by 1 %.")},
        {{"test", "rate_per_s"},
         tr("Strain rate"),
         tr("1/s"),
         tr("The speed of the press over the length of the specimen.")},
        {{"test", "gauge_mm"},
         tr("Gauge length"),
         mm,
         tr("The length over which the strain is measured. It holds one crack, whose opening adds to it.")},
        {{"test", "stress_MPa"},
         tr("Stress"),
         tr("MPa"),
         tr("The pressure on the ends of the bar. It goes on at once.")},
        {{"test", "hold_s"}, tr("Then hold for"), tr("s"), tr("The length or the stress stays fixed for this long.")},
        {{"test", "end_C"},
         tr("Heat up to"),
         tr("°C"),
         tr("The bar is held at its length and heated from the stress-free temperature.")},
        {{"test", "heating_K_min"},
         tr("Heating rate"),
         tr("K/min"),
         tr("Slower heating leaves more time for the stress to relax.")},
        {{"test", "span_mm"}, tr("Span"), mm, tr("Between the two supports. The load acts in the middle.")},
        {{"test", "inner_span_mm"},
         tr("Inner span"),
         mm,
         tr("Between the two loads of four-point bending. With 0 there is one load.")},
        {{"test", "width_mm"}, tr("Width"), mm, tr("Across the notch, from side to side of the block.")},
        {{"test", "height_mm"}, tr("Height"), mm, tr("In the direction in which the crack runs, with the notch.")},
        {{"test", "thickness_mm"},
         tr("Thickness"),
         mm,
         tr("Where the crack runs, so without any notches in the sides.")},
        {{"test", "notch_depth_mm"},
         tr("Notch depth"),
         mm,
         tr("From the face of the specimen to the tip of the notch.")},
        {{"test", "notch_width_mm"}, tr("Notch width"), mm, tr("That of the saw's cut.")},
        {{"test", "groove_width_mm"},
         tr("Groove width"),
         mm,
         tr("Of the groove that takes the wedge and its rollers.")},
        {{"test", "groove_depth_mm"}, tr("Groove depth"), mm, tr("From the top of the block.")},
        {{"test", "load_depth_mm"},
         tr("Load depth"),
         mm,
         tr("How far below the top the splitting force acts. The opening is measured there too.")},
        {{"test", "wedge_angle_deg"},
         tr("Wedge angle"),
         tr("°"),
         tr("The whole angle of the wedge. It is needed if the force or the travel is the machine's vertical one.")}};
}

QStringList TestTexts::directions(const WedgeDirection& direction) {
    return direction.isVertical == &TestSetup::verticalForce
               ? QStringList{tr("Horizontal splitting force"), tr("Vertical force on the wedge")}
               : QStringList{tr("Horizontal opening"), tr("Vertical travel of the wedge")};
}

std::array<QString, 2> TestTexts::axes(const TestSetup& setup) {
    if (setup.kind == LabTest::WedgeSplitting)
        return {setup.hasVerticalTravel() ? tr("Vertical travel, mm") : tr("Opening, mm"),
                setup.hasVerticalForce() ? tr("Vertical force, N") : tr("Splitting force, N")};
    if (cracksSpecimen(setup.kind))
        return {setup.measuresMouth ? tr("Opening, mm") : tr("Deflection, mm"), tr("Force, N")};
    const QuantityInfo& argument = infoOf(axesOf(setup.kind)[0]);
    return {shownText(argument.name + ", " + argument.units.front().symbol),
            setup.kind == LabTest::Creep                                     ? tr("Creep strain, %")
            : setup.kind == LabTest::Tension || setup.kind == LabTest::Shear ? tr("Tensile stress, MPa")
                                                                             : tr("Compressive stress, MPa")};
}

QString TestTexts::summary(const Case& plate, const TestSetup& setup, const VirtualCurve& curve) {
    const QString unit = QString::fromStdString(infoOf(axesOf(setup.kind)[0]).units.front().symbol);
    const auto at = [&](const QString& text, Point point) {
        return text.arg(shownNumber(point.y), shownNumber(point.x, 3), unit);
    };
    const bool isCohesive = plate.cracks() && plate.fracture.traits().usesStrength;
    const Point last = curve.points.back();
    QStringList lines;
    if (curve.firstYield)
        lines << at(tr("Yields at %1 MPa, at %2 %3."), *curve.firstYield);
    if (setup.kind == LabTest::Relaxation)
        lines << tr("Starts at %1 MPa.").arg(shownNumber(curve.points.front().y));
    else if (curve.peak != last)
        lines << at(tr("Peak of %1 MPa at %2 %3."), curve.peak);
    if (curve.workToBreak)
        lines << tr("One crack opens within the %1 mm of the gauge. It carries nothing once it is %2 mm wide, and has "
                    "then taken %3 J/m²: the area under the curve, times the gauge length.")
                     .arg(shownNumber(setup.gauge), shownNumber(curve.finalOpening, 2),
                          shownNumber(*curve.workToBreak, 3));
    else if (setup.kind == LabTest::Creep)
        lines << at(tr("Has crept by %1 % at %2 %3."), last);
    else
        lines << at(tr("Ends with %1 MPa at %2 %3."), last);
    if (setup.kind == LabTest::Creep && plate.flows() && last.y == 0 && last.x > 0)
        lines << tr("This flow law does not creep below the yield stress, which is %1 MPa here.")
                     .arg(shownNumber(
                         yieldStrength(plate.material(), StrengthTest::Compression, {setup.temperature}).value_or(0)));
    if (setup.kind == LabTest::Shear && isCohesive)
        lines << tr("Shear is tension across compression, so it starts a crack at the tensile strength.");
    if (curve.snapsBack)
        lines << tr("The curve turns back, so a real bar of this length snaps at the peak.");
    if (setup.kind == LabTest::Tension && plate.cracks() && !isCohesive)
        lines << tr(
            "The rate has no effect, since the material flows only under pressure. A real bar breaks at the peak.");
    if (!plate.flows())
        lines << tr("Plasticity is off in this case.");
    if (!plate.cracks())
        lines << tr("Fracture is off in this case.");
    return lines.join('\n');
}

QString TestTexts::summary(const TestSetup& setup, const std::vector<Point>& curve) {
    const Point peak = std::ranges::max(curve, {}, &Point::y);
    return (setup.kind == LabTest::Bending ? tr("Peak of %1 N at %2 mm: a modulus of rupture of %3 MPa.")
                                           : tr("Peak of %1 N at %2 mm: a nominal stress of %3 MPa at the notch."))
        .arg(shownNumber(peak.y), shownNumber(peak.x, 3), shownNumber(peak.y / forcePerStress(setup), 3));
}

} // namespace platecrack
