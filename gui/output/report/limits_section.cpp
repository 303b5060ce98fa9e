#include "gui/output/report/limits_section.h"

#include "gui/common/widgets/labels.h"

#include <QCoreApplication>

namespace platecrack {
namespace {

class LimitsSection {
    Q_DECLARE_TR_FUNCTIONS(LimitsSection)

public:
    LimitsSection(ReportText& report, const ViewedRun& run) : report_(report), run_(run) {}

    void add() {
        report_.addHeading(tr("The model and its limits"));
        report_.addParagraph(tr("Heat flow, stress, crushing and phase-field cracking are solved together by finite "
                                "elements, after Fiore and Piccolroaz (arXiv 2411.12346)."));
        const Case& plate = run_.plate;
        QStringList limits{tr("The plate is two-dimensional: nothing varies through its thickness.")};
        limits << limitsOfCracking();
        const auto has = [&](Condition::Kind kind) {
            return std::ranges::any_of(plate.conditions, [&](const auto& entry) { return entry.second.kind == kind; });
        };
        if (!has(Condition::Kind::Faces))
            limits << tr("The faces of the plate lose no heat.");
        if (!plate.heat.crackConductance)
            limits << tr("Cracks conduct heat like sound material.");
        if (has(Condition::Kind::Fixed))
            limits << tr("A fixed edge is rigid and can pull. The stress at its ends is overstated.");
        if (has(Condition::Kind::Contact) || has(Condition::Kind::Clamp))
            limits << tr("Contacts and clamps have no friction.");
        if (plate.band)
            limits << tr("The band has no friction, stores no heat, and is as warm as the edge under it.");
        if (!plate.regions.empty())
            limits << tr("Regions are bonded to the plate, and share its length scale.");
        if (run_.shape()->placements.size() > 1)
            limits << tr("A symmetry line forces a symmetric pattern, which a real plate need not have.");
        report_.addList(limits);
        report_.addParagraph(tr("Made by PlateCrack %1 from the run \"%2\", which was computed by %3.")
                                 .arg(PLATECRACK_VERSION, run_.name(), QString::fromStdString(run_.summary.program)));
    }

private:
    QStringList limitsOfCracking() const {
        const FractureSettings& fracture = run_.plate.fracture;
        if (!run_.plate.cracks())
            return {tr("Cracking was not computed in this run.")};
        QStringList limits{
            fracture.isCohesive()
                ? tr("Cracks follow Wu's cohesive model, in which ℓ is only a resolution. They hold only as far as the "
                     "tensile strength, the fracture energy and the other tables match measurements.")
                : tr("The length scale ℓ sets the tensile strength. Times of cracking hold only as far as that "
                     "strength "
                     "and the material's tables match measurements.")};
        if (fracture.isCohesive())
            limits << tr("On a mesh, a crack can cost up to a fifth more energy than it should. If one stops just "
                         "short of the path, try a fracture energy that is a fifth lower.");
        if (fracture.isCohesive() && !fracture.hasScatter())
            limits << tr("The material has no scatter, so where places are alike, the mesh decides which one cracks.");
        return limits
               << tr("A closed crack has no friction. Trust the first cracks of a squeezed plate more than its last "
                     "picture.")
               << tr("There is no inertia: a running crack has a path, but no speed.");
    }

    ReportText& report_;
    const ViewedRun& run_;
};

} // namespace

void addLimitsSection(ReportText& report, const ViewedRun& run) {
    LimitsSection(report, run).add();
}

} // namespace platecrack
