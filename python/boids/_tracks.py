"""Tables of tracks, as arrays."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from boids._arrays import Indices, read_only
from boids._flock import POSITION, VELOCITY
from boids._library import (
    FileError,
    Handle,
    StrPath,
    decode,
    encode,
    encode_existing_path,
    lib,
    warn,
)
from boids._scenes import scene_of
from boids._values import Given, assignments

Doubles = NDArray[np.float64]

# Frames times animals. Past this, a table that is nearly all gaps is refused.
_LARGE = 100_000_000


@dataclass(frozen=True, eq=False, repr=False)
class Tracks:
    """Animals frame by frame, in the file's units."""

    times: Doubles
    """The seconds of each frame."""
    ids: NDArray[np.int64]
    """Of each animal, in rising order. Words in the file are numbered as they first come."""
    positions: Doubles
    """Frames x animals x axes, and NaN where an animal was not seen."""
    velocities: Doubles
    """The same shape: the file's own, or else found from the positions."""
    species: NDArray[np.int64]
    """Of each animal, when it was first seen."""
    note: str
    """How the file was understood, if that was not plain."""

    def __repr__(self) -> str:
        frames, animals, axes = self.positions.shape
        return f"<boids.Tracks: {frames:,} frames of {animals:,} animals in {axes} dimensions>"


def read_tracks(
    path: StrPath,
    *,
    columns: Mapping[str, str] | str | None = None,
    frame_rate: float | None = None,
    flip_y: bool | None = None,
    min_confidence: float | None = None,
    angles: Literal["degrees", "radians", "compass"] | None = None,
    smooth: int | None = None,
    wrap: Sequence[float] | None = None,
) -> Tracks:
    """Read any table of tracks that the program does. The keywords are its options.

    `columns` says which of the file's are ours, such as {"x": "X_cm"}. `smooth` is an odd number
    of frames to fit a parabola over. `wrap` is the size of a wrapping world that the animals
    moved in, so that velocities take the short way round.
    """
    if isinstance(columns, Mapping):
        columns = ",".join(f"{ours}={theirs}" for ours, theirs in columns.items())
    options = {
        "columns": columns,
        "frame-rate": frame_rate,
        "flip-y": flip_y,
        "min-confidence": min_confidence,
        "angles": angles,
        "smooth": smooth,
    }
    given = assignments({name: value for name, value in options.items() if value is not None})
    with Handle("boids_tracks") as tracks, scene_of(None, _wrapping(wrap)) as scene:
        world = None if wrap is None else scene.pointer
        tracks.call(lib.boids_tracks_read, encode_existing_path(path), *given, world)
        warn([decode(tracks.get(lib.boids_tracks_warning))])
        arranged = _arrange(tracks)
    if len(arranged.ids) == 0:
        raise FileError(f"{path}: there are no positions in it")
    return arranged


def _wrapping(size: Sequence[float] | None) -> dict[str, Given]:
    if size is None:
        return {}
    if np.shape(size) not in ((2,), (3,)):
        raise ValueError("wrap must be a width and a height, and perhaps a depth")
    return {"world.size": (size[0], size[1]), "world.depth": size[2] if len(size) == 3 else 0}


def _column(tracks: Handle, counts: Indices, name: str) -> Doubles:
    """Of all frames, one after another."""
    values = np.empty(counts.sum())
    addresses = values.ctypes.data + values.itemsize * (np.cumsum(counts) - counts)
    for frame, address in enumerate(addresses.tolist()):
        tracks.call(lib.boids_tracks_read_column, frame, encode(name), address)
    return values


def _arrange(tracks: Handle) -> Tracks:
    frames = range(tracks.get(lib.boids_tracks_frame_count))
    counts = np.array([tracks.get(lib.boids_tracks_count, frame) for frame in frames], np.intp)
    ids, firsts, animals = np.unique(
        _column(tracks, counts, "id"), return_index=True, return_inverse=True
    )
    if len(frames) * len(ids) > max(_LARGE, 100 * len(animals)):
        raise ValueError(
            f"{len(ids):,} ids in {len(frames):,} frames would make a vast array that is nearly "
            "all NaN; read a shorter stretch, or join each animal's pieces under one id"
        )
    axes = 2 if np.isnan(_column(tracks, counts, "z")).all() else 3

    def vectors(names: tuple[str, ...]) -> Doubles:
        dense = np.full((len(frames), len(ids), axes), np.nan)
        for axis, name in enumerate(names[:axes]):
            dense[np.repeat(frames, counts), animals, axis] = _column(tracks, counts, name)
        return read_only(dense)

    return Tracks(
        times=read_only(np.array([tracks.get(lib.boids_tracks_seconds, at) for at in frames])),
        ids=read_only(ids.astype(np.int64)),
        positions=vectors(POSITION),
        velocities=vectors(VELOCITY),
        species=read_only(
            np.nan_to_num(_column(tracks, counts, "species")[firsts]).astype(np.int64)
        ),
        note=decode(tracks.get(lib.boids_tracks_note)),
    )
