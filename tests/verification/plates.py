"""The slide gate plate: its reference values, how its first crack depends on the settings, and variations of it."""
import random

import numpy as np
from matplotlib.figure import Figure

from tests.support.program import PRINTED, THREE_CRACKS, Results, table
from tests.verification.bench import Bench, Check, Report, draw_damage, near, within

CONVERGED = ["mesh.size_factor=0.35", "time.temperature_error_K=0.00125", "time.max_step_s=1.5"]
CONVERGED_ONSET = 124  # s, of the printed case with those settings
SETTINGS = {
    "As shipped": [],
    "Starting mesh × 1.5": ["mesh.size_factor=1.5"],
    "Starting mesh × 0.7": ["mesh.size_factor=0.7"],
    "Starting mesh × 0.5": ["mesh.size_factor=0.5"],
    "Starting mesh × 0.35, steps × 0.25": CONVERGED,
    "Crack triangles ℓ": ["mesh.crack_size_ratio=1"],
    "Crack triangles ℓ/3": ["mesh.crack_size_ratio=0.3333"],
    "Steps × 2": ["time.temperature_error_K=0.08", "time.max_step_s=12"],
    "Steps × 0.5": ["time.temperature_error_K=0.005", "time.max_step_s=3"],
    "Steps × 0.25": ["time.temperature_error_K=0.00125", "time.max_step_s=1.5"],
    "Crack resolution 1 µs": ["time.crack_resolution_s=1e-6"],
    "Tolerances × 4": ["solver.damage_tolerance=0.02", "solver.energy_tolerance=0.004"],
    "Tolerances × 0.1": ["solver.damage_tolerance=0.0005", "solver.energy_tolerance=0.0001"],
    "Trapezoidal flow": ["plasticity.flow_rule=trapezoidal"],
    "Draft": ["solver.quality=draft"],
    "Fine": ["solver.quality=fine"],
}


def onset(results: Results, index: int = 0) -> float:
    cracks = results.summary["cracks"]
    return cracks[index]["onset_s"] if index < len(cracks) else np.nan


def references(bench: Bench) -> Report:
    printed, three = bench.run(PRINTED), bench.run(THREE_CRACKS)
    radial = {42.291: (1542.0, 971.1, 578.4, 195.1, 65.7), 60: (1544.3, 1041.6, 670.5, 272.1, 106.1)}
    error = max(abs(printed.probe("temperature", 160, radius, time) - value)
                for time, values in radial.items() for radius, value in zip((25, 30, 35, 45, 55), values))
    return Report([
        within("Temperature at five radii and two times, largest error", error, 0, 10, "K"),
        near("Printed, uy at (160, 110), 60 s", printed.probe("displacement_y", 160, 110, 60), 0.0717, 3, "mm"),
        near("Printed, principal stress at (160, 100), 60 s", printed.probe("max_principal_stress", 160, 100, 60), 27.6,
             3, "MPa"),
        near("Printed, damage at (160, 110), 60 s", printed.probe("damage", 160, 110, 60), 0.096, 10),
        near("Printed, plastic strain at (160, 28), 60 s", printed.probe("plastic_strain", 160, 28, 60), 0.0165, 10),
        near("Printed, first crack", onset(printed), CONVERGED_ONSET, 10, "s"),
        near("Calibrated, first crack", onset(three), 60, 8, "s"),
        near("Calibrated, second crack", onset(three, 1), 96, 20, "s"),
        near("Calibrated, third crack", onset(three, 2), 96, 20, "s"),
    ])


