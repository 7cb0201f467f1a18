"""The boids as arrays whose rows are in order of id."""

import ctypes
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from boids import _arrays as arrays
from boids._arrays import Floats, Indices
from boids._library import encode, lib, listed
from boids._prototypes import Column, Kind, Neighbors
from boids._world_handle import COLUMN_TYPES, WorldHandle, held_still

POSITION = ("x", "y", "z")
VELOCITY = ("vx", "vy", "vz")

_DEEP_BOID = np.dtype(
    [("id", np.uint32), ("p", np.float32, 3), ("v", np.float32, 3), ("species", np.uint32)]
)


def _rows(world: WorldHandle, kind: Kind = Kind.FLOCK) -> Indices:
    return arrays.rows_of(world.column("id", kind))


def _check_name(world: WorldHandle, name: str) -> None:
    names = listed(partial(world.get, lib.boids_column_name))
    if name not in names:
        raise KeyError(f"this world has no column {name!r}; it has {', '.join(names)}")


@held_still
def read_column(world: WorldHandle, name: str, kind: Kind) -> NDArray[Any]:
    _check_name(world, name)
    column = arrays.to_rows(world.column(name, kind), _rows(world, kind))
    # Unsigned numbers would wrap round in silence, as in `species - 1`.
    return arrays.read_only(column.astype(np.int64) if column.dtype.kind == "u" else column)


@held_still
def read_vectors(world: WorldHandle, names: tuple[str, ...], kind: Kind = Kind.FLOCK) -> Floats:
    columns = [world.column(name, kind) for name in names[: world.dimensions()]]
    return arrays.read_only(arrays.columns_to_rows(columns, _rows(world, kind)))


def split_vectors(world: WorldHandle, vectors: Floats, name: str) -> list[Floats]:
    """A column for each axis, in the library's order. Hold the lock."""
    rows = _rows(world)
    return arrays.rows_to_columns(arrays.shaped(vectors, name, len(rows), world.dimensions()), rows)


def _write(world: WorldHandle, columns: dict[str, NDArray[Any]]) -> None:
    listing = [
        Column(encode(name), COLUMN_TYPES.index(values.dtype), values.ctypes.data, len(values))
        for name, values in columns.items()
    ]
    world.change(lib.boids_write_columns, (Column * len(listing))(*listing), len(listing))


def write_column(world: WorldHandle, name: str, values: NDArray[Any]) -> None:
    with world.lock:
        _check_name(world, name)
        if name == "id":
            raise ValueError("the column id cannot be written")
        rows = _rows(world)
        _write(world, {name: arrays.shaped(values, name, len(rows))[rows]})


def write_vectors(world: WorldHandle, names: tuple[str, ...], values: ArrayLike, name: str) -> None:
    vectors = arrays.floats(values, name)
    with world.lock:
        _write(world, dict(zip(names, split_vectors(world, vectors, name), strict=False)))


def replace(
    world: WorldHandle,
    positions: ArrayLike,
    velocities: ArrayLike,
    ids: ArrayLike | None,
    species: ArrayLike | None,
) -> None:
    axes = world.dimensions()
    places = arrays.table(positions, "positions", axes)
    count = len(places)
    boids = np.zeros(count, _DEEP_BOID)
    boids["id"] = np.arange(count)
    boids["p"][:, :axes] = places
    boids["v"][:, :axes] = arrays.shaped(
        arrays.table(velocities, "velocities", axes), "velocities", count, axes
    )
    for field, name, values in (("id", "ids", ids), ("species", "species", species)):
        if values is not None:
            boids[field] = arrays.shaped(arrays.integers(values, name, np.uint32), name, count)
    world.change(lib.boids_write_deep, boids.ctypes.data, count)


@held_still
def neighbors(
    world: WorldHandle, find: Any, limit: float, with_distances: bool
) -> tuple[NDArray[Any], ...]:
    rows, found = _rows(world), ctypes.POINTER(Neighbors)()
    try:
        world.call(find, limit, ctypes.byref(found))
        lists = found.contents
        starts = arrays.copy_from(lists.starts, lists.count + 1, np.intp)
        others = arrays.copy_from(lists.indices, starts[-1], np.uint32)
        distances = arrays.copy_from(lists.distances, starts[-1] * with_distances, np.float32)
    finally:
        lib.boids_neighbors_destroy(found)

    # Each boid's list moves as a whole, to the place of its row.
    counts = arrays.to_rows(np.diff(starts), rows)
    shifts = arrays.to_rows(starts[:-1], rows) - (np.cumsum(counts) - counts)
    sources = np.repeat(shifts, counts)
    sources += np.arange(len(sources))
    pairs = np.repeat(np.arange(len(rows)), counts), rows.take(others.take(sources))
    return tuple(map(arrays.read_only, (*pairs, distances[sources]) if with_distances else pairs))
