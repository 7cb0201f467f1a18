"""The declarations of the public headers that this package uses, for ctypes."""

from ctypes import (
    POINTER,
    Structure,
    c_char,
    c_char_p,
    c_double,
    c_float,
    c_int,
    c_size_t,
    c_uint32,
    c_uint64,
    c_void_p,
)
from enum import IntEnum
from typing import Any

VALUE_SIZE = 96
ALLOWED_SIZE = 160


class Status(IntEnum):
    OK = 0
    UNKNOWN_SETTING = 1
    BAD_VALUE = 2
    NO_MEMORY = 3
    NO_THREAD = 4
    UNSUPPORTED = 5
    SCRIPT_FAILED = 6
    FILE_FAILED = 7


class Type(IntEnum):
    NUMBER = 0
    WHOLE_NUMBER = 1
    SWITCH = 3


class Kind(IntEnum):
    FLOCK = 0
    PREDATORS = 1


class Assignment(Structure):
    _fields_ = (("name", c_char_p), ("value", c_char_p))


class SettingInfo(Structure):
    _fields_ = (
        ("help", c_char_p),
        ("unit", c_char_p),
        ("default_value", c_char_p),
        ("allowed", c_char * ALLOWED_SIZE),
    )


class SettingType(Structure):
    _fields_ = (
        ("type", c_int),
        ("low", c_double),
        ("high", c_double),
        ("word", c_char_p),
        ("choices", c_void_p),
    )


class Column(Structure):
    _fields_ = (("name", c_char_p), ("type", c_int), ("values", c_void_p), ("count", c_size_t))


class Neighbors(Structure):
    _fields_ = (
        ("count", c_size_t),
        ("starts", c_void_p),
        ("indices", c_void_p),
        ("distances", c_void_p),
    )


class Scale(Structure):
    _fields_ = (("x", c_double), ("y", c_double), ("radius", c_double))


class SweepProgress(Structure):
    _fields_ = (("trials", c_uint64), ("done", c_uint64), ("ticks", c_uint64), ("share", c_double))


