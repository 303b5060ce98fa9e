"""The thermo-elastic plate in CalculiX, which finds its own temperatures and then uses quadratic triangles."""
import subprocess
import tomllib
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

import numpy as np
from matplotlib.tri import LinearTriInterpolator, Triangulation

from tests.support.program import PRINTED, Array, Results
from tests.verification.bench import Bench, Report, near, within

END, STEP, ROOM = 60, 2, 24


def rows(values: Iterable[Iterable[object]]) -> str:
    return "\n".join(", ".join(f"{v:.9g}" if isinstance(v, float) else str(v) for v in row) for row in values)


def model(results: Results, points: Array, elements: Iterable[Iterable[int]], kind: str) -> str:
    """In mm, N, s and tonnes."""
    material = tomllib.loads((results.folder / "case.toml").read_text())["materials"]["refractory"]
    return f"""*NODE, NSET=ALL
{rows((i + 1, *point) for i, point in enumerate(points))}
*ELEMENT, TYPE={kind}, ELSET=PLATE
{rows((i + 1, *(node + 1 for node in element)) for i, element in enumerate(elements))}
*MATERIAL, NAME=REFRACTORY
*ELASTIC
{rows((1e3 * value, material["poisson_ratio"], t) for t, value in material["young_modulus_GPa"])}
*EXPANSION, ZERO={ROOM}
{rows((value, t) for t, value in material["thermal_expansion_per_K"])}
*CONDUCTIVITY
{rows((value, t) for t, value in material["conductivity_W_mK"])}
*SPECIFIC HEAT
{rows((1e6 * value, t) for t, value in material["specific_heat_J_kgK"])}
*DENSITY
{material["density_kg_m3"] * 1e-12:.9g}
*SOLID SECTION, ELSET=PLATE, MATERIAL=REFRACTORY
0.2
*INITIAL CONDITIONS, TYPE=TEMPERATURE
ALL, {ROOM}
"""


def solve(folder: Path, deck: str, count: int) -> Array:
    """The last block of nodal values that the job prints."""
    (folder / "job.inp").write_text(deck)
    subprocess.run(["ccx", "job"], cwd=folder, check=True, capture_output=True)
    return np.loadtxt((folder / "job.dat").read_text().strip().splitlines()[-count:])[:, 1:]


def temperatures(folder: Path, results: Results) -> Array:
    points, triangles = results.points, results.triangles
    sides = [(t, k, frozenset((corners[k], corners[(k + 1) % 3]))) for t, corners in enumerate(triangles)
             for k in range(3)]
    uses = Counter(side for _, _, side in sides)
    films = []
    for t, k, side in sides:
        x, y = points[list(side)].mean(0)
        if uses[side] == 1 and y > 1e-6:
            films.append((t + 1, f"F{k + 1}", *((1560, 50) if np.hypot(x - 160, y) < 26 else (ROOM, 0.05))))
    return solve(folder, model(results, points, triangles, "CPS3") + f"""*STEP, INC=1000, AMPLITUDE=STEP
*HEAT TRANSFER, DIRECT
{STEP}, {END}
*FILM
{rows(films)}
*NODE PRINT, NSET=ALL, FREQUENCY=1000
NT
*END STEP
""", len(points))[:, 0]


def displacements(folder: Path, results: Results, temperature: Array) -> Array:
    corners = results.triangles
    sides, numbers = np.unique(np.sort(np.stack((corners, np.roll(corners, -1, 1)), 2).reshape(-1, 2)), axis=0,
                               return_inverse=True)
    points = np.concatenate((results.points, results.points[sides].mean(1)))
    elements = np.hstack((corners, len(results.points) + numbers.reshape(-1, 3)))
    x, y = points.T
    pinned = (abs((y - 40) / 2 - x * np.sqrt(3) / 2) < 1e-3) | \
             (abs((y - 45) * np.cos(np.pi / 9) + (x - 440) * np.sin(np.pi / 9)) < 1e-3)
    return solve(folder, model(results, points, elements, "CPS6") + f"""*BOUNDARY
{rows((node + 1, 1, 2) for node in np.flatnonzero(pinned))}
{rows((node + 1, 2, 2) for node in np.flatnonzero(y < 1e-6))}
*STEP
*STATIC
*TEMPERATURE
{rows(enumerate(np.concatenate((temperature, temperature[sides].mean(1))), 1))}
*NODE PRINT, NSET=ALL
U
*END STEP
""", len(points))[:len(results.points), :2]


def calculix(bench: Bench) -> Report:
    results = bench.run(PRINTED, ["plasticity.enabled=false", "fracture.enabled=false", f"time.end_s={END}",
                                  f"time.max_step_s={STEP}", "time.adaptive=false"])
    temperature = temperatures(bench.folder(), results)
    theirs = displacements(bench.folder(), results, temperature)
    fields = results.last.point_data
    ours = fields["displacement"][:, :2]
    mesh = Triangulation(*results.points.T, results.triangles)
    u, v = (LinearTriInterpolator(mesh, component) for component in theirs.T)
    # The plate is at room temperature there, so the stress follows from the strains alone.
    stress = 49895 / (1 - 0.1**2) * float(u(165, 100) - u(155, 100) + 0.1 * (v(160, 105) - v(160, 95))) / 10
    return Report([
        within("Temperature, largest difference at a node", abs(fields["temperature"] - temperature).max(), 0, 10, "K"),
        within("Displacement, largest difference over the largest value",
               100 * np.linalg.norm(ours - theirs, axis=1).max() / np.linalg.norm(theirs, axis=1).max(), 0, 3, "%"),
        near("Stress along x at (160, 100)", results.probe("stress_xx", 160, 100, END), stress, 3, "MPa"),
    ])
