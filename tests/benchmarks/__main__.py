"""Measures time and memory of whole runs, beside the same model in FEniCS."""
import argparse
import hashlib
import json
import os
import re
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tests.support.program import (PRINTED, REFERENCE_PLATE, REFRACTORY, ROOT, THREE_CRACKS, Results, command,
                                   rewrite_section, table)

NAMES = {PRINTED: "Printed", THREE_CRACKS: "Three cracks"}
PEER_OPTIONS = {
    PRINTED: [],
    THREE_CRACKS: ["--no-closure", "--length-scale", "1", "--toughness-factor", "0.6", "--end", "120"]
}


@dataclass
class Measure:
    seconds: float
    megabytes: float
    summary: dict[str, Any]
    digest: str = ""
    disk_megabytes: float = 0


def timed(arguments: Sequence[str], environment: dict[str, str] | None = None) -> tuple[float, float, str]:
    """Seconds, peak MB and standard output. GNU time keeps this script's own memory out of the peak."""
    started = time.perf_counter()
    process = subprocess.run(["/usr/bin/time", "-f", "%M", *arguments], env=environment, check=True,
                             capture_output=True, text=True)
    return time.perf_counter() - started, int(process.stderr.split()[-1]) * 1024 / 1e6, process.stdout


def ours(case: str, changes: Sequence[str] = (), threads: int = 2) -> Measure:
    with tempfile.TemporaryDirectory() as folder:
        seconds, megabytes, _ = timed(command(case, Path(folder), changes, threads))
        digest = hashlib.sha256()
        for frame in sorted(Path(folder, "frames").iterdir()):
            digest.update(frame.read_bytes())
        disk = sum(file.stat().st_size for file in Path(folder).rglob("*") if file.is_file())
        return Measure(seconds, megabytes, Results(Path(folder)).summary, digest.hexdigest(), disk / 1e6)


