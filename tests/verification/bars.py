"""The cohesive model on bars and blocks, where the answer is known: its strength and energy, and cracks that shut."""
import numpy as np
from scipy.integrate import trapezoid

from tests.support.program import Results
from tests.verification.bench import Bench, Check, Report, near, within

BAR = "verification/cohesive_bar"
LENGTH, WIDTH, WAIST = 80, 20, 19.9
PULL = [[0, 0], [4, 0.03], [7, 0.15], [8, 1]]
BREAK = [[0, 0], [2, 0.03], [3, 0.15], [4, 1]]
FLOW = ["plasticity.enabled=true", "materials.refractory.pc_MPa=350",
        "materials.refractory.yield={M=1.6,m=2,alpha=0.1,beta=0.75,gamma=0.7,c_MPa=5}",
        "materials.refractory.flow={fluidity_Pa_s=5e10,reference_pressure_MPa=350}"]
CRUSHING = 105.9983  # What the Material page states for these parameters.
HEAT = ["heat={initial_temperature_C=20}", "materials.refractory.thermal_expansion_per_K=7e-6",
        "materials.refractory.conductivity_W_mK=9"]
# A weaker strip at 30° to the bar's cross-section, and so to the rows of the mesh.
SLANTED = [
    *(f"sketch.points.strip_{i}={{at_mm=[{40 + side + (y - 10) * np.tan(np.pi / 6):.4f},{y}]}}"
      for i, (side, y) in enumerate(((-3, -1), (3, -1), (3, 21), (-3, 21)))),
    *(f"sketch.lines.strip_{i}={{from='strip_{i}',to='strip_{(i + 1) % 4}'}}" for i in range(4)),
    "edge_groups.strip=['strip_0','strip_1','strip_2','strip_3']", "regions.strip={edges='strip',material='weak'}",
    "materials.weak={young_modulus_GPa=50,poisson_ratio=0.2,tensile_strength_MPa=9,fracture_energy_J_m2=150}",
    "materials.refractory.tensile_strength_MPa=20", "plate.material='refractory'", "parameters.waist=0"
]


def driven(rows: list[list[float]], step: float = 0.05) -> list[str]:
    return [f"conditions.grip.x_mm={rows}", f"time.end_s={rows[-1][0]}", f"time.max_step_s={step}"]


def at(results: Results, column: str, time: float) -> float:
    return float(np.interp(time, results.history["time_s"], results.history[column]))


def stress_at(results: Results, time: float) -> float:
    return at(results, "reaction_grip_x_N_mm", time) / WIDTH


def growth_percent(results: Results, start: float, end: float) -> float:
    before, after = (at(results, "fracture_energy_J_m", time) for time in (start, end))
    return round(100 * (after / before - 1), 2) + 0.0


def undamaged(name: str, results: Results) -> Check:
    return within(f"{name}: greatest damage", results.summary["ranges"]["damage"][1], 0, 0)


def work_to_break(results: Results) -> float:
    travel = np.r_[0, np.interp(results.history["time_s"], *np.array(PULL).T)]
    return float(1e3 * trapezoid(np.r_[0, results.history["reaction_grip_x_N_mm"]] / WAIST, travel))


def on_eight_meshes(bench: Bench) -> list[Check]:
    factors = (0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.35, 1.5)
    works = [work_to_break(results) for results in bench.run_all(
        [(BAR, ["fracture.length_scale_mm=2", f"mesh.size_factor={factor}"]) for factor in factors])]
    return [*(near(f"Starting mesh × {factor}: work to break", work, 150, 10, "J/m²")
              for factor, work in zip(factors, works)),
            near("Mean of the eight meshes: work to break", float(np.mean(works)), 150, 3, "J/m²")]


