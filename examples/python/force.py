"""A force of one's own: a whirlpool, animated with matplotlib.

python force.py shows it, and python force.py whirlpool.gif saves it.
"""

import sys

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.animation import FuncAnimation
from matplotlib.artist import Artist
from numpy.typing import NDArray

import boids


def whirlpool(world: boids.World) -> NDArray[np.float64]:
    """Round the middle of the world, and toward it."""
    inward = np.array(world.size) / 2 - world.positions
    inward /= np.linalg.norm(inward, axis=1, keepdims=True) + 1
    around = inward[:, ::-1] * [1, -1]
    return np.asarray(200 * around + 110 * inward)


world = boids.World(None, {"flock.count": 600})
width, height = world.size
figure, axes = plt.subplots(layout="constrained")
axes.set(xlim=(0, width), ylim=(height, 0), aspect="equal")  # y points down
arrows = axes.quiver(*world.positions.T, *world.velocities.T, angles="xy", scale=9000)


def draw(_frame: int) -> list[Artist]:
    world.step(3, force=whirlpool)
    arrows.set_offsets(world.positions)
    arrows.set_UVC(*world.velocities.T)
    axes.set_title(f"{world.time:.1f} s, rotation {world.measure('rotation'):.2f}")
    return [arrows]


animation = FuncAnimation(figure, draw, frames=80, interval=50)
if len(sys.argv) > 1:
    animation.save(sys.argv[1], writer="pillow")
else:
    plt.show()
print(f"rotation {world.measure('rotation'):.2f}")