def sensitivity(bench: Bench) -> Report:
    runs = bench.run_all([(case, [f"time.end_s={end}", *changes])
                          for changes in SETTINGS.values() for case, end in ((PRINTED, 180), (THREE_CRACKS, 70))])
    times = np.array([onset(results) for results in runs]).reshape(-1, 2)
    rows = [(name, runs[2 * i].summary["starting_nodes"],
             *(f"{time:.1f} ({100 * (time / shipped - 1):+.1f} %)" for time, shipped in zip(times[i], times[0])))
            for i, name in enumerate(SETTINGS)]
    draft = times[list(SETTINGS).index("Draft")]
    finest = list(SETTINGS.values()).index(CONVERGED)
    return Report([
        near("Printed, finest mesh and steps against the converged time", times[finest, 0], CONVERGED_ONSET, 2, "s"),
        near("Printed, as shipped against the finest mesh and steps", times[0, 0], times[finest, 0], 10, "s"),
        near("Printed, as shipped against Fine", times[0, 0], times[-1, 0], 10, "s"),
        near("Calibrated, as shipped against Fine", times[0, 1], times[-1, 1], 8, "s"),
        near("Printed, Draft against as shipped", draft[0], times[0, 0], 15, "s"),
        near("Calibrated, Draft against as shipped", draft[1], times[0, 1], 15, "s"),
    ], table(("Setting", "Starting nodes", "Printed: first crack (s)", "Calibrated: first crack (s)"), rows))


def toughness(factor: float) -> str:
    return f"materials.refractory.fracture_energy_J_m2=[[24,{150 * factor:.1f}],[600,{100 * factor:.1f}]]"


def drawn_sizes(draw: random.Random) -> list[str]:
    sizes = {"length": (410, 480), "half_width": (105, 125), "bore_x": (130, 200), "bore_radius": (18, 35),
             "short_end_half_width": (35, 48), "long_end_half_width": (42, 55)}
    return [f"parameters.{name}={draw.uniform(*limits):.1f}" for name, limits in sizes.items()]


def variation(seed: int) -> list[str]:
    draw = random.Random(seed)
    fixtures = (["conditions.frame.type=fixed"], ["conditions.frame.type=roller"], ['edge_groups.faces=["short_face"]'],
                ['edge_groups.faces=["short_end","long_end"]'
                 ], ["conditions.frame.type=pressure", "conditions.frame.pressure_MPa=0"])
    return [*drawn_sizes(draw), *fixtures[seed % len(fixtures)], toughness(draw.uniform(0.5, 1.1)),
            f"fracture.length_scale_mm={draw.uniform(0.6, 2):.2f}"]


def finished(name: str, runs: list[Results]) -> Check:
    count = sum(results.summary["status"] == "finished" for results in runs)
    return Check(name, f"{count} reach the end", f"all {len(runs)}", count == len(runs))


def variations(bench: Bench) -> Report:
    runs = bench.run_all([(THREE_CRACKS, variation(seed)) for seed in range(30)])
    closing = bench.run_all([(THREE_CRACKS, [*variation(seed), "fracture.crack_closure=true", "solver.quality=draft"])
                             for seed in range(30)])
    figure = Figure(figsize=(12, 5.6), layout="constrained")
    for seed, (axes, results) in enumerate(zip(figure.subplots(6, 5).flat, runs)):
        draw_damage(axes, results,
                    f"{seed}: " + (f"first crack at {onset(results):.0f} s" if onset(results) >= 0 else "no crack"))
    stalls = sum(any("cycle" in warning for warning in results.summary["warnings"]) for results in runs + closing)
    failures = "".join(f" Seed {i % 30}: {r.summary['message']}" for i, r in enumerate(runs + closing)
                       if r.summary["message"])
    return Report([finished("Default settings", runs), finished("With crack closure, at Draft quality", closing)],
                  f"In {stalls} of these runs, an iteration went round in a cycle and was forced to end. "
                  f"The picture shows the runs with default settings.{failures}", {"variations": figure})


def cycling(bench: Bench) -> Report:
    results = bench.run(THREE_CRACKS, ["fracture.length_scale_mm=0.5", toughness(0.3)], may_fail=True)
    summary = results.summary
    return Report([finished("ℓ = 0.5 mm, 0.3 of the printed fracture energy, no closure", [results])],
                  f"It takes {summary['iterations']} iterations and ends with {summary['nodes']} nodes and "
                  f"{len(summary['cracks'])} cracks. " + " ".join(f"It warns: “{w}”"
                                                                  for w in summary["warnings"]) + summary["message"])
