"""The world, as users see it."""

import ctypes
import numbers
import tempfile
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any, Literal, Self, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from boids import _arrays as arrays
from boids import _flock as flock
from boids._arrays import Floats, Indices
from boids._library import StrPath, encode, encode_path, lib, listed, warn, whole
from boids._prototypes import Kind
from boids._scenery import Figures, GuideKind, read_obstacles, set_guide, size_of, write_obstacles
from boids._scenes import scene_of
from boids._settings import Settings
from boids._values import Given
from boids._world_handle import WorldHandle


class World:
    """A flock with its settings, obstacles and script.

    `preset` is one of `boids.presets()`, or None for the default flock, and `settings` are laid
    over it. `threads` share each tick; 0 is one for each core. They change no result.

    Arrays are read-only copies, with a row for each boid in order of id. To change the boids,
    assign a whole array. A change that raises an exception leaves the world as it was.
    """

    def __init__(
        self,
        preset: StrPath | None = None,
        settings: Mapping[str, Given] | None = None,
        *,
        threads: int = 1,
    ) -> None:
        self._world = WorldHandle(whole(threads, "threads", 32))
        warn(self._load(preset, settings))

    def _load(self, source: StrPath | None, settings: Mapping[str, Given] | None) -> list[str]:
        with scene_of(source, settings) as scene:
            self._world.change(lib.boids_load, scene.pointer)
        return listed(partial(self._world.get, lib.boids_warning))

    def __repr__(self) -> str:
        size = "x".join(f"{side:g}" for side in self.size)
        model = self.settings["flock.model"]
        return f"<boids.World: {len(self):,} {model} boids in {size}, at tick {self.tick:,}>"

    def __len__(self) -> int:
        """How many boids there are. Life and scripts change that."""
        return int(self._world.get(lib.boids_count))

    def __bool__(self) -> bool:
        return True

    def __setattr__(self, name: str, value: object) -> None:
        # Otherwise a slip such as `world.position = ...` would be lost in silence.
        if type(self) is World and name != "_world" and not hasattr(World, name):
            raise AttributeError(f"a World has no attribute {name!r}", name=name, obj=self)
        super().__setattr__(name, value)

    # Files and copies

    @classmethod
    def load(
        cls, path: StrPath, settings: Mapping[str, Given] | None = None, *, threads: int = 1
    ) -> Self:
        """Open a scene, which starts at tick 0, or a saved run, which flies on bit for bit."""
        return cls(Path(path), settings, threads=threads)

    def save(self, path: StrPath) -> None:
        """Write a saved run, which the program opens too. A failure leaves the file as it was."""
        self._world.call(lib.boids_save, encode_path(path))

    def copy(self) -> Self:
        """A world of its own, which flies on as this one would."""
        twin = object.__new__(type(self))
        vars(twin).update(vars(self), _world=self._world.copy())
        return twin

    __copy__ = copy

    def _saved(self) -> bytes:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "run.ini")
            self.save(path)
            return path.read_bytes()

    def __getstate__(self) -> dict[str, Any]:
        """A pickle holds a saved run, so later releases read it."""
        return {**vars(self), "_world": (self._world.threads, self._saved())}

    def __setstate__(self, state: dict[str, Any]) -> None:
        threads, run = state["_world"]
        vars(self).update(state, _world=WorldHandle(threads))
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "run.ini")
            path.write_bytes(run)
            self._load(path, None)
        # A saved run forgets that its flock is still as spawned. Workers that each give such a
        # world a seed of their own must get flocks of their own.
        if self.tick == 0:
            restarted = self.copy()
            restarted.restart()
            if restarted._saved() == self._saved():
                self._world = restarted._world

    # Time

    def step(
        self, ticks: int = 1, *, force: ArrayLike | Callable[[Self], ArrayLike] | None = None
    ) -> None:
        """Fly on by some ticks.

        `force` is an acceleration for each boid, in units/s², shaped like `positions`. It is added
        in each of these ticks, within the speed limits. It may be a function, which is given the
        world before each tick and returns such an array. Only a function can go on past a tick in
        which boids come or go.

        After Ctrl-C, or an exception in the function, the world is at the end of a whole tick.
        """
        ticks = whole(ticks, "ticks", 63)
        if force is None:
            self._world.fly(ticks, [])
            return
        ids = None if callable(force) or ticks < 2 else self.ids
        for tick in range(ticks):
            if tick > 0 and ids is not None and not np.array_equal(ids, self.ids):
                raise RuntimeError(
                    f"stopped at tick {self.tick}, as boids came or went and the force's rows are "
                    "no longer theirs; give a function that makes the force for each tick"
                )
            vectors = arrays.floats(force(self) if callable(force) else force, "the force")
            with self._world.lock:
                self._world.fly(1, flock.split_vectors(self._world, vectors, "the force"))

    def restart(self) -> None:
        """Go back to tick 0, with a flock from the seed. Settings and obstacles stay."""
        self._world.change(lib.boids_restart)

    @property
    def tick(self) -> int:
        """Ticks since the start."""
        return int(self._world.get(lib.boids_tick))

    @property
    def time(self) -> float:
        """Simulated seconds since the start."""
        return float(self._world.get(lib.boids_seconds))

    # The scene

    @property
    def settings(self) -> Settings:
        """A mapping, such as `world.settings["cohesion.weight"] = 1.4`.

        Until the first tick or assignment of boids, each change spawns the flock anew.
        """
        return Settings(self._world)

    @property
    def size(self) -> tuple[float, ...]:
        """Width and height, and the depth if there is any. Positions run from 0 to these."""
        return size_of(self._world)

    @property
    def threads(self) -> int:
        """How many threads share a tick."""
        return int(self._world.get(lib.boids_thread_count))

    @property
    def obstacles(self) -> Floats:
        """A row for each: `x1, y1, x2, y2, radius`, or in depth `x1, y1, z1, x2, y2, z2, radius`.

        Circles may also be assigned as `x, y, radius`, and in depth balls as `x, y, z, radius`.
        One whose z is NaN or left out runs through the whole depth.
        """
        return read_obstacles(self._world)

    @obstacles.setter
    def obstacles(self, obstacles: ArrayLike) -> None:
        write_obstacles(self._world, obstacles)

    @property
    def figures(self) -> Figures:
        """A mapping from names to the points of paths and shapes."""
        return Figures(self._world)

    def guide(
        self,
        kind: GuideKind,
        target: ArrayLike | None = None,
        *,
        species: int | None = None,
        **settings: Given,
    ) -> None:
        """Lead the boids of one species, or else all, in place of their own guides.

        The target is an angle for "heading", a position for "point", and for "path" and "shape" an
        array of positions or a figure's name. Keywords are the guide's other settings, such as
        `weight=8`.
        """
        set_guide(self._world, kind, target, species, settings)

    # The boids

    @property
    def ids(self) -> NDArray[np.int64]:
        """In rising order. A boid keeps its id for life, and no other ever gets it."""
        return self.column("id")

    @property
    def positions(self) -> Floats:
        """Of shape (n, 2), or (n, 3) in depth. Assigned ones are brought into the world."""
        return flock.read_vectors(self._world, flock.POSITION)

    @positions.setter
    def positions(self, positions: ArrayLike) -> None:
        flock.write_vectors(self._world, flock.POSITION, positions, "positions")

    @property
    def velocities(self) -> Floats:
        """In units a second, shaped like `positions`."""
        return flock.read_vectors(self._world, flock.VELOCITY)

    @velocities.setter
    def velocities(self, velocities: ArrayLike) -> None:
        flock.write_vectors(self._world, flock.VELOCITY, velocities, "velocities")

    @property
    def species(self) -> NDArray[np.int64]:
        """From 0 to 7. Assigning them raises the setting flock.species if need be."""
        return self.column("species")

    @species.setter
    def species(self, species: ArrayLike) -> None:
        self.set_column("species", species)

    @property
    def predator_positions(self) -> Floats:
        """As `positions`, with a row for each predator."""
        return flock.read_vectors(self._world, flock.POSITION, Kind.PREDATORS)

    def column(self, name: str, *, predators: bool = False) -> NDArray[Any]:
        """One value for each boid, or each predator.

        The names are id, x, y, vx, vy and species; in depth z and vz; and for boids with life
        energy, alignment, cohesion, born, generation and family.
        """
        return flock.read_column(self._world, name, Kind.PREDATORS if predators else Kind.FLOCK)

    def set_column(self, name: str, values: ArrayLike) -> None:
        """Overwrite a column other than id, born, generation and family."""
        if name != "species":
            flock.write_column(self._world, name, arrays.floats(values, name))
            return
        species = arrays.integers(values, "a species", np.uint8)
        needed = int(species.max(initial=0)) + 1
        with self._world.lock, self._world.undone_on_failure():
            if needed > int(self.settings["flock.species"]):
                self.settings["flock.species"] = needed
            flock.write_column(self._world, name, species)

    def set_flock(
        self,
        positions: ArrayLike,
        velocities: ArrayLike,
        *,
        ids: ArrayLike | None = None,
        species: ArrayLike | None = None,
    ) -> None:
        """Replace the boids by any number of others, by default of species 0 with ids from 0."""
        size = self.size
        flock.replace(self._world, positions, velocities, ids, species)
        if self.size != size:
            warn([f"the world is now {self.size}; to keep {size}, set world.size to that first"])

    # Questions

    @overload
    def neighbors(
        self,
        radius: float | None = None,
        *,
        k: int | None = None,
        distances: Literal[False] = False,
    ) -> tuple[Indices, Indices]: ...

    @overload
    def neighbors(
        self, radius: float | None = None, *, k: int | None = None, distances: Literal[True]
    ) -> tuple[Indices, Indices, Floats]: ...

    def neighbors(
        self, radius: float | None = None, *, k: int | None = None, distances: bool = False
    ) -> tuple[NDArray[Any], ...]:
        """Rows `i, j` such that boid j is less than `radius` from boid i, or among its `k` nearest.

        The search is exact, and goes the short way round a wrapping world. Species, the field of
        view and obstacles play no part. The pairs are sorted by i, and the nearest by distance.
        With `distances=True`, a third array has those. k is at most 1024, and in a flock of k or
        fewer each boid gets all the others.
        """
        if (radius is None) == (k is None):
            raise ValueError("give either a radius or k")
        if k is not None:
            find, limit = lib.boids_neighbors_nearest, whole(k, "k", 32)
            return flock.neighbors(self._world, find, limit, bool(distances))
        if not isinstance(radius, numbers.Real):
            raise TypeError(f"the radius must be a number, not {type(radius).__name__}")
        return flock.neighbors(
            self._world, lib.boids_neighbors_within, float(radius), bool(distances)
        )

    def measure(self, name: str) -> float:
        """A measure such as "polarization", or of one species, such as "polarization.1"."""
        value = ctypes.c_double()
        self._world.call(lib.boids_measure_named, encode(name), value)
        return value.value