def peer(script: Path, case: str) -> Measure:
    """The time that the peer reports, which leaves out its compilation and meshing."""
    _, megabytes, output = timed([sys.executable, str(script), *PEER_OPTIONS[case]],
                                 os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"})
    summary = json.loads(output.splitlines()[-1])
    return Measure(summary["wall_s"], megabytes, summary)


def verdict(text: str, met: bool) -> str:
    return text if met else f"**{text}, short**"


def plate_column(case: str, script: Path | None) -> dict[str, str]:
    # Our runs stand on both sides of the peer's, so that a drift in the machine's speed touches both alike.
    pairs = [(ours(case), ours(case, threads=1))]
    other = peer(script, case) if script else None
    pairs += [(ours(case), ours(case, threads=1)) for _ in range(2)]
    two = sorted((pair[0] for pair in pairs), key=lambda run: run.seconds)
    typical, one = two[1], statistics.median(pair[1].seconds for pair in pairs)
    peak, same = max(run.megabytes for run in two), len({run.digest for pair in pairs for run in pair}) == 1
    column = {
        "Two threads: median of three (range)":
        f"{typical.seconds:.1f} s ({two[0].seconds:.1f} to {two[2].seconds:.1f})",
        "One thread: median of three": f"{one:.1f} s",
        "Gain of two threads; target 1.5": verdict(f"{one / typical.seconds:.2f}", one / typical.seconds >= 1.5),
        "Peak memory; target 400 MB": verdict(f"{peak:.0f} MB", peak < 400),
        "On disk; target 100 MB": verdict(f"{typical.disk_megabytes:.0f} MB", typical.disk_megabytes < 100),
        "Frames of all six runs identical": verdict("yes" if same else "no", same),
        "Iterations; nodes at the end": f"{typical.summary['iterations']}; {typical.summary['nodes']}",
    }
    if other:
        ratio = other.seconds / typical.seconds
        column |= {"FEniCS: time; peak memory": f"{other.seconds:.0f} s; {other.megabytes:.0f} MB",
                   "FEniCS: iterations; nodes": f"{other.summary['iterations']}; {other.summary['nodes']}",
                   "Times as fast as FEniCS; target 15": verdict(f"{ratio:.1f}", ratio >= 15)}
    phases = typical.summary["phases_s"] | {"loading the program": typical.seconds - typical.summary["wall_s"]}
    return column | {f"Phase: {name}": f"{seconds:.2f} s" for name, seconds in phases.items()}


def plates(script: Path | None) -> str:
    columns = [plate_column(case, script) for case in NAMES]
    cpuinfo = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    machine = f"Measured on {os.cpu_count()} cores of {cpuinfo[1] if cpuinfo else 'an unknown processor'}."
    return machine + "\n\n" + table(
        ("", *NAMES.values()), [(row, *(column[row] for column in columns)) for row in columns[0]])


def cohesive() -> str:
    """Each plate in turn with the three-crack case, three times."""
    plates = {"Reference plate": (PRINTED, REFERENCE_PLATE), "Refractory case": (REFRACTORY, [])}
    rounds = [(ours(THREE_CRACKS), *(ours(*plate) for plate in plates.values())) for _ in range(3)]
    rows = []
    for place, name in enumerate(plates, 1):
        low, middle, high = sorted(runs[place].seconds / runs[0].seconds for runs in rounds)
        run = rounds[-1][place]
        rows.append((name, f"{statistics.median(runs[place].seconds for runs in rounds):.1f} s",
                     verdict(f"{middle:.1f} ({low:.1f} to {high:.1f})", middle <= 4 or place > 1),
                     verdict(f"{run.megabytes:.0f} MB", run.megabytes < 500), f"{run.disk_megabytes:.0f} MB",
                     f"{run.summary['iterations']}; {run.summary['nodes']}"))
    return table(("", "Two threads", "Over the three-crack case", "Peak memory", "On disk", "Iterations; nodes"), rows)


def scaling() -> str:
    rows, last = [], None
    for factor in (1, 0.312, 0.098):
        run = ours(PRINTED, [f"mesh.size_factor={factor}", "time.adaptive=false", "time.max_step_s=2", "time.end_s=8"])
        now = (run.summary["nodes"],
               (run.summary["wall_s"] - run.summary["phases_s"]["meshing"]) / run.summary["iterations"], run.megabytes)
        nodes, seconds, memory = (a / b for a, b in zip(now, last or now))
        growth = (f"{nodes:.1f}", verdict(f"{seconds:.1f}", seconds <= 20), verdict(f"{memory:.1f}", memory <= 13))
        rows.append((now[0], f"{1e3 * now[1]:.0f} ms", f"{now[2]:.0f} MB", *(growth if last else ("", "", ""))))
        last = now
    return table(
        ("Nodes", "Time per iteration", "Peak memory", "Growth: nodes", "Time; target 20", "Memory; target 13"), rows)


def watch(case: str, changes: Sequence[str], cracks: int, cue: str) -> tuple[float, float]:
    """Seconds until the progress line shows some cracks and the cue, and seconds from Ctrl+C there to the exit."""
    reader, terminal = os.openpty()
    with tempfile.TemporaryDirectory() as folder:
        started, shown = time.perf_counter(), b""
        with subprocess.Popen(command(case, Path(folder), changes), stdout=subprocess.DEVNULL,
                              stderr=terminal) as process:
            os.close(terminal)
            while f"cracks: {cracks}{cue}".encode() not in shown:
                shown += os.read(reader, 4096)
            seen = time.perf_counter()
            process.send_signal(signal.SIGINT)
        os.close(reader)
        return seen - started, time.perf_counter() - seen


def response() -> str:
    draft = ["solver.quality=draft"]
    rows = [("Draft: until the first crack is reported; target about 1 s",
             *(f"{statistics.median(watch(case, draft, 1, '')[0] for _ in range(3)):.1f} s" for case in NAMES)),
            ("Draft: the whole run", *(f"{statistics.median(ours(case, draft).seconds for _ in range(3)):.1f} s"
                                       for case in NAMES)),
            ("From Ctrl+C inside the last crack's step to the exit; target 1 s",
             *(f"{watch(case, [], cracks, ', running')[1]:.2f} s" for cracks, case in enumerate(NAMES))),
            ("Draft with CHOLMOD over Draft with the frontal solver",
             *(f"{ours(case, [*draft, 'solver.linear_solver=cholmod']).seconds / ours(case, draft).seconds:.1f}"
               for case in NAMES))]
    return table(("", *NAMES.values()), rows)


def in_window(name: str, *arguments: str) -> list[list[str]]:
    """The rows that a benchmark of the window prints, under a display of its own."""
    call = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24", str(ROOT / f"build/bin/benchmark_{name}"), *arguments]
    return [line.split("\t") for line in timed(call, os.environ | {"QT_QPA_PLATFORM": "xcb"})[2].splitlines()]


def editing() -> str:
    """The median of three runs."""
    runs = [in_window("editing") for _ in range(3)]
    return table(("", "Time", "Processor time"),
                 [(rows[0][0], *(f"{statistics.median(float(row[i]) for row in rows):.0f} ms" for i in (1, 2)))
                  for rows in zip(*runs)])


def scrubbing() -> str:
    with tempfile.TemporaryDirectory() as folder:
        timed(command(THREE_CRACKS, Path(folder), ["time.max_step_s=0.12"], 2))
        return table(("Frames", "Views", "Time for a frame: median", "95 % within", "Peak memory; target 1000 MB"),
                     in_window("scrubbing", folder))


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("--peer", type=Path, help="the path of fenics_plate.py")
    parser.add_argument("--only", choices=("plates", "cohesive", "scaling", "response", "editing", "scrubbing"))
    parser.add_argument("--write", action="store_true", help="put the figures into docs/performance.md")
    options = parser.parse_args()
    if options.peer and not options.peer.is_file():
        print(f"There is no {options.peer}, so only our own figures follow.", file=sys.stderr)
        options.peer = None
    for name, section in {"plates": lambda: plates(options.peer), "cohesive": cohesive, "scaling": scaling,
                          "response": response,
                          "editing": editing, "scrubbing": scrubbing}.items():
        if options.only in (None, name):
            text = section()
            print(f"## {name}\n\n{text}\n", flush=True)
            if options.write:
                rewrite_section(ROOT / "docs/performance.md", name, text)


main()
