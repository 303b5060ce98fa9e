"""What every verification uses: runs in a scratch folder, checks against references, and plots."""
import subprocess
import tempfile
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from os import cpu_count
from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from tests.support.program import Results, command, table


@dataclass
class Check:
    name: str
    found: str
    expected: str
    passed: bool


def near(name: str, found: float, reference: float, percent: float, unit: str = "") -> Check:
    error = 100 * (found / reference - 1)
    return Check(name, f"{found:.5g} {unit} ({error:+.2f} %)", f"{reference:.5g} {unit} ± {percent:g} %",
                 abs(error) <= percent)


def within(name: str, found: float, low: float, high: float, unit: str = "") -> Check:
    return Check(name, f"{found:.3g} {unit}".strip(), f"{low:g} to {high:g} {unit}".strip(), low <= found <= high)


@dataclass
class Report:
    checks: list[Check]
    text: str = ""
    figures: dict[str, Figure] = field(default_factory=dict)

    def markdown(self) -> str:
        rows = [(c.name, c.found, c.expected, "met" if c.passed else "**not met**") for c in self.checks]
        parts = [table(("Check", "PlateCrack", "Reference", "Verdict"), rows), self.text]
        parts += [f"![{name.replace('_', ' ')}](images/{name}.png)" for name in self.figures]
        return "\n\n".join(part for part in parts if part)


@dataclass
class Bench:
    scratch: Path

    def folder(self) -> Path:
        return Path(tempfile.mkdtemp(dir=self.scratch))

    def run(self, case: str, changes: Iterable[str] = (), threads: int = 2, may_fail: bool = False,
            kept_times: Sequence[float] = ()) -> Results:
        folder = self.folder()
        process = subprocess.run(command(case, folder, changes, threads), capture_output=True, text=True)
        if process.returncode != 0 and not (may_fail and process.returncode == 3):
            raise RuntimeError(f"{process.args} exited with {process.returncode}:\n{process.stderr}")
        results = Results(folder)
        if may_fail:  # The long studies look at a few frames, and would fill the disk.
            for frame in results.summary["frames"][:-1]:
                if frame["time_s"] not in kept_times:
                    (folder / frame["file"]).unlink()
        return results

    def run_all(self, runs: Sequence[tuple[str, Sequence[str]]], kept_times: Sequence[float] = ()) -> list[Results]:
        """One to a core. A run that fails says so in its summary."""
        with ThreadPoolExecutor(cpu_count()) as pool:
            return list(pool.map(lambda run: self.run(*run, threads=1, may_fail=True, kept_times=kept_times), runs))


def draw_damage(axes: Axes, results: Results, title: str) -> None:
    axes.tripcolor(*results.points.T, results.triangles, results.last.point_data["damage"], shading="gouraud",
                   cmap="inferno", vmin=0, vmax=1)
    axes.set_aspect("equal")
    axes.set_title(title, fontsize=9)
    axes.set_axis_off()
