"""Two measured concrete beams. Their envelopes are public data beside the project, drawn where they are found."""
import os
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from tests.support.program import ROOT, Array, Results, table
from tests.verification.bench import Bench, Check, Report, draw_damage, near, within
from tests.verification.sharp_crack import notched_beam_curve
from tests.verification.slanted_crack import off_centre_curve

MEASURED = Path(os.environ.get("PLATECRACK_SAMPLES", ROOT / "../shared/samples")).parent / "measured"


def deflection_curve(results: Results) -> tuple[Array, Array]:
    return np.r_[0, 0.8 * results.history["time_s"]], np.r_[0, -100 * results.history["reaction_ram_y_N_mm"]]


def mouth_curve(results: Results) -> tuple[Array, Array]:
    mouth = []
    for time in results.history["time_s"]:
        frame = results.frame_near(time)
        left, right = (np.hypot(frame.points[:, 0] - x, frame.points[:, 1]).argmin() for x in (-51, -49))
        mouth.append(frame.point_data["displacement"][right, 0] - frame.point_data["displacement"][left, 0])
    return np.r_[0, mouth], np.r_[0, -50 * results.history["reaction_ram_y_N_mm"]]


def gap_percent(curve: tuple[Array, Array], sharp: tuple[Array, Array]) -> float:
    travel = np.linspace(0, min(curve[0].max(), sharp[0].max()), 400)
    return float(100 * np.abs(np.interp(travel, *curve) - np.interp(travel, *sharp)).max() / sharp[1].max())


def envelopes() -> list[tuple[Array, Array, Array]]:
    """For each beam: the travel in mm, and the least and greatest force in N."""
    travel = np.linspace(0, 0.8, 401)
    limits = (-np.loadtxt(MEASURED / f"notched_beam_{side}.csv", delimiter=",", skiprows=1)
              for side in ("lower", "upper"))
    lower, upper = (1e3 * np.interp(travel, *rows[rows[:, 0].argsort()].T, right=np.nan) for rows in limits)
    mouth, least, greatest = np.loadtxt(MEASURED / "off_centre_beam.csv", delimiter=",", skiprows=1)[::50].T
    return [(travel, lower, upper), (mouth, least, greatest)]


def compare(axes: Axes, name: str, curve: tuple[Array, Array], envelope: tuple[Array, Array, Array],
            places: tuple[float, ...]) -> list[tuple[str, ...]]:
    travel, least, greatest = envelope
    axes.fill_between(travel, least, greatest, color="lightgrey", label="Measured", zorder=0)
    return [(name, f"{place:g}", f"{np.interp(place, *curve):.0f}",
             f"{np.interp(place, travel, least):.0f} to {np.interp(place, travel, greatest):.0f}") for place in places]


def beams(bench: Bench) -> Report:
    figure = Figure(figsize=(11, 5), layout="constrained")
    panels = figure.subplots(2, 2, height_ratios=(5, 3)).T
    checks, rows, ends = [], [], []
    for (plot, picture), envelope, (name, case, length, curve_of, peaks, label,
                                    places) in zip(panels,
                                                   envelopes() if MEASURED.is_dir() else (None, None),
                                                   (("Notched beam", "notched_beam", 2.5, deflection_curve,
                                                     (1240, 1568), "Deflection (mm)", (0.2, 0.3, 0.5)),
                                                    ("Off-centre beam", "off_centre_beam", 2, mouth_curve,
                                                     (4894, 5405), "Opening of the notch (mm)", (0.05, 0.1)))):
        runs = [bench.run(f"verification/{case}", [f"fracture.length_scale_mm={factor * length}"]) for factor in (1, 2)]
        fine, coarse = map(curve_of, runs)
        plot.plot(*fine, label=f"ℓ = {length:g} mm")
        plot.plot(*coarse, "--", label=f"ℓ = {2 * length:g} mm")
        path = runs[0].summary["cracks"][0]["path_mm"]
        sharp = notched_beam_curve() if case == "notched_beam" else off_centre_curve(path[-1])
        plot.plot(*sharp, ":", color="black", label="A sharp crack, same law")
        if envelope:
            rows += compare(plot, name, fine, envelope, places)
        plot.set(title=name, xlabel=label, ylabel="Force (N)", xlim=(0, fine[0].max()), ylim=0)
        plot.legend()
        draw_damage(picture, runs[0], "Damage at the end")
        ends.append(path)
        checks += [
            Check(f"{name}: peak", f"{fine[1].max():.0f} N", f"{peaks[0]} to {peaks[1]} N",
                  peaks[0] <= fine[1].max() <= peaks[1]),
            near(f"{name}: peak with 2ℓ", coarse[1].max(), fine[1].max(), 3, "N"),
            *(within(f"{name}{words}: greatest gap to the sharp crack's curve, of its peak", gap_percent(curve, sharp),
                     0, 5, "%") for words, curve in (("", fine), (" with 2ℓ", coarse))),
            within(f"{name}: cracks", len(runs[0].summary["cracks"]), 1, 1)
        ]
    (start_x, start_y), (end_x, end_y) = ends[1][0], ends[1][-1]
    checks.append(
        Check("Off-centre beam: the crack's way", f"({start_x:.0f}, {start_y:.0f}) to ({end_x:.0f}, {end_y:.0f}) mm",
              "from the notch (−50, 20) toward the load (0, 80)",
              np.hypot(start_x + 50, start_y - 20) < 3 and -40 < end_x < 0 and end_y > 60))
    text = (table(("Beam", "Travel (mm)", "PlateCrack (N)", "Measured (N)"), rows) if rows else
            "The measured envelopes are not drawn, because their files were not found.")
    return Report(checks, text, {"beams": figure})
