"""Exact, deterministic flocking, with NumPy arrays.

    import boids

    world = boids.World("hunt", {"flock.count": 10_000})
    world.step(600)
    print(world.measure("polarization"), world.positions)

Lengths are world units, time is seconds, angles are degrees, y points down, and z away from the
viewer. A flight has the same bits here as in the program.
"""

from boids._library import FileError, decode, lib
from boids._scenery import Figures
from boids._scenes import presets
from boids._settings import Settings
from boids._sweeps import sweep
from boids._tracks import Tracks, read_tracks
from boids._values import Value
from boids._world import World

__version__: str = decode(lib.boids_version())
__all__ = [
    "Figures",
    "FileError",
    "Settings",
    "Tracks",
    "Value",
    "World",
    "presets",
    "read_tracks",
    "sweep",
]
