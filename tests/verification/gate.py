"""The gate's heat through the thickness, the plane stress that it causes, and the solid, against CalculiX."""
import subprocess
from pathlib import Path

import numpy as np

from tests.support.program import PRINTED, Array, Results
from tests.verification.bench import Bench, Check, Report, near
from tests.verification.calculix import ROOM, model, rows
from tests.verification.mounting import FREE

STEEL, BORE_X, RADIUS, THICKNESS = 1560, 160, 25, 40
TIMES = (10, 60, 300)
# CalculiX 2.20 with quadratic wedges in seven layers, throttled to 50 %, at each of the times.
MEAN_STRESSES = {240: (13.1, 34.0, 38.4), 270: (5.8, 17.0, 35.4)}
SOLID_STRESSES = {0: (23.9, 49.4, 50.9), 40: (2.5, 20.2, 35.2)}
TEMPERATURES = {0: (1501, 1529, 1541), 10: (242, 852, 1180), 40: (68, 432, 865)}

BOSS_RADIUS, BOSS_THICKNESS, BOSS_OPENING = 50, 58, 30
BOSS = [f"sketch.circles.boss={{centre='bore_centre',radius_mm={BOSS_RADIUS}}}", "edge_groups.boss=['boss']",
        f"regions.boss={{edges='boss',thickness_mm={BOSS_THICKNESS}}}"]
LAYERS = (0, 1.5, 5, 12, 24, 35, 40, 47, 58)


def throttled(opening: float, times: tuple[int, ...]) -> list[str]:
    """The printed half plate, free and elastic. Each time ends a phase, so that a step lands on it."""
    phases = {f"until_{end}": end - start for start, end in zip((0, *times), times)}
    return [*FREE, f"plate.thickness_mm={THICKNESS}", "plasticity.enabled=false", "fracture.enabled=false", "time={}",
            f"conditions.steel={{type='faces',film_coefficient_W_m2K=20,temperature_C={ROOM}}}", "gate.plate='lower'",
            *(f"phases.{name}={{duration_s={duration},gate_open_percent={opening}}}"
              for name, duration in phases.items()),
            f"service.phases={list(phases)}"]


def close(name: str, found: float, reference: float, margin: float, unit: str) -> Check:
    return Check(name, f"{found:.4g} {unit}", f"{reference:.4g} ± {margin:g} {unit}", abs(found - reference) <= margin)


def compared(results: Results, title: str, time: int, means: dict[int, float], solid: dict[int, float],
             temperatures: dict[int, float]) -> list[Check]:
    return [
        *(near(f"{title}, {time} s: mean stress at x = {x}", results.probe("stress_yy", x, 0, time), value, 8, "MPa")
          for x, value in means.items()),
        *(close(f"{title}, {time} s: solid's stress at x = 240, {depth} mm deep",
                results.probe("solid_stress_yy", 240, 0, time, depth), value, 5, "MPa")
          for depth, value in solid.items()),
        *(close(f"{title}, {time} s: temperature at x = 200, {depth} mm deep",
                results.probe("temperature", 200, 0, time, depth), value, 40, "°C")
          for depth, value in temperatures.items())]


