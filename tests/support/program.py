"""Runs the built program and reads its results with an outside reader, for verification and benchmarks."""
import csv
import json
import os
import re
import subprocess
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tests.support.frames import Frame, read_frame

Array = NDArray[np.float64]

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = Path(os.environ.get("PLATECRACK", ROOT / "build/bin/platecrack"))
PRINTED = "slide_gate_plate"
THREE_CRACKS = "slide_gate_plate_three_cracks"
READY = "slide_gate_plate_refractory"
REFRACTORY = "verification/still_plate"
# The changes that make the printed plate the cohesive model's reference plate.
REFERENCE_PLATE = [
    "conditions.frame.type=contact", "plate.thickness_mm=40", "materials.refractory.tensile_strength_MPa=9",
    "fracture={model='cohesive',length_scale_mm=3,strength_scatter=0.2,scatter_length_mm=8}", "time={end_s=120}"
]


@dataclass
class Results:
    folder: Path

    @cached_property
    def summary(self) -> dict[str, Any]:
        return json.loads((self.folder / "summary.json").read_text())

    @cached_property
    def history(self) -> dict[str, Array]:
        with open(self.folder / "history.csv", newline="") as file:
            rows = list(csv.DictReader(file))
        return {name: np.array([float(row[name]) for row in rows]) for name in rows[0]}

    @cached_property
    def last(self) -> Frame:
        return read_frame(self.folder / self.summary["frames"][-1]["file"])

    def frame_near(self, time: float) -> Frame:
        accepted = [frame for frame in self.summary["frames"] if frame["iteration"] == 0]
        return read_frame(self.folder / min(accepted, key=lambda frame: abs(frame["time_s"] - time))["file"])

    @property
    def points(self) -> Array:
        return self.last.points[:, :2].astype(float)

    @property
    def triangles(self) -> NDArray[np.int64]:
        return self.last.triangles

    def integral(self, nodal: Array) -> float:
        a, b, c = (self.points[self.triangles[:, k]] for k in range(3))
        return float((np.linalg.det(np.stack([b - a, c - a], 1)) / 2 * nodal[self.triangles].mean(1)).sum())

    def probe(self, field: str, x: float, y: float, time: float, depth: float | None = None) -> float:
        arguments = ["probe", str(self.folder), "--field", field, "--at", f"{x},{y}", "--time", str(time)]
        arguments += [] if depth is None else ["--depth", str(depth)]
        return float(subprocess.run([PROGRAM, *arguments], check=True, capture_output=True, text=True).stdout)


def command(case: str, folder: Path, changes: Iterable[str] = (), threads: int | None = 2) -> list[str]:
    options = [word for change in changes for word in ("--set", change)]
    options += ["--threads", str(threads)] if threads else []
    return [str(PROGRAM), "run", str(ROOT / f"cases/{case}.toml"), "--out", str(folder), *options]


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def rewrite_section(page: Path, name: str, text: str) -> None:
    """Replaces what stands between <!-- name --> and <!-- end --> in a page of the manual."""
    pattern = rf"(<!-- {name} -->\n).*?(<!-- end -->)"
    content, count = re.subn(pattern, lambda match: f"{match[1]}{text}\n{match[2]}", page.read_text(), flags=re.DOTALL)
    if count != 1:
        raise ValueError(f"{page} should have one section <!-- {name} -->, and has {count}")
    page.write_text(content)
