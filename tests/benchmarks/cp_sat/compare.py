"""Runs cdads at several time limits on the instances of a run of CP-SAT, and compares the two."""

import argparse
import csv
import subprocess
import tempfile
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from statistics import mean

from matplotlib import rc_context
from matplotlib.figure import Figure

LIMITS = [0.01, 0.02, 0.06, 0.2, 0.6, 2, 10]


@dataclass(frozen=True)
class Reached:
    seconds: float
    value: int
    bound: int


# By the name of the instance's file.
Traces = dict[str, list[Reached]]
Makespans = dict[str, int]


def read_traces(path: Path, name_column: str, value_column: str) -> Traces:
    traces: Traces = defaultdict(list)
    with path.open(newline="") as file:
        for row in csv.DictReader(file):
            reached = Reached(float(row["seconds"]), int(row[value_column]), int(row["lower_bound"]))
            traces[Path(row[name_column]).name].append(reached)
    return traces


def run_cdads(program: Path, files: list[Path], method: str, limit: float, seed: int) -> dict[str, Reached]:
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "runs.csv")
        flags = f"--method {method} --time-limit {limit} --threads 2 --seed {seed}".split()
        subprocess.run(
            [program, "bench", *files, *flags, "--output", output], check=True, stdout=subprocess.DEVNULL
        )
        return {name: trace[0] for name, trace in read_traces(output, "file", "makespan").items()}


def makespans_at(traces: Traces, seconds: float) -> Makespans:
    """The best of all runs of each instance by then. One with no schedule yet is left out."""
    so_far = {
        name: [step.value for step in trace if step.seconds <= seconds] for name, trace in traces.items()
    }
    return {name: min(makespans) for name, makespans in so_far.items() if makespans}


def makespans_of(runs: dict[str, Reached]) -> Makespans:
    return {name: run.value for name, run in runs.items()}


def percent_above(makespans: Makespans, others: Makespans) -> float:
    return mean(100 * (makespan / others[name] - 1) for name, makespan in makespans.items())


def print_comparison(by_limit: dict[float, Makespans], cp_sat: Makespans) -> None:
    print("instance".ljust(20), "CP-SAT", *(f"{limit:>4} s" for limit in by_limit))
    for name, theirs in cp_sat.items():
        print(name.ljust(20), f"{theirs:6}", *(f"{ours[name]:6}" for ours in by_limit.values()))
    print("mean % above".ljust(27), *(f"{percent_above(ours, cp_sat):6.2f}" for ours in by_limit.values()))
    longer = [sum(ours[name] > cp_sat[name] for name in ours) for ours in by_limit.values()]
    print("longer on".ljust(27), *(f"{count:6}" for count in longer))


def plot_gaps(curves: dict[str, dict[float, Makespans]], bounds: Makespans, path: Path) -> None:
    figure = Figure(figsize=(7.5, 4), layout="constrained")
    axes = figure.subplots()
    for (label, curve), style in zip(curves.items(), ["o-", "s--", "-"], strict=True):
        axes.plot(list(curve), [percent_above(each, bounds) for each in curve.values()], style, label=label)
    axes.set(xscale="log", xlabel="Seconds", ylabel="Mean % above the best lower bound")
    axes.set_xticks([0.01, 0.1, 1, 10, 60], ["0.01", "0.1", "1", "10", "60"])
    axes.set_ylim(0, 20)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(alpha=0.3)
    axes.legend(frameon=False)
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "cdads"}):
        figure.savefig(path, metadata={"Date": None, "Creator": None})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the cdads program")
    parser.add_argument("folder", type=Path, help="where the instances are")
    parser.add_argument("cp_sat", type=Path, help="what run_cp_sat.py printed")
    parser.add_argument("--plot", type=Path, help="an SVG or PNG file to write")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()

    traces = read_traces(arguments.cp_sat, "instance", "value")
    files = [arguments.folder / name for name in traces]

    def at_each_limit(method: str) -> dict[float, dict[str, Reached]]:
        return {limit: run_cdads(arguments.program, files, method, limit, arguments.seed) for limit in LIMITS}

    plus = at_each_limit("cdads-plus")
    ours = {limit: makespans_of(runs) for limit, runs in plus.items()}
    print_comparison(ours, makespans_at(traces, float("inf")))
    if arguments.plot:
        moments = sorted({step.seconds for trace in traces.values() for step in trace})
        theirs = {seconds: makespans_at(traces, seconds) for seconds in moments}
        curves = {
            "CDADS+ (ours)": ours,
            "CDADS (the paper's)": {
                limit: makespans_of(runs) for limit, runs in at_each_limit("cdads").items()
            },
            "CP-SAT": {seconds: found for seconds, found in theirs.items() if len(found) == len(traces)},
        }
        bounds = {
            name: max(step.bound for step in [*traces[name], plus[LIMITS[-1]][name]]) for name in traces
        }
        plot_gaps(curves, bounds, arguments.plot)


if __name__ == "__main__":
    main()
