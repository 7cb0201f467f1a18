"""A world's settings as a mapping."""

import ctypes
from collections.abc import Iterator, Mapping

from boids._library import Handle, decode, encode, lib, listed
from boids._prototypes import VALUE_SIZE, SettingInfo, SettingType
from boids._values import Given, Value, assignments, value_of
from boids._world_handle import WorldHandle

_NAMES = listed(lib.boids_setting_name)


def type_of(world: Handle | WorldHandle, name: str) -> int:
    found = SettingType()
    world.call(lib.boids_describe_type, encode(name), found)
    return int(found.type)


class Settings(Mapping[str, Value]):
    """The settings of a world, by the program's names, such as "cohesion.weight".

    Values are numbers, booleans and strings. A word that stands for a number, such as "auto", is
    a string. An unknown name raises KeyError, and a bad value ValueError.
    """

    def __init__(self, world: WorldHandle) -> None:
        self._world = world

    def __getitem__(self, name: str) -> Value:
        if not isinstance(name, str):
            raise KeyError(name)
        text = ctypes.create_string_buffer(VALUE_SIZE)
        self._world.call(lib.boids_get, encode(name), text)
        return value_of(decode(text.value), type_of(self._world, name))

    def __setitem__(self, name: str, value: Given) -> None:
        self.update({name: value})

    def __iter__(self) -> Iterator[str]:
        return iter(_NAMES)

    def __len__(self) -> int:
        return len(_NAMES)

    def __repr__(self) -> str:
        return f"<boids.Settings: the defaults, with {self.changed()}>"

    def update(self, settings: Mapping[str, Given]) -> None:
        """Change several settings together, all or none."""
        self._world.change(lib.boids_set_many, *assignments(settings))

    def changed(self) -> dict[str, Value]:
        """Those that differ from their defaults."""
        return {
            name: value
            for name, value in self.items()
            if value != value_of(decode(self._info(name).default_value), type_of(self._world, name))
        }

    def describe(self, name: str) -> str:
        """What a setting does, and which values it takes."""
        info = self._info(name)
        unit = f" ({decode(info.unit)})" if info.unit else ""
        return (
            f"{decode(info.help)} It takes {decode(info.allowed)}{unit}, "
            f"and the default is {decode(info.default_value)}."
        )

    def _info(self, name: str) -> SettingInfo:
        info = SettingInfo()
        self._world.call(lib.boids_describe, encode(name), info)
        return info
