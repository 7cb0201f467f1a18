"""A Gymnasium environment in which a dog herds a flock into a pen, and a dog that can do it."""

from typing import Any

import gymnasium as gym
import numpy as np
from numpy.typing import NDArray

import boids

Floats = NDArray[np.float32]
SIDE = 600
PEN, PEN_RADIUS = np.array([450, 450]), 100
DOG_STRIDE, FEAR_RADIUS = 20, 150  # a step is a tenth of a second
SHEEP: dict[str, boids.Value] = {
    "flock.count": 30,
    "flock.min_speed": 0,
    "flock.max_speed": 60,
    "flock.spawn": 120,
    "flock.field_of_view": 360,
    "alignment.weight": 0,
    "separation.weight": 1,
    "separation.radius": 12,
    "cohesion.weight": 0.6,
    "cohesion.radius": 200,
    "world.size": f"{SIDE}x{SIDE}",
    "world.edges": "bounce",
}


class Herding(gym.Env[Floats, Floats]):
    """The action is the dog's velocity. It sees itself and the sheep, as shares of the field."""

    def __init__(self) -> None:
        self.world = boids.World(None, SHEEP)
        self.dog = np.zeros(2)
        self.action_space = gym.spaces.Box(-1, 1, (2,))
        self.observation_space = gym.spaces.Box(0, 1, (2 + 2 * len(self.world),))

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Floats, dict[str, Any]]:
        super().reset(seed=seed)
        self.world = boids.World(None, {**SHEEP, "flock.seed": self.np_random.integers(2**32)})
        self.dog = self.np_random.uniform(0, SIDE / 4, 2)
        return self.observe(), {}

    def step(self, action: Floats) -> tuple[Floats, float, bool, bool, dict[str, Any]]:
        self.dog = np.clip(self.dog + DOG_STRIDE * np.clip(action, -1, 1), 0, SIDE)
        self.world.step(6, force=self.flee_or_graze)
        distances = np.linalg.norm(self.world.positions - PEN, axis=1)
        is_penned = bool(distances.max() < PEN_RADIUS)
        return self.observe(), -float(distances.mean()) / SIDE, is_penned, False, {}

    def flee_or_graze(self, world: boids.World) -> Floats:
        away = world.positions - self.dog
        distance = np.linalg.norm(away, axis=1, keepdims=True) + 1
        fear = 600 * np.maximum(0, 1 - distance / FEAR_RADIUS) * away / distance
        return np.asarray(fear - 4 * world.velocities, np.float32)

    def observe(self) -> Floats:
        return np.asarray(np.vstack([self.dog, self.world.positions]).ravel() / SIDE, np.float32)


gym.register("Herding-v0", f"{__name__}:Herding", max_episode_steps=600)


def drive(observation: Floats) -> Floats:
    """Keep behind the flock, as seen from the pen."""
    dog, sheep = SIDE * observation[:2], SIDE * observation[2:].reshape(-1, 2).mean(axis=0)
    behind = sheep + 90 * (sheep - PEN) / (np.linalg.norm(sheep - PEN) + 1)
    return np.asarray(np.clip((behind - dog) / DOG_STRIDE, -1, 1), np.float32)


if __name__ == "__main__":
    environment = gym.make("Herding-v0")
    observation, info = environment.reset(seed=1)
    steps, is_penned, is_late = 0, False, False
    while not (is_penned or is_late):
        observation, reward, is_penned, is_late, info = environment.step(drive(observation))
        steps += 1
    print(f"{'penned' if is_penned else 'still loose'} after {steps} steps")
