"""The free disc as a fine radial solution: heat, elasticity and flow, sharing no code with the program."""
import tomllib
from typing import Any

import numpy as np

from tests.support.program import Array
from tests.verification.bench import Bench, Report, near, within


def yield_function(radial: Array, hoop: Array, pc: Array, shape: dict[str, float]) -> Array:
    pressure = -(radial + hoop) / 3
    q = np.sqrt(radial**2 - radial * hoop + hoop**2) + 1e-12
    lode = np.clip(13.5 * (radial + pressure) * (hoop + pressure) * pressure / q**3, -1, 1)
    phi = np.clip((pressure + shape["c_MPa"]) / (pc + shape["c_MPa"]), 1e-9, 1 - 1e-9)
    meridian = np.sqrt((phi - phi**shape["m"]) * (2 * (1 - shape["alpha"]) * phi + shape["alpha"]))
    return q * np.cos(shape["beta"] * np.pi / 6 - np.arccos(shape["gamma"] * lode) / 3) - shape["M"] * pc * meridian


def greatest_tension(case: dict[str, Any], step: float = 0.005) -> tuple[Array, Array]:
    """The times, and the largest principal stress in MPa at each. Flow has its full fluidity, and no hardening."""
    material = case["materials"]["refractory"]
    circles, steel = case["sketch"]["circles"], case["conditions"]["steel"]
    r = circles["bore"]["radius_mm"] + (circles["rim"]["radius_mm"] - circles["bore"]["radius_mm"]) * np.linspace(
        0, 1, 151)**2
    middle, width = (r[1:] + r[:-1]) / 2, np.diff(r)
    volume = (np.r_[middle * width, 0] + np.r_[0, middle * width]) / 2
    difference = np.diff(np.eye(len(r)), axis=0)
    radial_strain, hoop_strain = difference / width[:, None], abs(difference) / (2 * middle[:, None])
    nu, start, film = material["poisson_ratio"], case["heat"][
        "initial_temperature_C"], steel["film_coefficient_W_m2K"] * 1e-3 * r[0]
    fluidity = material["flow"]["fluidity_Pa_s"] * 1e-6 / material["flow"]["reference_pressure_MPa"]**2

    def at(key: str, temperature: Array) -> Array:
        return np.interp(temperature, *np.array(material[key]).T)

    temperature, plastic = np.full(len(r), float(start)), np.zeros((2, len(middle)))
    times = np.arange(step, case["time"]["end_s"] + step, step)
    tension = []
    for _ in times:
        capacity = volume * material["density_kg_m3"] * 1e-6 * at("specific_heat_J_kgK", temperature) / step
        conductance = at("conductivity_W_mK", abs(difference) @ temperature / 2) * middle / width
        matrix, supply = np.diag(capacity) + difference.T * conductance @ difference, capacity * temperature
        matrix[0, 0] += film
        supply[0] += film * steel["temperature_C"]
        temperature = np.linalg.solve(matrix, supply)
        mean = abs(difference) @ temperature / 2
        modulus = 1e3 * at("young_modulus_GPa", mean) / (1 - nu**2)
        free = plastic + at("thermal_expansion_per_K", mean) * (mean - start)
        rows = ((radial_strain + nu * hoop_strain) * modulus[:, None],
                (hoop_strain + nu * radial_strain) * modulus[:, None])
        locked = modulus * (free + nu * free[::-1])
        work = (radial_strain.T * middle * width, hoop_strain.T * middle * width)
        moved = np.linalg.solve(work[0] @ rows[0] + work[1] @ rows[1], work[0] @ locked[0] + work[1] @ locked[1])
        radial, hoop = rows[0] @ moved - locked[0], rows[1] @ moved - locked[1]
        tension.append(max(radial.max(), hoop.max()))
        pc = at("pc_MPa", mean)
        excess = yield_function(radial, hoop, pc, material["yield"])
        slopes = np.array(
            [yield_function(radial + a, hoop + b, pc, material["yield"]) - excess for a, b in 1e-4 * np.eye(2)]) / 1e-4
        plastic += step * fluidity * np.where(radial + hoop < 0, np.maximum(excess, 0), 0) * slopes
    return times, np.array(tension)


def disc(bench: Bench) -> Report:
    results = bench.run("verification/free_disc")
    case = tomllib.loads((results.folder / "case.toml").read_text())
    times, tension = greatest_tension(case)
    earliest = float(np.interp(0.9 * case["materials"]["refractory"]["tensile_strength_MPa"], tension, times))
    onset = results.history["time_s"][np.argmax(results.history["fracture_energy_J_m"] > 0)]
    at_rim = results.last.point_data["damage"][np.hypot(*results.points.T) < 26].max()
    return Report([
        near(
            "Greatest tension at 0.4 s",
            float(
                results.frame_near(0.4).point_data["max_principal_stress"][np.hypot(
                    *results.frame_near(0.4).points[:, :2].T) > 27].max()), float(np.interp(0.4, times, tension)), 10,
            "MPa"),
        within("First damage, not before the radial solution reaches 0.9 ft", onset, round(earliest, 3), 2, "s"),
        within("Damage within 1 mm of the bore at 2 s", at_rim, 0, 0),
    ])
