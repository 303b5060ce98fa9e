"""How the band, the clamp and a preheat each change the three-crack plate."""
from matplotlib.figure import Figure

from tests.support.program import THREE_CRACKS, Results, table
from tests.verification.bench import Bench, Report, draw_damage
from tests.verification.plates import finished

CAST = 180
PREHEAT = 1800
TIME = [f"time.end_s={CAST}"]
FREE = ["conditions.frame.type=pressure", "conditions.frame.pressure_MPa=0"]
BAND = ["band={thickness_mm=4,young_modulus_GPa=200,thermal_expansion_per_K=12e-6,yield_stress_MPa=350,"
        "mounting_temperature_C=150}"]
CLAMP = ["plate.thickness_mm=40", "edge_groups.stop=['short_face']", "edge_groups.jaw=['long_face']",
         "conditions.frame={type='contact',edges='stop'}",
         "conditions.jaw={type='clamp',edges='jaw',preload_kN=20,stiffness_kN_mm=20}"]
PHASES = ["time={}", f"phases={{preheat={{duration_s={PREHEAT}}},cast={{duration_s={CAST},max_step_s=6}}}}",
          "service.phases=['preheat','cast']", "conditions.steel.phases=['cast']"]
BURNER = [*PHASES, "conditions.burner={type='convection',edges='bore',film_coefficient_W_m2K=200,temperature_C=900,"
          "phases=['preheat']}"]
OVEN = [*PHASES, "plate.thickness_mm=40", "conditions.air.phases=['cast']",
        "conditions.oven={type='faces',film_coefficient_W_m2K=100,temperature_C=400,phases=['preheat']}"]
DESIGNS = {
    "Fixed faces, as shipped": TIME,
    "Fixed faces and band": TIME + BAND,
    "Fixed faces and burner": BURNER,
    "Contact in place of fixed faces": [*TIME, "plate.thickness_mm=40", "conditions.frame.type=contact"],
    "Clamp against a stop": TIME + CLAMP,
    "Free": TIME + FREE,
    "Free, with band": TIME + FREE + BAND,
    "Free, with burner": BURNER + FREE,
    "Free, with oven": OVEN + FREE,
    "Band, clamp and burner": BURNER + BAND + CLAMP,
}


def row(name: str, results: Results) -> tuple[str, str, str, int, str]:
    cracks, verdict = results.summary["cracks"], results.summary["verdict"]
    if not cracks:
        return name, "none", "", 0, ""
    start = results.summary["end_time_s"] - CAST
    path = f"{verdict['path_clearance_mm']:.0f} mm clear" if verdict["path_clearance_mm"] > 0 else "cracked"
    x, y = cracks[0]["origin_mm"]
    return name, f"{cracks[0]['onset_s'] - start:.1f}", f"{x:.0f}, {y:.0f}", len(cracks), path


def mounting(bench: Bench) -> Report:
    runs = bench.run_all([(THREE_CRACKS, changes) for changes in DESIGNS.values()])
    figure = Figure(figsize=(9, 6.6), layout="constrained")
    for axes, name, results in zip(figure.subplots(5, 2).T.flat, DESIGNS, runs):
        draw_damage(axes, results, name)
    header = ("Design", "First crack, after the cast starts (s)", "Its origin (mm)", "Cracks", "Throttling path")
    return Report([finished("Designs", runs)], table(header, map(row, DESIGNS, runs)), {"mounting": figure})
