"""Obstacles, figures and guides, in the same units as the boids' positions."""

import ctypes
from collections.abc import Iterator, Mapping, MutableMapping
from contextlib import ExitStack
from functools import partial
from typing import Any, Literal, get_args

import numpy as np
from numpy.typing import ArrayLike, NDArray

from boids._arrays import Floats, numbers, read_only, shaped, table
from boids._library import encode, lib, listed, whole
from boids._settings import Settings
from boids._values import Given
from boids._world_handle import WorldHandle, held_still

GuideKind = Literal["none", "heading", "point", "path", "shape"]

# For each width of a row, where the seven numbers of a BoidsDeepObstacle are; -1 is no z.
_OBSTACLE_COLUMNS = {
    3: [0, 1, -1, 0, 1, -1, 2],
    4: [0, 1, 2, 0, 1, 2, 3],
    5: [0, 1, -1, 2, 3, -1, 4],
    7: [0, 1, 2, 3, 4, 5, 6],
}


def size_of(world: WorldHandle) -> tuple[float, ...]:
    width, height = ctypes.c_float(), ctypes.c_float()
    with world.lock:
        world.get(lib.boids_size, width, height)
        return (width.value, height.value, world.get(lib.boids_depth))[: world.dimensions()]


def _point_scale(world: WorldHandle, dimensions: int) -> NDArray[np.float64]:
    scale = world.get(lib.boids_obstacle_scale)
    return np.array([scale.x, scale.y, 1][:dimensions])


def _obstacle_scale(world: WorldHandle, dimensions: int) -> NDArray[np.float64]:
    end = _point_scale(world, dimensions)
    return np.array([*end, *end, world.get(lib.boids_obstacle_scale).radius])


def _with_nan_column(rows: Floats) -> Floats:
    return np.column_stack([rows, np.full(len(rows), np.nan, np.float32)])


@held_still
def read_obstacles(world: WorldHandle) -> Floats:
    dimensions = world.dimensions()
    rows = np.empty((world.get(lib.boids_obstacle_count), 2 * dimensions + 1), np.float32)
    read = lib.boids_read_deep_obstacles if dimensions == 3 else lib.boids_read_obstacles
    world.get(read, 0, len(rows), rows.ctypes.data)
    return read_only((rows * _obstacle_scale(world, dimensions)).astype(np.float32))


def write_obstacles(world: WorldHandle, obstacles: ArrayLike) -> None:
    given = table(obstacles, "obstacles", *((3, 5) if world.dimensions() == 2 else (3, 4, 5, 7)))
    rows = _with_nan_column(given)[:, _OBSTACLE_COLUMNS[given.shape[1]]]
    with world.lock:
        scaled = np.ascontiguousarray(rows / _obstacle_scale(world, 3), np.float32)
        world.change(lib.boids_set_deep_obstacles, scaled.ctypes.data, len(scaled))


class Figures(MutableMapping[str, Floats]):
    """The points that guides follow, by name, as arrays of shape (n, 2), or in depth (n, 3).

    A z that is NaN or left out is mid-depth.
    """

    def __init__(self, world: WorldHandle) -> None:
        self._world = world

    def __getitem__(self, name: str) -> Floats:
        world = self._world
        with world.lock:
            if name not in self:
                raise KeyError(name)
            count = world.get(lib.boids_read_figure, encode(name), 0, None)
            points = np.empty((count, 3), np.float32)
            world.get(lib.boids_read_figure, encode(name), count, points.ctypes.data)
            scaled = (points * _point_scale(world, 3))[:, : world.dimensions()]
            return read_only(scaled.astype(np.float32))

    def __setitem__(self, name: str, points: ArrayLike) -> None:
        given = table(points, "a figure", *range(2, self._world.dimensions() + 1))
        rows = _with_nan_column(given)[:, :3]
        with self._world.lock:
            scaled = np.ascontiguousarray(rows / _point_scale(self._world, 3), np.float32)
            self._world.change(lib.boids_set_figure, encode(name), scaled.ctypes.data, len(scaled))

    def __delitem__(self, name: str) -> None:
        if name not in self:
            raise KeyError(name)
        self._world.change(lib.boids_remove_figure, encode(name))

    def __contains__(self, name: object) -> bool:
        return name in self._names()

    def __iter__(self) -> Iterator[str]:
        return iter(self._names())

    def __len__(self) -> int:
        return len(self._names())

    def __repr__(self) -> str:
        return f"<boids.Figures: {self._names()}>"

    def _names(self) -> list[str]:
        with self._world.lock:
            return listed(partial(self._world.get, lib.boids_figure_name))


def set_guide(
    world: WorldHandle,
    kind: GuideKind,
    target: ArrayLike | None,
    species: int | None,
    settings: Mapping[str, Given],
) -> None:
    prefix = "guide" if species is None else f"species.{whole(species, 'species', 3)}.guide"
    _check_guide(world, kind, target, species)
    given: dict[str, Any] = {**settings, "kind": kind}
    with world.lock, ExitStack() as stack:
        if kind == "heading":
            given["heading"] = target
        elif kind == "point":
            given |= zip("xyz", _shares(target, size_of(world)), strict=False)
        elif isinstance(target, str):
            given["figure"] = target
        elif target is not None:
            stack.enter_context(world.undone_on_failure())
            Figures(world)[given.setdefault("figure", prefix)] = target
        replaced = [name for name in Settings(world) if species is None and ".guide." in name]
        Settings(world).update(
            dict.fromkeys(replaced, "same") | {f"{prefix}.{key}": given[key] for key in given}
        )


def _check_guide(world: WorldHandle, kind: str, target: object, species: int | None) -> None:
    if kind not in get_args(GuideKind):
        raise ValueError(f"a guide's kind is one of {get_args(GuideKind)}, not {kind!r}")
    if (target is None) != (kind == "none"):
        raise ValueError(f"a guide of kind {kind!r} takes {'a' if target is None else 'no'} target")
    count = int(Settings(world)["flock.species"])
    if species is not None and species >= count:
        raise ValueError(f"there is no species {species}, as flock.species is {count}")


def _shares(point: ArrayLike | None, size: tuple[float, ...]) -> NDArray[np.float64]:
    place = shaped(numbers(point, "the point"), "the point", len(size))
    shares: NDArray[np.float64] = place / np.array(size)
    if not np.all((shares >= 0) & (shares <= 1)):
        raise ValueError(f"the point {place} must lie within the world, whose size is {size}")
    return shares
