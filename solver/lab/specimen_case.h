// A bent bar, a notched beam or a block for wedge splitting as a case for the engine, with a cohesive crack.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

/// A material at one temperature.
struct CrackLaw {
    double young = 0; ///< MPa
    double poisson = 0;
    double strength = 0;  ///< MPa
    double toughness = 0; ///< N/mm
    Softening softening = Softening::Cornelissen;

    /// ℓch = E Gf / ft², in mm.
    double irwinLength() const { return young * toughness / square(strength); }
    bool operator==(const CrackLaw&) const = default;
};

/// Throws InputError if the material lacks Young's modulus or the fracture energy. The strength may be zero.
CrackLaw crackLawOf(const Case& plate, double temperature);

/// The height that the crack has to cross, in mm.
double ligamentOf(const TestSetup& setup);
/// The force on the machine in N, for a nominal stress of 1 MPa where the crack starts.
double forcePerStress(const TestSetup& setup);
/// The force on the machine over that on the specimen.
double leverageOf(const TestSetup& setup);
/// The specimen's own travel over that in the curve.
double gearingOf(const TestSetup& setup);
/// With a smaller ℓch the triangles would have to be too many.
double leastIrwinLength(const TestSetup& setup);

/// Throws InputError if the sizes do not fit together.
void checkSpecimen(const TestSetup& setup);

/// Its condition "ram" moves by `travels` in mm, against the number of the step. The crack runs along x = 0, and the
/// bottom is at y = 0. The factor is on the triangles that the ligament starts with. Throws InputError.
Case specimenCase(const TestSetup& setup, const CrackLaw& law, const Table& travels, double meshFactor = 1);

} // namespace platecrack
