#include "gui/output/picture/field_catalogue.h"

#include <QCoreApplication>
#include <QLocale>

namespace platecrack {
namespace {

class FieldCatalogue {
    Q_DECLARE_TR_FUNCTIONS(FieldCatalogue)

public:
    static FieldInfo plate() {
        return {plateView,
                tr("Plate and cracks"),
                tr("°C"),
                tr("The plate in its mounting. It glows where it is hot, and a crack is drawn the wider, the more it "
                   "gapes."),
                glow,
                {0, 1600},
                true};
    }

    static FieldInfo photograph() {
        return {photoView, tr("Cracks on the photograph"),
                {},        tr("The computed cracks, over a photograph of a used plate."),
                glow,      {0, 1600},
                true};
    }

    static std::vector<FieldInfo> all() {
        const QString mpa = tr("MPa");
        // A few points at the fixtures flow ten times as much as the zones that matter.
        const ColourMap stretched{viridis.stops, 0.5};
        return {
            {"damage", tr("Damage"), {}, tr("0 is sound material and 1 is an open crack."), inferno, {0, 1}, true},
            {"plastic_strain",
             tr("Plastic strain"),
             {},
             tr("The permanent strain from crushing, added up over time."),
             stretched,
             {0, 0.001}},
            {"temperature",
             tr("Temperature"),
             tr("°C"),
             tr("The mean through the thickness of the plate."),
             plasma,
             {0, 100}},
            {faceTemperature,
             tr("Temperature of the sliding face"),
             tr("°C"),
             tr("That of the surface which the steel wets."),
             plasma,
             {0, 100}},
            {"crack_load",
             tr("Crack load"),
             {},
             tr("The greatest tension as a share of the tensile strength; in the paper's model, the strain as a share "
                "of the breaking strain. At 1 the material starts to break."),
             inferno,
             {0, 1},
             true},
            {"opening",
             tr("Crack opening"),
             tr("mm"),
             tr("How wide the crack at that place stands open at this moment."),
             {inferno.stops, 0.5},
             {0, 0.001}},
            {"spalled",
             tr("Spalled"),
             {},
             tr("1 where a chip has come loose from the bore, and 0 where the plate is still there."),
             inferno,
             {0, 1},
             true},
            {"crazed_depth",
             tr("Depth of crazing"),
             tr("mm"),
             tr("How deep a face has crushed while it was hot, and has cracked finely as it cooled."),
             inferno,
             {0, 1}},
            {"max_principal_stress", tr("Greatest principal stress"), mpa, tr("Tension, which cracks, is positive.")},
            {"pressure", tr("Pressure"), mpa, tr("The mean squeeze from all sides.")},
            {"stress_xx", tr("Stress xx"), mpa, tr("The normal stress along x. Tension is positive.")},
            {"stress_yy", tr("Stress yy"), mpa, tr("The normal stress along y. Tension is positive.")},
            {"stress_xy", tr("Stress xy"), mpa, tr("The shear stress.")},
            {"displacement_x", tr("Displacement x"), tr("mm"), tr("The movement along x."), viridis, {0, 0.001}},
            {"displacement_y", tr("Displacement y"), tr("mm"), tr("The movement along y."), viridis, {0, 0.001}}};
    }

    static std::vector<FieldInfo> ofTheSolid() {
        const auto stress = [](const char* id, const QString& name, const QString& where) {
            return FieldInfo{id, name, tr("MPa"),
                             tr("Of the thick plate without cracks or crushing, which takes a moment to solve.") + ' ' +
                                 where};
        };
        const QString onTheFace = tr("It is shown on the sliding face.");
        return {stress("solid_max_principal_stress", tr("Solid: greatest principal stress"), onTheFace),
                stress("solid_stress_xx", tr("Solid: stress xx"), onTheFace),
                stress("solid_stress_yy", tr("Solid: stress yy"), onTheFace),
                stress("solid_stress_zz", tr("Solid: stress across the thickness"),
                       tr("The greatest value at any depth is shown. Tension here chips the edge of the bore.")),
                {"warp",
                 tr("Solid: warp of the face"),
                 tr("mm"),
                 tr("How far the sliding face of the plate without cracks stands out of flat, toward the other plate."),
                 viridis,
                 {0, 0.001}}};
    }
};

} // namespace

QString FieldInfo::title() const {
    return unit.isEmpty() ? name : FieldCatalogue::tr("%1 (%2)").arg(name, unit);
}

std::vector<FieldInfo> knownFields() {
    return FieldCatalogue::all();
}

std::vector<FieldInfo> fieldsOfTheSolid() {
    return FieldCatalogue::ofTheSolid();
}

FieldInfo infoOfField(const std::string& id) {
    if (id == plateView || id == photoView)
        return id == plateView ? FieldCatalogue::plate() : FieldCatalogue::photograph();
    for (const std::vector<FieldInfo>& group : {knownFields(), fieldsOfTheSolid()})
        for (const FieldInfo& info : group)
            if (info.id == id)
                return info;
    const QString words = QString::fromStdString(id).replace('_', ' ');
    return {id, words.left(1).toUpper() + words.mid(1)};
}

QString legibleNumber(double value, int digits) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::OmitLeadingZeroInExponent);
    const bool isPlain = value == 0 || (std::abs(value) > 0.99e-4 && std::abs(value) < 1e9);
    return locale.toString(QString::number(value, 'g', digits).toDouble() + 0.0, isPlain ? 'f' : 'e',
                           QLocale::FloatingPointShortest);
}

QString legiblePlace(Point place) {
    const double steps = norm(place) < 10 ? 1000 : 10;
    return FieldCatalogue::tr("%1; %2").arg(legibleNumber(std::round(place.x * steps) / steps, 7),
                                            legibleNumber(std::round(place.y * steps) / steps, 7));
}

double roundAbove(double value) {
    const double power = std::pow(10, std::floor(std::log10(value)));
    for (const double factor : {1, 2, 5})
        if (factor * power >= value)
            return factor * power;
    return 10 * power;
}

} // namespace platecrack