def bars(bench: Bench) -> Report:
    cold, hot = (9, 150, []), (5, 100, ["heat.initial_temperature_C=1200"])
    pulls = {f"{name}, ℓ = {length} mm": (strength, energy, [*changes, f"fracture.length_scale_mm={length}"])
             for name, (strength, energy, changes) in (("20 °C", cold), ("1200 °C", hot)) for length in (1, 4)}
    pulls["Linear softening"] = (9, 150, ["fracture.length_scale_mm=2", "fracture.softening=linear"])
    pulls["Plane strain"] = (9, 150, ["fracture.length_scale_mm=2", "mechanics.plane=strain"])
    checks = []
    for (name, (strength, energy, _)), results in zip(pulls.items(),
                                                      bench.run_all([(BAR, pull[2]) for pull in pulls.values()])):
        checks += [near(f"{name}: peak", results.history["reaction_grip_x_N_mm"].max() / WAIST, strength, 2, "MPa"),
                   near(f"{name}: work to break", work_to_break(results), energy, 10, "J/m²"),
                   near(f"{name}: opening", results.summary["cracks"][0]["opening_mm"], 1, 5, "mm")]
    steady = [*HEAT, "heat.steady=true", "time.end_s=0.1"]
    crushed, swollen, graded = bench.run_all([(BAR, changes) for changes in (
        [*FLOW, *driven([[0, 0], [1, -0.5]], 0.02), "parameters.waist=0"],
        [*steady, "plate.thickness_mm=40",
         "conditions={oven={type='faces',film_coefficient_W_m2K=100,temperature_C=1500}}"],
        [*steady, "conditions={cold={type='temperature',edges='left',temperature_C=20},"
         "hot={type='temperature',edges='right',temperature_C=1200}}"])])
    return Report([*checks, *on_eight_meshes(bench),
                   near("Compression: strength", -stress_at(crushed, 1), CRUSHING, 1, "MPa"),
                   undamaged("Compression", crushed), undamaged("Free expansion, even", swollen),
                   undamaged("Free expansion, 15 K/mm along the bar", graded)])


def shut(bench: Bench) -> Report:
    common = ["fracture.length_scale_mm=2"]
    pressing = [*common, *driven([*BREAK, [5, 0], [6, -0.05]])]
    held = ["conditions.wall={type='displacement',edges='left',x_mm=0,y_mm=0}", "conditions.grip.y_mm=0"]
    rubbing = [(BAR, [*common, *held, "parameters.length=30", "materials.refractory.poisson_ratio=0",
                      *driven([*BREAK, [5, 0], [6, -0.005], [26, -0.005]], 0.125),
                      f"conditions.grip.y_mm={[[6 + half / 2, travel * (half % 2)] for half in range(41)]}"])
               for travel in (0.02, 0.05)]
    square, slanted, crushed, split, rubbed, forced = bench.run_all([
        (BAR, pressing),
        (BAR, [
            *pressing, *SLANTED, *held, "edge_groups.sides=['bottom_left','bottom_right','top_left','top_right']",
            "conditions.sides={type='contact',edges='sides'}", "plate.thickness_mm=1",
            "materials.refractory.poisson_ratio=0", "materials.weak.poisson_ratio=0"
        ]), (BAR, [*common, *FLOW, *driven([*BREAK, [5, 0], [7, -0.3]])]), ("verification/split_block", []), *rubbing
    ])
    checks = []
    for name, results in (("Square crack", square), ("Crack at 30°", slanted)):
        checks += [
            within(f"{name}: stress at 1 mm, of the strength", 100 * abs(stress_at(results, 4)) / 9, 0, 1, "%"),
            within(f"{name}: stiffness once shut, of the sound bar's",
                   -100 * stress_at(results, 6) / (5e4 * 0.05 / LENGTH), 90, 102, "%"),
            within(f"{name}: growth of damage under pressure", growth_percent(results, 4, 6), 0, 1, "%")
        ]
    cycles = sum("cycle" in warning for warning in rubbed.summary["warnings"] + forced.summary["warnings"])
    return Report([
        *checks,
        within("Shut crack under flow: greatest pressure", -crushed.history["reaction_grip_x_N_mm"].min() / WIDTH, 90,
               1.01 * CRUSHING, "MPa"),
        within("Crack along 100 MPa: its length", split.summary["cracks"][0]["length_mm"], 20, 60, "mm"),
        within("Crack along 100 MPa: growth of damage", growth_percent(split, 3, 5), 0, 1, "%"),
        within("Sheared 20 times by 0.02 mm: growth of damage", growth_percent(rubbed, 6, 26), 0, 1, "%"),
        within("Sheared 20 times by 0.05 mm: growth in the last ten times", growth_percent(forced, 16, 26), 0, 1, "%"),
        within("Sheared 20 times: warnings of a cycle", cycles, 0, 0),
    ], "When the faces are sheared by 0.05 mm, they ride up on each other and carry "
       f"{at(forced, 'reaction_grip_y_N_mm', 6.5) / WIDTH:.0f} MPa, which starts new cracks beside the old one. The "
       f"first such movement adds {growth_percent(forced, 6, 7):.0f} % of damage. The new cracks settle "
       f"during the next nine, which add {growth_percent(forced, 7, 16):.1f} %.")
