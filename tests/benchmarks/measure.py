"""The time, memory and disk space of one whole process."""
import hashlib
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tests.support.program import PRINTED, THREE_CRACKS, Results, command

NAMES = {PRINTED: "Printed", THREE_CRACKS: "Three cracks"}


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


def ours(case: str, changes: Sequence[str] = (), threads: int | None = 2) -> Measure:
    with tempfile.TemporaryDirectory() as folder:
        seconds, megabytes, _ = timed(command(case, Path(folder), changes, threads))
        digest = hashlib.sha256()
        for frame in sorted(Path(folder, "frames").iterdir()):
            digest.update(frame.read_bytes())
        disk = sum(file.stat().st_size for file in Path(folder).rglob("*") if file.is_file())
        return Measure(seconds, megabytes, Results(Path(folder)).summary, digest.hexdigest(), disk / 1e6)


def verdict(text: str, met: bool) -> str:
    return text if met else f"**{text}, short**"
