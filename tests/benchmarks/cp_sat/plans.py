"""Reads the shops that the benchmarks use: .hfs files, and plans in whole numbers without a calendar."""

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Task:
    stage: int
    duration: int
    size: int
    pinned_start: int | None = None
    # Counted from 1. Empty: any.
    pinned_processors: list[int] = field(default_factory=list)


@dataclass(frozen=True)
class Job:
    tasks: list[Task]
    release: int = 0
    due: int | None = None
    weight: int = 1


@dataclass(frozen=True)
class Downtime:
    start: int
    end: int
    processors: list[int]


@dataclass(frozen=True)
class Stage:
    processors: int
    downtime: list[Downtime] = field(default_factory=list)


@dataclass(frozen=True)
class Shop:
    stages: list[Stage]
    jobs: list[Job]
    now: int = 0

    @property
    def objective(self) -> str:
        return "tardiness" if any(job.due is not None for job in self.jobs) else "makespan"


def read_hfs(text: str) -> Shop:
    numbers = iter(int(word) for word in text.split())
    job_count, stage_count = next(numbers), next(numbers)
    stages = [Stage(next(numbers)) for _ in range(stage_count)]
    jobs = [
        Job([Task(i, next(numbers), next(numbers)) for i in range(stage_count)]) for _ in range(job_count)
    ]
    return Shop(stages, jobs)


def read_stage(stage: dict[str, Any]) -> Stage:
    everyone = list(range(1, stage["processors"] + 1))
    downtime = [
        Downtime(period["from"], period["to"], [period["processor"]] if "processor" in period else everyone)
        for period in stage.get("downtime", [])
    ]
    return Stage(stage["processors"], downtime)


def read_job(job: dict[str, Any]) -> Job:
    tasks = [
        Task(
            i,
            task["duration"],
            task.get("size", 1),
            task.get("pinned_start"),
            task.get("pinned_processors", []),
        )
        for i, task in enumerate(job["tasks"])
        if task
    ]
    return Job(tasks, job.get("release", 0), job.get("due"), job.get("weight", 1))


def read_shop(path: Path) -> Shop:
    if path.suffix != ".json":
        return read_hfs(path.read_text())
    plan = json.loads(path.read_text())
    if plan["version"] != 1 or "calendar" in plan:
        raise ValueError(f"{path}: only plans of version 1 without a calendar have a model here")
    return Shop(
        [read_stage(s) for s in plan["stages"]], [read_job(j) for j in plan["jobs"]], plan.get("now", 0)
    )
