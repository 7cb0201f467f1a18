"""The C library, and what crosses to and from it: text, paths, errors and warnings.

ctypes releases the GIL for each call.
"""

import ctypes
import errno
import operator
import os
import re
import sys
import warnings
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, Self, SupportsIndex

from boids._prototypes import PROTOTYPES, Status

StrPath = str | os.PathLike[str]

# Python sees a signal only between calls, so long work is done in slices of this many seconds.
SLICE_SECONDS = 0.1


class FileError(OSError, ValueError):
    """A file could not be read, understood or written."""

    __module__ = "boids"


def _load() -> ctypes.CDLL:
    suffix = {"win32": "dll", "darwin": "dylib"}.get(sys.platform, "so")
    # An editable install has the library in another folder than the source.
    for folder in sys.modules["boids"].__path__:
        path = Path(folder, f"libboids.{suffix}")
        if path.exists():
            library = ctypes.CDLL(str(path))
            for name, (result, *parameters) in PROTOTYPES.items():
                function = getattr(library, name)
                function.restype, function.argtypes = result, parameters
            return library
    raise ImportError("this is the source of boids, without its library; install it with pip")


lib = _load()

_ERRORS: dict[int, type[Exception]] = {
    Status.UNKNOWN_SETTING: KeyError,
    Status.BAD_VALUE: ValueError,
    Status.NO_MEMORY: MemoryError,
    Status.SCRIPT_FAILED: MemoryError,
    Status.FILE_FAILED: FileError,
}


def error_for(status: int, message: bytes) -> Exception:
    # An index into the library's columns is not a row of our arrays. The id that follows it is.
    text = re.sub(r"\[\d+\](?=, for the boid with id)", "", decode(message))
    text = re.sub(r"^a(?=[xyz], for the boid)", "the force's ", text)
    return _ERRORS.get(status, RuntimeError)(text)


def decode(text: bytes) -> str:
    return text.decode(errors="replace")


def encode(text: str) -> bytes:
    if not isinstance(text, str):
        raise TypeError(f"a string is needed, not {type(text).__name__}")
    if "\0" in text:
        raise ValueError(f"{text!r} has a null character")
    return text.encode(errors="surrogateescape")


def encode_path(path: StrPath) -> bytes:
    name = os.fsdecode(path)
    # The library takes "-" for standard input or output.
    return encode("./-" if name == "-" else name)


def encode_existing_path(path: StrPath) -> bytes:
    encoded = encode_path(path)
    if not os.path.lexists(encoded):
        raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), os.fspath(path))
    return encoded


def whole(number: SupportsIndex, name: str, bits: int) -> int:
    """ctypes would drop the bits that do not fit."""
    value = operator.index(number)
    if not 0 <= value < 2**bits:
        raise ValueError(f"{name} is {value}, which is {'negative' if value < 0 else 'too large'}")
    return value


def listed(text_at: Callable[[int], bytes | None]) -> list[str]:
    """The strings that a function gives for 0, 1 and so on, until NULL."""
    texts: list[str] = []
    while (text := text_at(len(texts))) is not None:
        texts.append(decode(text))
    return texts


def warn(messages: Iterable[str]) -> None:
    """The warnings point to the line that called this package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for message in filter(None, messages):
        warnings.warn(message, stacklevel=level)


class Handle:
    """An object of the library, such as a "boids_scene", which a `with` block frees."""

    def __init__(self, prefix: str) -> None:
        self._destroy = getattr(lib, f"{prefix}_destroy")
        self._error = getattr(lib, f"{prefix}_error")
        self.pointer = ctypes.c_void_p()
        if getattr(lib, f"{prefix}_create")(ctypes.byref(self.pointer)) != Status.OK:
            raise MemoryError("there is not enough memory")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Later calls get NULL, which the library refuses."""
        pointer, self.pointer = self.pointer, ctypes.c_void_p()
        self._destroy(pointer)

    def get(self, function: Any, *arguments: Any) -> Any:
        return function(self.pointer, *arguments)

    def call(self, function: Any, *arguments: Any) -> None:
        """For a function that returns a status."""
        status = self.get(function, *arguments)
        if status != Status.OK:
            raise error_for(status, self._error(self.pointer))
