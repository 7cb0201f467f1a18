"""The tests run against an installed package, and the program that BOIDS names."""

import os
import subprocess
import sys
import textwrap
from pathlib import Path

ROOT = Path(__file__).parents[2]


def run(*command):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, timeout=120)
    assert done.returncode == 0, done.stderr
    return done.stdout


def program(*options):
    return run(os.environ["BOIDS"], *options)


def python(source):
    """In a process of its own, for what could crash or hang."""
    return run(sys.executable, "-c", "import boids, numpy as np\n" + textwrap.dedent(source))


def state(world):
    """The saved run, which has all that decides a flight."""
    world.save("state.ini")
    return Path("state.ini").read_bytes()
