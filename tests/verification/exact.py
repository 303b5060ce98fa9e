"""Orders of convergence, the heat balance and the strength of a uniform bar, against exact solutions."""
import numpy as np
from matplotlib.figure import Figure

from tests.support.program import Array, Results
from tests.verification.bench import Bench, Report, near, within


def ring_errors(results: Results) -> tuple[float, float]:
    """Root mean square errors of temperature and radial displacement in the free ring, relative to their largest."""
    a, b, nu, alpha = 50, 100, 0.3, 1e-5
    r = np.hypot(*results.points.T)

    def moment(radius: Array | float) -> Array | float:  # ∫ T r dr from the bore
        return 100 / np.log(b / a) * (radius**2 * (np.log(b / radius) + 0.5) - a**2 * (np.log(b / a) + 0.5)) / 2

    temperature = 100 * np.log(b / r) / np.log(b / a)
    radial = alpha / r * ((1 + nu) * moment(r) + ((1 - nu) * r**2 + (1 + nu) * a**2) / (b**2 - a**2) * moment(b))
    fields, (x, y) = results.last.point_data, results.points.T
    found = (fields["displacement"][:, 0] * x + fields["displacement"][:, 1] * y) / r
    area = results.integral(np.ones_like(r))
    return (np.sqrt(results.integral((fields["temperature"] - temperature) ** 2) / area) / 100,
            np.sqrt(results.integral((found - radial) ** 2) / area) / radial.max())


def bar_error(results: Results) -> float:
    """The largest error in NAFEMS T3 at 32 s, against its Fourier series and relative to 100 K."""
    x, time, omega = results.points[:, 0] / 100, 32, np.pi / 40
    n = np.arange(1, 2001)[:, None]
    rate = 35 / (7200 * 440.5) * (n * np.pi / 0.1) ** 2
    response = (rate *
                (np.cos(omega * time) - np.exp(-rate * time)) + omega * np.sin(omega * time)) / (rate**2 + omega**2)
    exact = x * np.sin(omega * time) + (2 * (-1.0) ** n / (n * np.pi) * omega * response * np.sin(n * np.pi * x)).sum(0)
    return float(abs(results.last.point_data["temperature"] / 100 - exact).max())


def exact(bench: Bench) -> Report:
    sizes, steps = (8, 4, 2, 1), (1, 0.5, 0.25)
    in_space = np.array([ring_errors(bench.run("verification/free_ring", [
        "mesh.zones={}", f"mesh.max_size_mm={size}", f"mesh.heated_edge_size_mm={size}"])) for size in sizes])
    *bars, finest = (bench.run("verification/nafems_t3", [f"time.max_step_s={step}"]) for step in (*steps, 1 / 32))
    in_time = [abs(bar.last.point_data["temperature"] - finest.last.point_data["temperature"]).max() / 100
               for bar in bars]
    figure = Figure(figsize=(8, 3), layout="constrained")
    space, time = figure.subplots(1, 2)
    space.loglog(sizes, in_space, "o-", label=("Temperature", "Displacement"))
    space.set(title="Free ring", xlabel="Triangle size (mm)", ylabel="Relative error")
    space.legend()
    time.loglog(steps, in_time, "o-")
    time.set(title="NAFEMS T3", xlabel="Step (s)")
    for axes, ticks in ((space, sizes), (time, steps)):
        axes.set_xticks(ticks, map(str, ticks))
        axes.set_xticks([], minor=True)

    def order(spacing: tuple[float, ...], errors: Array | list[float]) -> float:
        return float(np.polyfit(np.log(spacing), np.log(errors), 1)[0])

    block = bench.run("verification/heat_balance")
    grid = np.linspace(20, 2020, 20001)
    capacity = 3000 * np.interp(grid, (20, 600, 900), (1000, 1300, 1400))
    enthalpy = np.concatenate(([0], np.cumsum((capacity[1:] + capacity[:-1]) / 2 * np.diff(grid))))
    stored = 1e-9 * block.integral(np.interp(block.last.point_data["temperature"], grid, enthalpy))
    plate = bench.run("slide_gate_plate", ["mechanics.enabled=false"]).history

    def strength(model: str) -> float:
        return bench.run("verification/uniform_bar", [f"fracture.model={model}"]).history["reaction_grip_x_N_mm"].max()

    scale = np.sqrt(50e3 * 0.15 / 0.5 * 1.1 / 1.08)
    return Report([
        within("Order in space, temperature", order(sizes, in_space[:, 0]), 1.8, 2.8),
        within("Order in space, displacement", order(sizes, in_space[:, 1]), 1.8, 2.8),
        within("Order in time, temperature", order(steps, in_time), 1.8, 2.2),
        within("NAFEMS T3 with steps of 1 s, against its Fourier series", 100 * bar_error(bars[0]), 0, 0.05, "K"),
        near("Heat in a block, integrated from its last frame", stored, 600, 0.01, "kJ/m"),
        near("Heat in the plate at 300 s, against its inflow", plate["heat_stored_J_m"][-1] / 1e3,
             plate["heat_supplied_J_m"][-1] / 1e3, 0.01, "kJ/m"),
        near("Strength of a uniform bar, AT2", strength("AT2"), np.sqrt(27 / 256) * scale, 0.5, "MPa"),
        near("Strength of a uniform bar, AT1", strength("AT1"), np.sqrt(3 / 8) * scale, 0.5, "MPa"),
    ], figures={"convergence": figure})
