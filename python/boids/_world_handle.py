"""A world of the library, kept safe from threads, signal handlers and fork."""

import ctypes
import os
import threading
import weakref
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, Concatenate, ParamSpec, TypeVar

import numpy as np
from numpy.typing import NDArray

from boids._arrays import Floats, copy_from
from boids._library import SLICE_SECONDS, Handle, encode, lib
from boids._prototypes import Column, Kind

# By BoidsColumnType.
COLUMN_TYPES = (np.dtype(np.float32), np.dtype(np.uint32), np.dtype(np.uint8))

Rest = ParamSpec("Rest")
Result = TypeVar("Result")


def held_still(
    read: Callable[Concatenate["WorldHandle", Rest], Result],
) -> Callable[Concatenate["WorldHandle", Rest], Result]:
    """For a reading in several calls: no thread or signal handler changes the world meanwhile."""

    def guarded(world: "WorldHandle", /, *rest: Rest.args, **keywords: Rest.kwargs) -> Result:
        with world.lock:
            was_being_read = world.is_being_read
            try:
                world.is_being_read = True
                return read(world, *rest, **keywords)
            finally:
                world.is_being_read = was_being_read

    return guarded


class WorldHandle:
    """Each call takes the lock. Hold it too over calls that belong together.

    A signal handler runs in the thread that has the lock, between any two lines. So nothing may
    rely on the lock alone for the size or the life of the library's memory.
    """

    def __init__(self, threads: int) -> None:
        self.lock = threading.RLock()
        self.threads = threads
        self.is_being_read = False
        self._is_torn = False
        self._force: list[Floats] = []  # the library points to these
        self._own: _Owner = _Owner(threads)
        _handles.add(self)

    def _handle(self) -> Handle:
        """After a fork the world's threads are gone, so its state moves to a new world."""
        if self._own.pid != os.getpid():
            if self._is_torn:
                raise RuntimeError("another thread was using this world when the process forked")
            heir = _Owner(self.threads)
            with _snapshot(self._own) as snapshot:
                heir.call(lib.boids_restore, snapshot)
            self._own = heir
        return self._own

    def get(self, function: Any, *arguments: Any) -> Any:
        with self.lock:
            return self._handle().get(function, *arguments)

    def call(self, function: Any, *arguments: Any) -> None:
        with self.lock:
            self._handle().call(function, *arguments)

    def change(self, function: Any, *arguments: Any) -> None:
        """As `call`, for a function that may move the columns."""
        with self.lock:
            if self.is_being_read:
                raise RuntimeError("a world cannot be changed while it is being read")
            self.call(function, *arguments)

    @held_still
    def column(self, name: str, kind: Kind = Kind.FLOCK) -> NDArray[Any]:
        """A copy, in the library's order."""
        column = Column()
        self.call(lib.boids_borrow_column, kind, encode(name), column)
        return copy_from(column.values, column.count, COLUMN_TYPES[column.type])

    def fly(self, ticks: int, force: list[Floats]) -> None:
        """`force` is for the first tick: a column for each axis, or none."""
        with self.lock:
            # An interrupted tick may have had another force.
            self.get(lib.boids_drop_tick)
            self._force = force
            if force:
                x, y, z = [*(column.ctypes.data for column in force), None][:3]
                self.change(lib.boids_accelerate, x, y, z, len(force[0]))
            end = self.get(lib.boids_tick) + ticks
            while (left := end - self.get(lib.boids_tick)) > 0:
                self.change(lib.boids_advance_ticks, left, SLICE_SECONDS)

    def dimensions(self) -> int:
        return 3 if self.get(lib.boids_depth) > 0 else 2

    def copy(self) -> "WorldHandle":
        twin = WorldHandle(self.threads)
        with self.lock, _snapshot(self._handle()) as snapshot:
            twin.change(lib.boids_restore, snapshot)
        return twin

    @contextmanager
    def undone_on_failure(self) -> Iterator[None]:
        """For several changes, of which a later one may be refused. Hold the lock."""
        with _snapshot(self._handle()) as snapshot:
            try:
                yield
            except BaseException:
                self.change(lib.boids_restore, snapshot)
                raise

    def mend_after_fork(self) -> None:
        if self.lock.acquire(blocking=False):
            self.lock.release()
        else:
            self.lock = threading.RLock()
            self._is_torn = True


class _Owner(Handle):
    """Frees a world, but only in the process that has its threads."""

    pid = 0

    def __init__(self, threads: int) -> None:
        super().__init__("boids")
        self.pid = os.getpid()
        self.call(lib.boids_use_threads, threads)

    def __del__(self, getpid: Any = os.getpid) -> None:  # `os` may be gone at exit
        if self.pid == getpid():
            self.close()


@contextmanager
def _snapshot(world: Handle) -> Iterator[ctypes.c_void_p]:
    snapshot = ctypes.c_void_p()
    try:
        world.call(lib.boids_snapshot, ctypes.byref(snapshot))
        yield snapshot
    finally:
        lib.boids_snapshot_destroy(snapshot)


_handles: "weakref.WeakSet[WorldHandle]" = weakref.WeakSet()


def _mend_all_after_fork() -> None:
    for handle in _handles:
        handle.mend_after_fork()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_mend_all_after_fork)
