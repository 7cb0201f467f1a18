"""NumPy arrays on their way in and out.

The library keeps its boids sorted by where they are, and our rows are in order of id.
"""

import ctypes
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

Floats = NDArray[np.float32]
Indices = NDArray[np.intp]
AnyArray = TypeVar("AnyArray", bound=NDArray[Any])


def read_only(array: AnyArray) -> AnyArray:
    array.flags.writeable = False
    return array


def copy_from(address: int | None, count: int, dtype: DTypeLike) -> NDArray[Any]:
    """No array ever views the library's memory, as even a traceback could keep it too long."""
    array = np.empty(count, dtype)
    if address:
        ctypes.memmove(array.ctypes.data, address, array.nbytes)
    return array


def numbers(values: ArrayLike | None, name: str) -> NDArray[Any]:
    if values is None:
        raise ValueError(f"{name} must be real numbers, not None")
    try:
        array = np.asarray(values)
    except ValueError as error:
        raise ValueError(f"{name} must have rows that are all of one length") from error
    if array.dtype.kind not in "biuf":
        raise ValueError(f"{name} must be real numbers, not {array.dtype}")
    if np.ma.is_masked(values):
        raise ValueError(f"{name} must have no masked values")
    return array


def floats(values: ArrayLike, name: str) -> Floats:
    """A value that is too large becomes infinite, which the library refuses."""
    with np.errstate(over="ignore"):
        return numbers(values, name).astype(np.float32, copy=False)


def integers(values: ArrayLike, name: str, dtype: type[np.unsignedinteger[Any]]) -> NDArray[Any]:
    array = numbers(values, name)
    with np.errstate(invalid="ignore"):
        converted = array.astype(dtype)
    if not np.array_equal(converted, array):
        raise ValueError(f"{name} cannot be {array[converted != array].flat[0]}")
    return converted


def shaped(array: AnyArray, name: str, *shape: int) -> AnyArray:
    if array.shape != shape:
        raise ValueError(f"{name} must have the shape {shape}, not {array.shape}")
    return array


def table(values: ArrayLike, name: str, *widths: int) -> Floats:
    """Any number of rows, of one of those widths."""
    array = floats(values, name)
    if array.shape == (0,):
        return array.reshape(0, widths[0])
    if array.ndim != 2 or array.shape[1] not in widths:
        shapes = " or ".join(f"(n, {width})" for width in widths)
        raise ValueError(f"{name} must have the shape {shapes}, not {array.shape}")
    return array


def rows_of(ids: NDArray[np.uint32]) -> Indices:
    """The row of each boid, in the library's order."""
    # Until some die, the ids have no gaps and need no sorting.
    if len(ids) == 0 or ids.max() == len(ids) - 1:
        return ids.astype(np.intp)
    return inverse(np.argsort(ids))


def inverse(permutation: Indices) -> Indices:
    return to_rows(np.arange(len(permutation), dtype=np.intp), permutation)


def to_rows(column: NDArray[Any], rows: Indices) -> NDArray[Any]:
    ordered = np.empty_like(column)
    ordered[rows] = column
    return ordered


def columns_to_rows(columns: list[Floats], rows: Indices) -> Floats:
    vectors = np.empty((len(rows), len(columns)), np.float32)
    for axis, column in enumerate(columns):
        vectors[:, axis][rows] = column
    return vectors


def rows_to_columns(vectors: Floats, rows: Indices) -> list[Floats]:
    ordered = vectors.take(rows, axis=0)
    return [ordered[:, axis].copy() for axis in range(vectors.shape[1])]
