"""The examples, the manual's code, and that the benchmark runs."""

import os
import re
import sys

import gymnasium
import pytest
from gymnasium.utils.env_checker import check_env
from PIL import Image
from support import ROOT, program, run

EXAMPLES = ROOT / "examples/python"


def example(name, *arguments):
    return run(sys.executable, EXAMPLES / name, *arguments)


def test_the_whirlpool_turns(monkeypatch):
    monkeypatch.setenv("MPLBACKEND", "agg")
    assert float(example("force.py", "whirlpool.gif").split()[-1]) > 0.7
    with Image.open("whirlpool.gif") as film:
        assert film.n_frames == 80


def test_the_denser_flock_stands_more_noise():
    sparse, dense = map(int, re.findall(r"about (\d+) degrees", example("sweep.py")))
    assert 0 < sparse < dense < 360


def test_the_fit_finds_the_truth():
    report = example("fit.py")
    intervals = re.findall(r"interval (\S+) to (\S+), truth (\S+)", report)
    assert len(intervals) == 3
    for low, high, truth in (map(float, interval) for interval in intervals):
        assert 0.95 * truth < low < truth < high < 1.05 * truth
    assert "avoidance.weight: cannot be recovered" in report


def test_the_dog_is_needed_and_pens_the_flock(monkeypatch):
    assert example("herding.py").startswith("penned")
    monkeypatch.syspath_prepend(EXAMPLES)
    environment = gymnasium.make("herding:Herding-v0")
    check_env(environment.unwrapped)
    environment.reset(seed=1)
    assert not any(environment.step([-1, -1])[2] for _ in range(200))


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_manuals_code_runs(page):
    program("-n", 5, "--headless", "--steps", 20, "--tracks", "fish.csv")
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)
    assert blocks
    run(sys.executable, "-W", "error", "-c", "\n".join(blocks))


def test_the_benchmark_runs():
    table = run(sys.executable, ROOT / "tests/bench/python.py", os.environ["BOIDS"], "--quick")
    assert table.count("**") == 2 * 6
