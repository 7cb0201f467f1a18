"""Sweeps over settings and seeds."""

import ctypes
import itertools
from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from boids._library import (
    SLICE_SECONDS,
    Handle,
    StrPath,
    decode,
    encode,
    encode_path,
    lib,
    listed,
    warn,
)
from boids._prototypes import VALUE_SIZE
from boids._scenes import scene_of
from boids._settings import type_of
from boids._values import Given, assignments, text_of, value_of

# More than the library takes, so that it refuses an endless list and we need not.
_MOST_VALUES = 10_000_001


def sweep(
    preset: StrPath | None,
    values: Mapping[str, Iterable[Given] | str],
    settings: Mapping[str, Given] | None = None,
    *,
    steps: int,
    seeds: int = 1,
    discard: int = 0,
    every: int = 1,
    measures: Iterable[str] | str | None = None,
    carry: bool = False,
    trials: StrPath | None = None,
    threads: int = 0,
) -> dict[str, NDArray[Any]]:
    """Fly a scene at every combination of some values, and return the summary's columns.

    `preset` is a preset's name, the `pathlib.Path` of a scene, or None. `values` has a list for
    each swept setting, or text such as "0:360:20"; the last varies fastest. `settings` hold for
    every trial. The keywords are the program's options:

    steps     the ticks of each trial
    seeds     the trials of each combination
    discard   the first tick to be measured
    every     measure only the ticks that are multiples of this
    measures  their names; by default the usual five
    carry     whether each value of the last setting goes on from the one before
    trials    a CSV file that gets each trial; after Ctrl-C the same call goes on from it
    threads   0 is one for each core

    `pandas.DataFrame` takes the result. It has the swept settings, "seeds", each measure and its
    standard error NAME_se, "susceptibility" and "binder". What is unknown is NaN.
    """
    if np.ndim(seeds) > 0:
        raise ValueError("seeds is how many to fly, counting up from the setting flock.seed")
    options: dict[str, object] = {"steps": steps, "discard": discard, "every": every}
    options |= {"seeds": seeds, "carry": carry, "threads": threads}
    if measures is not None:
        options["measures"] = _list_of(measures, "measures")
    with Handle("boids_sweep") as plan:
        for function, given in ((lib.boids_sweep_option, options), (lib.boids_sweep_set, settings)):
            for assignment in assignments({} if given is None else given)[0]:
                plan.call(function, assignment.name, assignment.value)
        for name, listing in dict(values).items():
            plan.call(lib.boids_sweep_vary, encode(name), encode(_list_of(listing, name)))
        with scene_of(preset, None) as scene:
            plan.call(lib.boids_sweep_begin, scene.pointer)
        if trials is not None:
            plan.call(lib.boids_sweep_log_trials, encode_path(trials))
        warn(listed(partial(plan.get, lib.boids_sweep_warning)))
        while (progress := plan.get(lib.boids_sweep_progress)).done < progress.trials:
            plan.call(lib.boids_sweep_advance, SLICE_SECONDS)
        return _summary(plan)


def _list_of(values: object, name: str) -> str:
    if isinstance(values, str):
        return values
    if not isinstance(values, Iterable):
        raise ValueError(f"{name} needs a list of values, not {type(values).__name__}")
    return ",".join(text_of(value, name) for value in itertools.islice(values, _MOST_VALUES))


def _summary(plan: Handle) -> dict[str, NDArray[Any]]:
    names = listed(partial(plan.get, lib.boids_sweep_column_name))
    swept = names.index("seeds")
    summary = {name: _swept_column(plan, name) for name in names[:swept]}
    for name in names[swept:]:
        column = np.empty(plan.get(lib.boids_sweep_row_count))
        plan.call(lib.boids_sweep_read_column, encode(name), column.ctypes.data)
        summary[name] = column.astype(np.int64) if name == "seeds" else column
    return summary


def _swept_column(plan: Handle, name: str) -> NDArray[Any]:
    with Handle("boids") as world:
        kind = type_of(world, name)
    text = ctypes.create_string_buffer(VALUE_SIZE)
    values = []
    for row in range(plan.get(lib.boids_sweep_row_count)):
        plan.call(lib.boids_sweep_read_setting, encode(name), row, text)
        values.append(value_of(decode(text.value), kind))
    # NumPy would turn numbers into strings if a word such as "auto" is among them.
    return np.array(values, object if any(isinstance(value, str) for value in values) else None)
