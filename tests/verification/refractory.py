"""The cohesive plate: how its first cracks depend on the settings and the strength."""
import numpy as np
from matplotlib.figure import Figure
from scipy.spatial import cKDTree

from tests.support.program import PRINTED, REFERENCE_PLATE, Array, Results, table
from tests.verification.bench import Bench, Check, Report, draw_damage, within
from tests.verification.plates import finished, onset

SETTINGS = {
    "As it stands": [],
    "Starting mesh × 0.8": ["mesh.size_factor=0.8"],
    "Starting mesh × 1.2": ["mesh.size_factor=1.2"],
    "ℓ = 2 mm": ["fracture.length_scale_mm=2"],
    "Half the step": ["time.temperature_error_K=0.005", "time.max_step_s=1"],
}
STRENGTHS = (5, 7, 9, 12, 16, 24)


def chosen_length(seed: int) -> str:
    return f"fracture={{model='cohesive',strength_scatter=0.2,scatter_length_mm=8,scatter_seed={seed}}}"


def distances(points: Array, path: Array) -> Array:
    start, along = path[:-1], np.diff(path, axis=0)
    share = np.clip(((points[:, None] - start) * along).sum(2) / ((along**2).sum(1) + 1e-30), 0, 1)
    return np.linalg.norm(start + share[..., None] * along - points[:, None], axis=2).min(1)


def share_matched(path: Array, other: Results) -> float:
    """Of the path's length, that within 10 mm of a crack of the other run."""
    way = np.r_[0, np.cumsum(np.linalg.norm(np.diff(path, axis=0), axis=1))]
    points = np.array([np.interp(np.linspace(0, way[-1], 200), way, axis) for axis in path.T]).T
    return float((np.min([distances(points, np.array(crack["path_mm"]))
                          for crack in other.summary["cracks"]], axis=0) < 10).mean())


def damage_without_chips(results: Results) -> Array:
    return np.where(results.last.point_data["spalled"] > 0.5, 0, results.last.point_data["damage"])


def broken_percent(results: Results) -> float:
    damage = damage_without_chips(results)
    return 100 * results.integral(1.0 * (damage > 0.9)) / results.integral(np.ones_like(damage))


def broken_depth(results: Results) -> float:
    """In ℓ, the farthest that a node with d > 0.7 lies from one with less. A whole band is πℓ wide, down to d = 0."""
    broken = damage_without_chips(results) > 0.7
    depths = cKDTree(results.points[~broken]).query(results.points[broken])[0]
    return float(depths.max(initial=0) / results.summary["length_scale_mm"])


def gallery(runs: list[Results], titles: list[str], columns: int, row_height: float) -> Figure:
    rows = -(-len(runs) // columns)
    figure = Figure(figsize=(12, rows * row_height), layout="constrained")
    for place, (results, title) in enumerate(zip(runs, titles), 1):
        draw_damage(figure.add_subplot(rows, columns, place), results, title)
    return figure


def outcome(results: Results) -> str:
    return results.summary["verdict"]["outcome"].replace("_", " ")


def widest(results: Results) -> str:
    return f"{max((crack['opening_mm'] for crack in results.summary['cracks']), default=0):.2f}"


def objectivity(bench: Bench) -> Report:
    runs = bench.run_all([(PRINTED, REFERENCE_PLATE + changes) for changes in SETTINGS.values()])
    shares = [
        share_matched(np.array(crack["path_mm"]), other) for results in runs for crack in results.summary["cracks"]
        if crack["length_mm"] > 60 for other in runs if other is not results
    ]
    onsets = np.array([onset(results) for results in runs])
    rows = [(name, results.summary["nodes"], f"{onset(results):.2f}", widest(results), outcome(results))
            for name, results in zip(SETTINGS, runs)]
    return Report([
        finished("Runs", runs),
        within("First crack, latest over earliest", onsets.max() / onsets.min(), 1, 1.1),
        within("Cracks over 60 mm: least share within 10 mm of a crack of each other run", min(shares), 0.8, 1),
    ], table(("Setting", "Nodes at the end", "First crack (s)", "Widest opening (mm)", "Outcome"), rows),
        {"objectivity": gallery(runs, list(SETTINGS), 3, 1.35)})


def strengths(bench: Bench) -> Report:
    plates = [[*REFERENCE_PLATE, chosen_length(1), f"materials.refractory.tensile_strength_MPa={strength}"]
              for strength in STRENGTHS]
    runs = bench.run_all([(PRINTED, changes) for changes in plates[::-1]])[::-1]  # The slowest first.
    onsets = [onset(results) for results in runs]
    rows = [(strength, results.summary["length_scale_mm"], f"{onset(results):.3g}", len(results.summary["cracks"]),
             widest(results), f"{broken_percent(results):.2f}") for strength, results in zip(STRENGTHS, runs)]
    return Report(
        [
            finished("Runs", runs),
            Check("A weaker plate cracks sooner", ", ".join(f"{time:.3g}" for time in onsets) + " s", "rising",
                  bool((np.diff(onsets) > 0).all())),
            within("Greatest share of the plate with d > 0.9", max(map(broken_percent, runs)), 0, 4, "%"),
        ],
        table(("Strength (MPa)", "Chosen ℓ (mm)", "First crack (s)", "Cracks", "Widest opening (mm)", "d > 0.9 (%)"),
              rows), {"strengths": gallery(runs, [f"{strength} MPa" for strength in STRENGTHS], 3, 1.35)})
