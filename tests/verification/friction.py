"""A block that is broken, pressed shut and then sheared along its crack."""
import numpy as np

from tests.support.program import Array, Results
from tests.verification.bars import BAR, at
from tests.verification.bench import Bench, Report, near

WIDTH = 40


def frame_of(angle: float) -> tuple[Array, Array]:
    """The normal and the tangent of a crack at this angle in degrees to the block's ends. The rows of the mesh lie at
    30° to the ends, so a crack at 0° crosses them and one at 30° follows them."""
    cosine, sine = np.cos(np.radians(angle)), np.sin(np.radians(angle))
    return np.array([cosine, -sine]), np.array([sine, cosine])


def sheared_block(angle: float, friction: float, way: int, half_strip: float = 1) -> list[str]:
    normal, along = frame_of(angle)
    length = 24 + WIDTH * np.tan(np.radians(angle))
    moves = [(0, 0, 0), (1, 0.02, 0), (2, 0.15, 0), (3, 0.4, 0), (4, 0, 0), (5, -0.002, 0), (7, -0.002, 0.024 * way)]
    grip = np.array([[time, *(opening * normal + slip * along)] for time, opening, slip in moves])
    strip = ((-half_strip, -1), (half_strip, -1), (half_strip, WIDTH + 1), (-half_strip, WIDTH + 1))
    return [
        f"parameters={{length={length},width={WIDTH},waist=0}}", "fracture.length_scale_mm=2", "mesh.max_size_mm=1",
        *(f"sketch.points.strip_{i}={{at_mm=[{length / 2 + side + (y - WIDTH / 2) * along[0] / along[1]},{y}]}}"
          for i, (side, y) in enumerate(strip)),
        *(f"sketch.lines.strip_{i}={{from='strip_{i}',to='strip_{(i + 1) % 4}'}}" for i in range(4)),
        "edge_groups.strip=['strip_0','strip_1','strip_2','strip_3']", "regions.strip={edges='strip',material='weak'}",
        *(f"materials.{name}={{young_modulus_GPa=50,poisson_ratio=0.2,tensile_strength_MPa={strength},"
          f"fracture_energy_J_m2={energy},crack_friction={friction}}}"
          for name, strength, energy in (("weak", 9, 150), ("refractory", 20, 300))),
        "plate.material='refractory'", "conditions.wall={type='displacement',edges='left',x_mm=0,y_mm=0}",
        f"conditions.grip={{type='displacement',edges='right',x_mm={grip[:, :2].tolist()},"
        f"y_mm={grip[:, ::2].tolist()}}}", "time.end_s=7", "time.max_step_s=0.1"
    ]


def shear_over_pressure(results: Results, angle: float) -> float:
    normal, along = frame_of(angle)
    force = np.array([at(results, f"reaction_grip_{axis}_N_mm", 7) for axis in "xy"])
    return float(abs(force @ along / (force @ normal)))


def friction(bench: Bench) -> Report:
    trials = [(angle, coefficient, way) for angle in (0, 30) for coefficient in (0.3, 0.6, 1) for way in (1, -1)]
    rough = [(30, 0.3, way, 2) for way in (1, -1)]
    runs = bench.run_all([(BAR, sheared_block(*trial)) for trial in trials + rough])
    ratios = [shear_over_pressure(results, trial[0]) for trial, results in zip(trials + rough, runs)]
    return Report([
        near(f"Crack at {angle}°, coefficient {coefficient:g}, sheared {'up' if way > 0 else 'down'}", ratio,
             coefficient, 20) for (angle, coefficient, way), ratio in zip(trials, ratios)
    ], "In a weak strip of twice the width, the crack at 30° can wander. With a coefficient of 0.3, that crack slides "
       f"at {ratios[-2]:.2f} one way and at {ratios[-1]:.2f} the other, because its steps must ride over each other.")
