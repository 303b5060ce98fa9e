#!/usr/bin/python3
"""Stands in for sbatch, squeue, scancel and sacct, by the name of its link. Its state is state.json beside that link.

tasks        each with name, cluster, script, index, state and reason; one that is "forgotten" is only in the accounts
works        each squeue runs the first pending task to its end
most_tasks   MaxSubmitJobs
silences     how often each command is yet to time out; sbatch takes the job all the same
accounts     whether sacct answers
"""
import json
import os
import subprocess
import sys
from pathlib import Path

COMMAND = Path(sys.argv[0]).name
FILE = Path(sys.argv[0]).with_name("state.json")
STATE = json.loads(FILE.read_text())
TASKS = STATE.setdefault("tasks", [])


def option(name: str, default: str = "") -> str:
    return next((value for flag, value in reversed(list(zip(sys.argv, sys.argv[1:]))) if flag == name), default)


def own_tasks() -> list[dict]:
    return [task for task in TASKS if (task["name"], task["cluster"]) == (option("--name"), option("--clusters"))]


def sbatch() -> str | None:
    spans = [[int(end) for end in span.split("-")] for span in option("--array").split("%")[0].split(",")]
    indices = [index for span in spans for index in range(span[0], span[-1] + 1)]
    if len(indices) + sum(task["state"] == "PENDING" for task in TASKS) > STATE.get("most_tasks", 10000):
        return ("sbatch: error: QOSMaxSubmitJobPerUserLimit\n"
                "sbatch: error: Batch job submission failed: Job violates accounting/QOS policy")
    cluster = option("--clusters").split(",")[-1]
    TASKS.extend({"name": option("--job-name"), "cluster": cluster, "script": sys.argv[-1], "index": index,
                  "state": "PENDING", "reason": "Priority"} for index in indices)
    print("77;" + cluster if cluster else "77")


def work(task: dict) -> None:
    with open(Path(task["script"]).with_name(f"{task['index']:04}.log"), "w") as log:
        code = subprocess.call(["sh", task["script"]], stdout=log, stderr=log,
                               env=os.environ | {"SLURM_ARRAY_TASK_ID": str(task["index"])})
    task["state"] = "FAILED" if code else "COMPLETED"


def squeue() -> None:
    pending = [task for task in TASKS if task["state"] == "PENDING"]
    if pending and STATE.get("works"):
        work(pending[0])
    if option("--clusters"):
        print("CLUSTER:", option("--clusters"))
    for task in own_tasks():
        if not task.get("forgotten"):
            print(Path(task["script"]).parent, task["index"], task["state"], task["reason"], sep="|")


def scancel() -> None:
    for task in own_tasks():
        task["state"] = "CANCELLED"


def sacct() -> str | None:
    if not STATE.get("accounts"):
        return "Slurm accounting storage is disabled"
    for task in own_tasks():
        print(Path(task["script"]).parent, f"77_{task['index']}", task["state"], "0:0", sep="|")


complaint = {"sbatch": sbatch, "squeue": squeue, "scancel": scancel, "sacct": sacct}[COMMAND]()
if STATE.get("silences", {}).get(COMMAND):
    STATE["silences"][COMMAND] -= 1
    complaint = f"{COMMAND}: error: Socket timed out on send/recv operation"
FILE.write_text(json.dumps(STATE))
sys.exit(complaint)
