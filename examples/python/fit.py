"""Fit the rules' weights to tracks. These tracks are made up, so the truth is known.

Flights drift apart within seconds, so whole paths cannot be compared. Instead the model starts from
each frame, flies one tick without noise, and is scored on the velocities of the next frame.

What cannot be recovered:
- The weight of a rule that never acts. There are no obstacles here, so avoidance has no effect.
- A weight apart from its rule's max_force. A rule nearly always steers as hard as it may, so only
  their product shows. The fit takes max_force, and the radii, as known.
"""

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, stats

import boids

Doubles = NDArray[np.float64]
TRUTH = {
    "separation.weight": 2.5,
    "alignment.weight": 0.6,
    "cohesion.weight": 1.4,
    "avoidance.weight": 5.0,
}
SCENE: dict[str, boids.Value] = {"flock.count": 100, "world.size": "400x300"}
GUESS = np.ones(len(TRUTH))
FLIGHTS, FRAMES = 8, 100


def record(seed: int) -> tuple[Doubles, Doubles]:
    """Frames x animals x axes, as boids.read_tracks() gives them. The flock has its noise."""
    world = boids.World(None, {**SCENE, **TRUTH, "flock.seed": seed})
    positions, velocities = np.empty((2, FRAMES, len(world), 2))
    for frame in range(FRAMES):
        positions[frame], velocities[frame] = world.positions, world.velocities
        world.step()
    return positions, velocities


def errors(weights: Doubles, positions: Doubles, velocities: Doubles) -> Doubles:
    model = boids.World(None, {**SCENE, **dict(zip(TRUTH, weights, strict=True)), "flock.noise": 0})
    predicted = np.empty_like(velocities[1:])
    for frame in range(len(predicted)):
        model.set_flock(positions[frame], velocities[frame])
        model.step()
        predicted[frame] = model.velocities
    return (predicted - velocities[1:]).ravel()


# The flights are independent, as frames are not, so the spread of their fits gives the interval.
# Settings are 32-bit floats, and need a far larger step than SciPy's own.
fits = [
    optimize.least_squares(errors, GUESS, bounds=(0, 100), diff_step=0.01, args=record(seed))
    for seed in range(FLIGHTS)
]
for column, (name, truth) in enumerate(TRUTH.items()):
    if not any(fit.jac[:, column].any() for fit in fits):
        print(f"{name}: cannot be recovered, as it changes no prediction")
        continue
    found = [fit.x[column] for fit in fits]
    low, high = stats.t.interval(0.95, FLIGHTS - 1, np.mean(found), stats.sem(found))
    print(f"{name}: {np.mean(found):.3f}, 95% interval {low:.3f} to {high:.3f}, truth {truth}")
