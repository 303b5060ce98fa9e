"""What `platecrack calibrate` finds from curves and strengths whose material is known, and from measured ones."""
import json
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from tests.support.program import PROGRAM, ROOT, Array, table
from tests.verification.beams import MEASURED, deflection_curve, envelopes
from tests.verification.bench import Bench, Check, Report, near, within
from tests.verification.sharp_crack import notched_beam_curve

Fit = dict[str, Any]


def setup(test: str, **sizes: float) -> list[str]:
    return ["--test", test, *(word for key, size in sizes.items() for word in ("--with", f"{key}_mm={size}"))]


BEAM = setup("notched_beam", span=450, height=100, thickness=100, notch_depth=50, notch_width=5)
# The name, the strength, the fracture energy and the other changes of the notched beam.
MADE = (("As shipped", 2.4, 113, []), ("ℓ = 1.5 mm", 2.4, 113, ["fracture.length_scale_mm=1.5"]),
        ("Starting mesh × 0.7", 2.4, 113, ["mesh.size_factor=0.7"]),
        ("Brittle", 5, 80, []),
        ("Linear softening", 3, 150, ["fracture.softening=linear"]))


def calibrating(bench: Bench, options: Sequence[str]) -> list[str]:
    return [str(PROGRAM), "calibrate", str(ROOT / "cases/verification/notched_beam.toml"), *options, "--json", "--out",
            str(bench.folder() / "case.toml")]


def calibrated(bench: Bench, options: Sequence[str]) -> dict[str, Any]:
    return json.loads(subprocess.run(calibrating(bench, options), check=True, capture_output=True).stdout)


def curve_file(bench: Bench, travel: Array, force: Array, noise: float = 0) -> Path:
    path = bench.folder() / "curve.csv"
    scatter = 1 + noise * np.random.default_rng(1).standard_normal(len(force))
    np.savetxt(path, np.c_[travel, force * scatter], delimiter=",", header="Deflection (mm),Force (N)", comments="")
    return path


def fitted(bench: Bench, path: Path, test: Sequence[str]) -> Fit:
    """With the better softening."""
    fit, = calibrated(bench, [str(path), *test])["fits"].values()
    return fit[fit["softening"]] | {"softening": fit["softening"]}


def row_of(name: str, fit: Fit) -> tuple[str, ...]:
    return (name, "{:.2f} ± {:.2f}".format(*fit["strength_MPa"]),
            "{:.0f} ± {:.0f}".format(*fit["fracture_energy_J_m2"]),
            f"{fit['young_modulus_GPa'][0]:.1f}", fit["softening"], f"{100 * fit['misfit']:.1f}")


def fit_to_made(bench: Bench, strength: float, energy: float, changes: Sequence[str]) -> Fit:
    run = bench.run("verification/notched_beam", [f"materials.concrete.tensile_strength_MPa={strength}",
                                                  f"materials.concrete.fracture_energy_J_m2={energy}", *changes])
    return fitted(bench, curve_file(bench, *deflection_curve(run), noise=0.02), BEAM)


def recovered(bench: Bench) -> list[Check]:
    checks = []
    for name, strength, energy, changes in MADE:
        fit = fit_to_made(bench, strength, energy, changes)
        softening = "linear" if "fracture.softening=linear" in changes else "cornelissen"
        checks += [near(f"{name}: strength", fit["strength_MPa"][0], strength, 5, "MPa"),
                   near(f"{name}: fracture energy", fit["fracture_energy_J_m2"][0], energy, 5, "J/m²"),
                   Check(f"{name}: softening", fit["softening"], softening, fit["softening"] == softening)]
    return checks


def bent(bench: Bench) -> str:
    """The notched beam's concrete, without the notch."""
    modulus = 1.5 * notched_beam_curve(0, 0.2)[1].max() * 450 / 100**3
    path = bench.folder() / "bending.csv"
    path.write_text(f"T (°C),MOR (MPa),Height (mm),Span (mm)\n20,{modulus},100,450\n")
    found = calibrated(bench, [str(path)])["tensile_strength_MPa"][0][1]
    return (f"Without its notch, the beam with a sharp crack has a modulus of rupture of {modulus:.2f} MPa. "
            f"PlateCrack derives a tensile strength of {found:.2f} MPa from that, and the true value is 2.4 MPa.")


def against_envelope(bench: Bench, axes: Axes) -> tuple[Check, Fit]:
    travel, least, greatest = envelopes()[0]
    known = np.isfinite(least + greatest)
    fit = fitted(bench, curve_file(bench, travel[known], (least + greatest)[known] / 2), BEAM)
    curve = np.array(fit["mm_N"]).T
    force = np.interp(travel, *curve)
    judged = (travel >= curve[0, curve[1].argmax()]) & (travel <= 0.5)
    axes.fill_between(travel, least, greatest, color="lightgrey", label="Measured")
    axes.plot(*curve, label="Fit")
    axes.set(title="Notched beam", xlabel="Deflection (mm)", ylabel="Force (N)", xlim=(0, 0.7), ylim=0)
    margin = np.minimum(force - least, greatest - force)[judged].min()
    return within("Measured beam: least margin inside the envelope, from the peak to 0.5 mm", margin, 0, 200, "N"), fit


def wedge_rows(bench: Bench, axes: Axes) -> list[tuple[str, ...]]:
    path = MEASURED / "lausanne_wedge_splitting.csv"
    axes.plot(*np.loadtxt(path, delimiter=",", skiprows=1).T, "o", color="grey", markersize=4, label="Measured")
    rows = []
    for tip, style in ((85, "--"), (115, "-")):
        fit = fitted(bench, path, setup("wedge_splitting", width=200, height=200, thickness=97, notch_depth=tip,
                                        groove_width=30, groove_depth=30, load_depth=15))
        axes.plot(*np.array(fit["mm_N"]).T, style, label=f"Fit, notch to {tip} mm")
        rows.append(row_of(f"Measured wedge splitting, notch to {tip} mm below the top", fit))
    axes.set(title="Wedge splitting", xlabel="Opening (mm)", ylabel="Splitting force (N)", xlim=(0, 1.05), ylim=0)
    return rows


def calibration(bench: Bench) -> Report:
    checks = recovered(bench)
    rows = [row_of("Brittle, with 5 MPa and 80 J/m², made on a starting mesh as coarse as the notch is wide",
                   fit_to_made(bench, 5, 80, ["mesh.size_factor=1.3"])),
            row_of("A sharp crack with 2.4 MPa, 113 J/m² and 20 GPa",
                   fitted(bench, curve_file(bench, *notched_beam_curve()), BEAM))]
    figures = {}
    if MEASURED.is_dir():
        figure = figures["calibration"] = Figure(figsize=(11, 3.6), layout="constrained")
        beam, wedge = figure.subplots(1, 2)
        check, fit = against_envelope(bench, beam)
        checks.append(check)
        rows += [row_of("The middle of the measured beam's envelope", fit), *wedge_rows(bench, wedge)]
        for axes in (beam, wedge):
            axes.legend()
    header = ("Curve", "Strength (MPa)", "Fracture energy (J/m²)", "Stiffness (GPa)", "Softening", "Misfit (% of peak)")
    return Report(checks, f"{table(header, rows)}\n\n{bent(bench)}", figures)
