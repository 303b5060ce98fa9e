"""The published benchmarks."""
import tomllib

import numpy as np
from matplotlib.figure import Figure

from tests.support.program import Array, Results, table
from tests.verification.bench import Bench, Check, Report, draw_damage, near, within


def linear(bench: Bench) -> Report:
    t3, t4, le1, ring = (bench.run(f"verification/{name}")
                         for name in ("nafems_t3", "nafems_t4", "nafems_le1", "free_ring"))
    return Report([
        near("NAFEMS T3, temperature", t3.probe("temperature", 80, 1, 32), 36.6, 0.5, "°C"),
        near("NAFEMS T4, temperature", t4.probe("temperature", 600, 200, 1), 18.25, 0.5, "°C"),
        near("NAFEMS LE1, stress", le1.probe("stress_yy", 2000, 0, 1), 92.7, 2, "MPa"),
        near("Free ring, hoop stress at the bore", ring.probe("stress_yy", 50, 0, 1), -61.1986, 1, "MPa"),
        near("Free ring, hoop stress outside", ring.probe("stress_yy", 100, 0, 1), 38.8014, 1, "MPa"),
    ])


def force_curve(results: Results, axis: str) -> tuple[Array, Array]:
    """The grip's travel in µm, and its force in N for each mm of thickness."""
    rows = np.array(tomllib.loads((results.folder / "case.toml").read_text())["conditions"]["grip"][f"{axis}_mm"])
    return 1e3 * np.interp(results.history["time_s"], *rows.T), results.history[f"reaction_grip_{axis}_N_mm"]


def miehe(bench: Bench) -> Report:
    tension, shear = bench.run("verification/miehe_tension"), bench.run("verification/miehe_shear")
    figure = Figure(figsize=(11, 2.9), layout="constrained")
    panels = figure.subplots(1, 4, width_ratios=(3, 2, 3, 2))
    for (curve, picture), results, axis, name, peak in ((panels[:2], tension, "y", "Tension", 701),
                                                        (panels[2:], shear, "x", "Shear", 531)):
        curve.plot(*force_curve(results, axis), label="PlateCrack")
        curve.axhline(peak, color="grey", linestyle="--", label="Published peak")
        curve.set(title=name, xlabel="Travel (µm)", ylabel="Force (N/mm)", xlim=0, ylim=0)
        draw_damage(picture, results, "Damage at the end")
    panels[2].legend(loc="lower right")
    travel, force = force_curve(tension, "y")
    curves = {
        size: force_curve(bench.run("verification/miehe_tension", [f"mesh.zones.tip.size_mm={0.015 / size}"]), "y")
        for size in (2, 3, 6)
    } | {
        12: (travel, force)
    }
    meshes = table(("Triangles at the slit's tip", "Tension: peak force (N/mm)", "Travel at the peak (µm)"),
                   [(f"ℓ/{size}", f"{f.max():.0f}", f"{u[f.argmax()]:.2f}") for size, (u, f) in curves.items()])
    x, y = shear.summary["cracks"][0]["path_mm"][-1]
    return Report([
        near("Tension, peak force", force.max(), 701, 5, "N/mm"),
        near("Tension, travel at the peak", travel[force.argmax()], 5.55, 5, "µm"),
        near("Shear, peak force",
             force_curve(shear, "x")[1].max(), 531, 12, "N/mm"),
        Check("Shear, the crack's end", f"({x:.2f}, {y:.2f}) mm", "in the lower right: x > 0.6, y < 0.3", x > 0.6
              and y < 0.3),
    ], meshes, {"miehe": figure})


def quench(bench: Bench) -> Report:
    results = bench.run("verification/ceramic_quench")
    # The cracks of the lower edge, away from the cooled end, each as its place and its depth.
    paths = [np.array(crack["path_mm"]) for crack in results.summary["cracks"]]
    place, depth = np.array(sorted((path[path[:, 1].argmin(), 0], path[:, 1].max()) for path in paths
                                   if path[:, 1].min() < 0.5 and path[:, 0].min() > 3)).T
    gaps, long = np.diff(place), depth > 0.75 * depth.max()
    figure = Figure(figsize=(7, 3), layout="constrained")
    draw_damage(figure.subplots(), results, "Damage at 0.2 s")
    return Report([
        within("Regular array: spread of the spacing over its mean", gaps.std() / gaps.mean(), 0, 0.5),
        within("Short cracks stop: share below three quarters of the deepest", 1 - long.mean(), 0.25, 0.9),
    ], f"Along the lower edge {len(place)} cracks are longer than 5ℓ = 1 mm. They are {gaps.mean():.1f} mm apart, and "
       f"the {long.sum()} long ones are {np.diff(place[long]).mean():.1f} mm apart.", {"quench": figure})