class Wedges:
    """The plate with its boss as quadratic wedges, on a coarse mesh that follows the rim of the wetted face."""

    def __init__(self, bench: Bench, other_x: float) -> None:
        self.plan = bench.run(PRINTED, [
            *FREE, *BOSS, f"plate.thickness_mm={THICKNESS}", "mechanics.enabled=false", "time={end_s=0.001}",
            f"sketch.points.other={{at_mm=[{other_x},0]}}",
            f"sketch.circles.other={{centre='other',radius_mm={RADIUS}}}",
            "edge_groups.other=['other']", "regions.other={edges='other',material='refractory'}",
            f"mesh={{max_size_mm=24,heated_edge_size_mm=4,growth=0.3,zones={{wet={{from_mm=[{other_x},0],"
            f"radius_mm={RADIUS},size_mm=5}}}}}}"])
        corners = self.plan.triangles
        ends = np.sort(np.stack((corners, np.roll(corners, -1, 1)), 2).reshape(-1, 2))
        sides, middles = np.unique(ends, axis=0, return_inverse=True)
        middles = middles.reshape(-1, 3)
        points = np.concatenate((self.plan.points, self.plan.points[sides].mean(1)))
        centres = points[corners].mean(1)
        backs = np.where(np.hypot(*(centres - (BORE_X, 0)).T) < BOSS_RADIUS, BOSS_THICKNESS, THICKNESS)
        numbers: dict[tuple[int, float], int] = {}
        self.elements: list[list[int]] = []
        self.films: list[tuple[int, str, float, float]] = []
        for top, bottom in zip(LAYERS, LAYERS[1:]):
            present = np.flatnonzero(backs >= bottom)
            uses = np.bincount(middles[present].ravel())
            for t in present:
                between = middles[t] + len(self.plan.points)
                rings = ((corners[t], top), (corners[t], bottom), (between, top), (between, bottom),
                         (corners[t], (top + bottom) / 2))
                self.elements.append([numbers.setdefault((p, z), len(numbers)) for ring, z in rings for p in ring])
                faces = {}
                if top == 0:
                    faces["F1"] = (STEEL, 50) if np.hypot(*(centres[t] - (other_x, 0))) < RADIUS else (ROOM, 0.02)
                if bottom == backs[t]:
                    faces["F2"] = (ROOM, 0.02)
                for k, (x, y) in enumerate(points[between]):
                    if uses[middles[t, k]] == 1 and y > 1e-4:
                        is_bore = np.hypot(x - BORE_X, y) < RADIUS + 1
                        faces[f"F{k + 3}"] = (STEEL, 50) if is_bore else (ROOM, 0.05 if top < THICKNESS else 0.02)
                self.films += [(len(self.elements), face, *fluid) for face, fluid in faces.items()]
        self.nodes = np.array([(*points[p], z) for p, z in numbers])

    def solve(self, folder: Path, steps: str, field: str) -> list[Array]:
        """The field at the nodes, after each step."""
        deck = model(self.plan, self.nodes, self.elements, "C3D15").replace("REFRACTORY\n0.2\n", "REFRACTORY\n")
        (folder / "job.inp").write_text(deck + steps)
        subprocess.run(["ccx", "job"], cwd=folder, check=True, capture_output=True)
        blocks = [block.split("\n -3")[0] for block in (folder / "job.frd").read_text().split(f"\n -4  {field}")[1:]]
        return [np.array([[float(line[i:i + 12]) for i in range(13, len(line), 12)]
                          for line in block.splitlines() if line.startswith(" -1")]) for block in blocks]

    def on_axis(self, values: Array, x: float, depth: float) -> float:
        """Between the two nodes beside it, at a depth between two layers."""
        line = np.flatnonzero((abs(self.nodes[:, 1]) < 1e-4) & (self.nodes[:, 2] == depth))
        line = line[self.nodes[line, 0].argsort()]
        return float(np.interp(x, self.nodes[line, 0], values[line]))


def boss_checks(bench: Bench) -> list[Check]:
    times = TIMES[:2]
    results = bench.run(PRINTED, [*throttled(BOSS_OPENING, times), *BOSS])
    wedges = Wedges(bench, BORE_X + 2 * RADIUS * (1 - BOSS_OPENING / 100))
    heat = "".join(f"*STEP, INC=1000, AMPLITUDE=STEP\n*HEAT TRANSFER, DIRECT\n{(end - start) / 16:.6f}, {end - start}\n"
                   f"*FILM\n{rows(wedges.films)}\n*NODE FILE, FREQUENCY=1000\nNT\n*END STEP\n"
                   for start, end in zip((0, *times), times))
    temperatures = [block[:, 0] for block in wedges.solve(bench.folder(), heat, "NDTEMP")]
    axis = np.flatnonzero(abs(wedges.nodes[:, 1]) < 1e-4)
    face = axis[wedges.nodes[axis, 2] == 0]
    first, last = face[wedges.nodes[face, 0].argsort()[[0, -1]]] + 1
    holds = [*((node + 1, 2, 2) for node in axis), (first, 1, 1), (first, 3, 3), (last, 3, 3)]
    loads = "".join(f"*STEP\n*STATIC\n*TEMPERATURE\n{rows(enumerate(each, 1))}\n*EL FILE\nS\n*END STEP\n"
                    for each in temperatures)
    tensors = wedges.solve(bench.folder(), f"*BOUNDARY\n{rows(holds)}\n{loads}", "STRESS")
    stresses = [tensor[:, 1] for tensor in tensors]
    depths = [depth for depth in LAYERS if depth <= THICKNESS]
    checks = []
    for time, temperature, stress in zip(times, temperatures, stresses):
        means = {x: float(np.trapz([wedges.on_axis(stress, x, depth) for depth in depths], depths)) / THICKNESS
                 for x in MEAN_STRESSES}
        checks += compared(results, "With a boss", time, means,
                           {depth: wedges.on_axis(stress, 240, depth) for depth in (0, THICKNESS)},
                           {depth: wedges.on_axis(temperature, 200, depth) for depth in (0, 12, BOSS_THICKNESS)})
    across = close("With a boss, 10 s: solid's stress across the thickness, 11 mm from the bore",
                   results.probe("solid_stress_zz", BORE_X - RADIUS - 11, 0, 10, 24),
                   wedges.on_axis(tensors[0][:, 2], BORE_X - RADIUS - 11, 24), 5, "MPa")
    return [*checks, across]


def gate(bench: Bench) -> Report:
    results = bench.run(PRINTED, throttled(50, TIMES))
    checks = []
    for i, time in enumerate(TIMES):
        checks += compared(results, "Half open", time, *({place: values[i] for place, values in table.items()}
                                                         for table in (MEAN_STRESSES, SOLID_STRESSES, TEMPERATURES)))
    return Report(checks + boss_checks(bench))
