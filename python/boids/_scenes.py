"""Where a world starts from."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from boids._library import Handle, StrPath, encode, encode_existing_path, lib, listed
from boids._values import Given, assignments


def presets() -> list[str]:
    """The names of the built-in scenes."""
    return listed(lib.boids_preset_name)


@contextmanager
def scene_of(source: StrPath | None, settings: Mapping[str, Given] | None) -> Iterator[Handle]:
    """A string names a preset, and a path a file."""
    with Handle("boids_scene") as scene:
        if isinstance(source, str):
            if source not in presets() and Path(source).suffix:
                raise ValueError(f"a string names a preset; for a file, give Path({source!r})")
            scene.call(lib.boids_scene_read_preset, encode(source))
        elif isinstance(source, Mapping):
            raise TypeError("a preset or None comes first, and then the settings")
        elif source is not None:
            scene.call(lib.boids_scene_read_file, encode_existing_path(source))
        if settings is not None:
            scene.call(lib.boids_scene_set, *assignments(settings))
        yield scene
