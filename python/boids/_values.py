"""Python's values as the library's text, and back."""

import ctypes
import numbers
from collections.abc import Mapping

import numpy as np

from boids._library import encode
from boids._prototypes import Assignment, Type

Value = bool | int | float | str
Given = Value | np.generic | tuple[float, ...]


def text_of(value: object, name: str) -> str:
    if isinstance(value, np.generic | np.ndarray) and np.ndim(value) == 0:
        value = value.item()
    if isinstance(value, bool):
        return "on" if value else "off"
    if isinstance(value, str | int):
        return str(value)
    if isinstance(value, numbers.Real):
        return repr(float(value))
    if name == "world.size" and isinstance(value, tuple | list | np.ndarray):
        return "x".join(text_of(side, "a side of world.size") for side in value)
    raise ValueError(f"{name} must be a number, a boolean or a string, not {type(value).__name__}")


def value_of(text: str, kind: int) -> Value:
    """A word such as "auto" or "same" stays a word."""
    if kind == Type.SWITCH:
        return {"on": True, "off": False}.get(text, text)
    if kind in (Type.NUMBER, Type.WHOLE_NUMBER) and not text.isalpha():
        return float(text) if kind == Type.NUMBER else int(text)
    return text


def assignments(values: Mapping[str, object]) -> tuple["ctypes.Array[Assignment]", int]:
    """The two arguments for a list of settings or options."""
    if not isinstance(values, Mapping):
        raise TypeError(f"settings must be a mapping such as a dict, not {type(values).__name__}")
    pairs = [Assignment(encode(name), encode(text_of(values[name], name))) for name in values]
    return (Assignment * len(pairs))(*pairs), len(pairs)
