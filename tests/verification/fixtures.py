"""Friction on a taper, the drag of the gate, and radiation, against their closed forms."""
import numpy as np
from scipy.optimize import brentq

from tests.support.program import PRINTED, Results
from tests.verification.bench import Bench, Report, near
from tests.verification.mounting import CLAMP, FREE

SLOPE = np.radians(20)
ELASTIC = ["plate.thickness_mm=40", "plasticity.enabled=false", "fracture.enabled=false", "mesh.size_factor=2"]
NO_HEATING = [f"conditions.{name}.film_coefficient_W_m2K=0" for name in ("steel", "air")]
# The plate stays cold for a second, and is then warmed evenly.
OVEN = [*ELASTIC, *NO_HEATING, "heat.steady=true", "time={end_s=5,max_step_s=1,adaptive=false}",
        "conditions.oven={type='faces',film_coefficient_W_m2K=100,temperature_C=[[1,24],[5,224]]}"]
PUSHED_INTO_TAPER = [*CLAMP, "conditions.frame={type='pressure',edges='stop',pressure_MPa=2}",
                     "conditions.jaw={type='contact',edges='jaw'}"]
STEFAN_BOLTZMANN, ZERO = 5.670374e-8, 273.15


def squeeze(results: Results, row: int) -> float:
    """The sideways force of the taper over its force along the plate."""
    return float(results.history["reaction_jaw_y_N_mm"][row] / results.history["reaction_jaw_x_N_mm"][row])


def cooled_by_radiation(start: float, surroundings: float, rate: float, time: float) -> float:
    """The solution of dT/dt = −rate (T⁴ − S⁴), in °C."""
    cold = surroundings + ZERO

    def clock(hot: float) -> float:
        return float(np.log((hot + cold) / (hot - cold)) + 2 * np.arctan(hot / cold)) / (4 * rate * cold**3)

    return float(brentq(lambda hot: clock(hot) - clock(start + ZERO) - time, cold + 1, start + ZERO)) - ZERO


def fixtures(bench: Bench) -> Report:
    checks = []
    for name, changes in (("Clamp", CLAMP), ("Contact", PUSHED_INTO_TAPER)):
        for friction in (0.15, 0.3):
            results = bench.run(PRINTED, [*OVEN, *changes, f"conditions.jaw.friction={friction}"])
            angle = np.arctan(friction)
            title = f"{name} on a taper of 20° with a friction of {friction:g}: squeeze over push"
            checks += [near(f"{title}, as it tightens", squeeze(results, 0), 1 / np.tan(SLOPE + angle), 1),
                       near(f"{title}, as the hot plate pushes back", squeeze(results, -1),
                            1 / np.tan(SLOPE - angle), 1)]
    dragged = bench.run(PRINTED, [
        *ELASTIC, *CLAMP, "conditions.steel={type='faces',film_coefficient_W_m2K=0,temperature_C=24}", "time={}",
        "gate={face_force_kN=50,friction=0.2}", "phases.close={duration_s=1,gate_open_percent=[[0,100],[0.01,0]]}",
        "service.phases=['close']"]).history
    checks.append(near("Force of both fixtures on a plate that the gate drags",
                       2 * 40e-3 * (dragged["reaction_jaw_x_N_mm"][-1] + dragged["reaction_frame_x_N_mm"][-1]),
                       -10, 1, "kN"))
    for sides, side in ((2, "both"), (1, "back")):
        sheet = bench.run(PRINTED, [
            *FREE, *NO_HEATING, "mechanics.enabled=false", "mesh.size_factor=4", "plate.thickness_mm=0.5",
            "heat.initial_temperature_C=1500", "time={end_s=20}", "materials.refractory.specific_heat_J_kgK=1000",
            f"conditions.sky={{type='faces',side='{side}',film_coefficient_W_m2K=0,emissivity=0.8,temperature_C=24}}"])
        faces = "one face" if sides == 1 else "both faces"
        checks.append(near(f"Sheet at 1500 °C after it has radiated from {faces} for 20 s",
                           sheet.probe("temperature", 300, 20, 20),
                           cooled_by_radiation(1500, 24, sides * 0.8 * STEFAN_BOLTZMANN / (3e6 * 0.5e-3), 20), 1, "°C"))
    return Report(checks)