# Each function's result, and then its parameters.
PROTOTYPES: dict[str, tuple[Any, ...]] = {
    "boids_version": (c_char_p,),
    "boids_create": (c_int, c_void_p),
    "boids_destroy": (None, c_void_p),
    "boids_error": (c_char_p, c_void_p),
    "boids_set_many": (c_int, c_void_p, POINTER(Assignment), c_size_t),
    "boids_get": (c_int, c_void_p, c_char_p, c_char_p),
    "boids_setting_name": (c_char_p, c_size_t),
    "boids_describe": (c_int, c_void_p, c_char_p, POINTER(SettingInfo)),
    "boids_describe_type": (c_int, c_void_p, c_char_p, POINTER(SettingType)),
    "boids_use_threads": (c_int, c_void_p, c_uint32),
    "boids_thread_count": (c_uint32, c_void_p),
    "boids_advance_ticks": (c_int, c_void_p, c_uint64, c_double),
    "boids_accelerate": (c_int, c_void_p, c_void_p, c_void_p, c_void_p, c_size_t),
    "boids_drop_tick": (None, c_void_p),
    "boids_restart": (c_int, c_void_p),
    "boids_tick": (c_uint64, c_void_p),
    "boids_seconds": (c_double, c_void_p),
    "boids_count": (c_size_t, c_void_p),
    "boids_obstacle_count": (c_size_t, c_void_p),
    "boids_size": (None, c_void_p, POINTER(c_float), POINTER(c_float)),
    "boids_depth": (c_float, c_void_p),
    "boids_read_obstacles": (c_size_t, c_void_p, c_size_t, c_size_t, c_void_p),
    "boids_read_deep_obstacles": (c_size_t, c_void_p, c_size_t, c_size_t, c_void_p),
    "boids_column_name": (c_char_p, c_void_p, c_size_t),
    "boids_borrow_column": (c_int, c_void_p, c_int, c_char_p, POINTER(Column)),
    "boids_write_columns": (c_int, c_void_p, POINTER(Column), c_size_t),
    "boids_write_deep": (c_int, c_void_p, c_void_p, c_size_t),
    "boids_set_deep_obstacles": (c_int, c_void_p, c_void_p, c_size_t),
    "boids_obstacle_scale": (Scale, c_void_p),
    "boids_set_figure": (c_int, c_void_p, c_char_p, c_void_p, c_size_t),
    "boids_remove_figure": (c_int, c_void_p, c_char_p),
    "boids_figure_name": (c_char_p, c_void_p, c_size_t),
    "boids_read_figure": (c_size_t, c_void_p, c_char_p, c_size_t, c_void_p),
    "boids_neighbors_within": (c_int, c_void_p, c_float, c_void_p),
    "boids_neighbors_nearest": (c_int, c_void_p, c_uint32, c_void_p),
    "boids_neighbors_destroy": (None, POINTER(Neighbors)),
    "boids_measure_named": (c_int, c_void_p, c_char_p, POINTER(c_double)),
    "boids_snapshot": (c_int, c_void_p, c_void_p),
    "boids_restore": (c_int, c_void_p, c_void_p),
    "boids_snapshot_destroy": (None, c_void_p),
    "boids_preset_name": (c_char_p, c_size_t),
    "boids_warning": (c_char_p, c_void_p, c_size_t),
    "boids_save": (c_int, c_void_p, c_char_p),
    "boids_scene_create": (c_int, c_void_p),
    "boids_scene_destroy": (None, c_void_p),
    "boids_scene_error": (c_char_p, c_void_p),
    "boids_scene_read_preset": (c_int, c_void_p, c_char_p),
    "boids_scene_read_file": (c_int, c_void_p, c_char_p),
    "boids_scene_set": (c_int, c_void_p, POINTER(Assignment), c_size_t),
    "boids_load": (c_int, c_void_p, c_void_p),
    "boids_tracks_create": (c_int, c_void_p),
    "boids_tracks_destroy": (None, c_void_p),
    "boids_tracks_read": (c_int, c_void_p, c_char_p, POINTER(Assignment), c_size_t, c_void_p),
    "boids_tracks_error": (c_char_p, c_void_p),
    "boids_tracks_note": (c_char_p, c_void_p),
    "boids_tracks_warning": (c_char_p, c_void_p),
    "boids_tracks_frame_count": (c_size_t, c_void_p),
    "boids_tracks_seconds": (c_double, c_void_p, c_size_t),
    "boids_tracks_count": (c_size_t, c_void_p, c_size_t),
    "boids_tracks_read_column": (c_int, c_void_p, c_size_t, c_char_p, c_void_p),
    "boids_sweep_create": (c_int, c_void_p),
    "boids_sweep_destroy": (None, c_void_p),
    "boids_sweep_error": (c_char_p, c_void_p),
    "boids_sweep_warning": (c_char_p, c_void_p, c_size_t),
    "boids_sweep_vary": (c_int, c_void_p, c_char_p, c_char_p),
    "boids_sweep_option": (c_int, c_void_p, c_char_p, c_char_p),
    "boids_sweep_set": (c_int, c_void_p, c_char_p, c_char_p),
    "boids_sweep_begin": (c_int, c_void_p, c_void_p),
    "boids_sweep_log_trials": (c_int, c_void_p, c_char_p),
    "boids_sweep_advance": (c_int, c_void_p, c_double),
    "boids_sweep_progress": (SweepProgress, c_void_p),
    "boids_sweep_row_count": (c_size_t, c_void_p),
    "boids_sweep_column_name": (c_char_p, c_void_p, c_size_t),
    "boids_sweep_read_column": (c_int, c_void_p, c_char_p, c_void_p),
    "boids_sweep_read_setting": (c_int, c_void_p, c_char_p, c_size_t, c_char_p),
}
