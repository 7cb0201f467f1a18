"""What Python adds: python.py PROGRAM [--quick]. It prints a Markdown table."""

import re
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial

import numpy as np
from scipy.spatial import cKDTree

import boids

PROGRAM = sys.argv[1]
IS_QUICK = "--quick" in sys.argv  # shows that it works, and measures nothing
ROUNDS = 1 if IS_QUICK else 21
COUNT = 3_000 if IS_QUICK else 100_000
RADIUS, NEAREST = 50, 7


def seconds(work: Callable[[], object]) -> float:
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def compare(name: str, above: Callable[[], float], below: Callable[[], float]) -> None:
    """The sides take turns. A busy host only ever slows a round, so the fastest are given too."""
    rounds = [(above(), below()) for _ in range(ROUNDS)]
    ratios = [first / second for first, second in rounds]
    first, second = map(min, zip(*rounds, strict=True))
    print(
        f"| {name} | {1e3 * first:.1f} / {1e3 * second:.1f} | **{first / second:.2f}** "
        f"| {statistics.median(ratios):.2f} |",
        flush=True,
    )


def fresh(count: int, threads: int) -> boids.World:
    return boids.World("benchmark", {"flock.count": count}, threads=threads)


def by_step(count: int, ticks: int, threads: int) -> float:
    return seconds(partial(fresh(count, threads).step, ticks))


def by_program(count: int, ticks: int, threads: int) -> float:
    """By its own clock, which leaves out starting."""
    options = f"--preset benchmark --headless -n {count} --steps {ticks} --threads {threads}"
    report = subprocess.run([PROGRAM, *options.split()], capture_output=True, check=True, text=True)
    return float(re.findall(r"ns_per_boid_tick=(\S+)", report.stderr)[0]) * count * ticks / 1e9


def by_loop(ticks: int, threads: int) -> float:
    """A weak spring, so that the flock flies much as the plain one does."""
    world = fresh(COUNT, threads)
    return seconds(lambda: world.step(ticks, force=lambda world: -1e-4 * world.positions))


def compare_neighbors(threads: int) -> None:
    world = fresh(COUNT, threads)
    world.step(10)
    points, size = world.positions.astype(np.float64), world.size

    def tree() -> cKDTree:
        return cKDTree(points, boxsize=size, balanced_tree=False, compact_nodes=False)

    compare(
        f"`neighbors(radius={RADIUS})` / `cKDTree` and `query_pairs`",
        partial(seconds, lambda: world.neighbors(RADIUS)),
        partial(seconds, lambda: tree().query_pairs(RADIUS, output_type="ndarray")),
    )
    compare(
        f"`neighbors(k={NEAREST})` / `cKDTree` and `query`",
        partial(seconds, lambda: world.neighbors(k=NEAREST)),
        partial(seconds, lambda: tree().query(points, NEAREST + 1, workers=threads)),
    )


print("| | fastest, ms | ratio | median ratio |\n|---|--:|--:|--:|")
for count, ticks in ((COUNT, 50), (400, COUNT // 10)):
    compare(
        f"`step({ticks})` / the program, {count:,} boids",
        partial(by_step, count, ticks, 1),
        partial(by_program, count, ticks, 1),
    )
for threads in (1, 2):
    compare(
        f"50 ticks with positions and a force / plain, `threads={threads}`",
        partial(by_loop, 50, threads),
        partial(by_step, COUNT, 50, threads),
    )
compare_neighbors(1)
