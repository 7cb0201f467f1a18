"""Sweeps and tracks, against the program."""

import io
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from support import program

import boids

NAN = np.nan


def test_a_sweep_is_the_programs():
    options = "--preset vicsek -n 50 --sweep flock.noise=0:360:120 --sweep world.edges=wrap,bounce"
    options += " --seeds 3 --steps 40 --discard 10 --every 5 --measures rotation,span --carry"
    expected = pd.read_csv(io.StringIO(program(*options.split())))
    values = {"flock.noise": np.arange(0, 361, 120), "world.edges": ["wrap", "bounce"]}
    plan = {"seeds": 3, "steps": 40, "discard": 10, "every": 5, "measures": ["rotation", "span"]}
    for _ in range(2):
        summary = boids.sweep(
            "vicsek", values, {"flock.count": 50}, **plan, carry=True, trials=Path("trials.csv")
        )
        pd.testing.assert_frame_equal(pd.DataFrame(summary), expected, check_dtype=False, rtol=1e-8)
    assert len(pd.read_csv("trials.csv")) == 24


def test_swept_values_keep_their_types():
    values = {"flock.nearest": ["all", 3], "cohesion.muted": [True], "flock.count": "10:20:10"}
    summary = boids.sweep(None, values, steps=1)
    assert summary["flock.nearest"].tolist() == ["all", "all", 3, 3]
    assert (summary["cohesion.muted"].dtype, summary["flock.count"].dtype) == (bool, np.int64)
    assert np.isnan(summary["polarization_se"]).all()


@pytest.mark.parametrize(
    ("error", "message", "values", "options"),
    [
        (KeyError, "flock.noise", {"flock.nose": [1]}, {}),
        (ValueError, "360", {"flock.noise": [1, 999]}, {}),
        (ValueError, "list", {"flock.noise": 5}, {}),
        (ValueError, "flock.noise", {"flock.noise": []}, {}),
        (ValueError, "seeds", {}, {"seeds": 0}),
        (ValueError, "discard", {}, {"discard": 99}),
    ],
)
def test_a_bad_sweep_is_refused(error, message, values, options):
    with pytest.raises(error, match=message):
        boids.sweep("vicsek", values, steps=5, **options)


@pytest.mark.parametrize("preset", ["three-flocks", "starlings"])
def test_the_programs_tracks_are_the_flight(preset):
    program("--preset", preset, "-n", 20, "--headless", "--steps", 5, "--tracks", "tracks.csv")
    tracks, world = boids.read_tracks(Path("tracks.csv")), boids.World(preset, {"flock.count": 20})
    assert len(tracks.times) == 6
    assert_array_equal([tracks.ids, tracks.species], [world.ids, world.species])
    for time, positions, velocities in zip(
        tracks.times, tracks.positions, tracks.velocities, strict=True
    ):
        assert time == pytest.approx(world.time)
        assert_array_equal(positions.astype(np.float32), world.positions)
        assert_array_equal(velocities.astype(np.float32), world.velocities)
        world.step()


def test_an_unseen_animal_is_nan_and_options_act():
    Path("fish.csv").write_text("frame,id,east,north\n0,7,98,1\n1,7,0,1\n1,3,5,6\n2,3,5,8\n")
    tracks = boids.read_tracks(
        "fish.csv", columns={"x": "east", "y": "north"}, frame_rate=10, wrap=(100, 50)
    )
    assert repr(tracks) == "<boids.Tracks: 3 frames of 2 animals in 2 dimensions>"
    assert_allclose(tracks.times, [0, 0.1, 0.2])
    assert_array_equal(tracks.ids, [3, 7])
    assert_array_equal(
        tracks.positions, [[[NAN, NAN], [98, 1]], [[5, 6], [0, 1]], [[5, 8], [NAN, NAN]]]
    )
    assert_allclose(tracks.velocities[1], [[0, 20], [20, 0]])


def test_bad_tracks_are_refused():
    Path("bad.csv").write_text("time,id,x,y\n0,1,2,near\n")
    with pytest.raises(boids.FileError, match=r"bad\.csv:2"):
        boids.read_tracks("bad.csv")
    with pytest.raises(ValueError, match="smooth"):
        boids.read_tracks("bad.csv", smooth=4)
    Path("empty.csv").write_text("time,id,x,y\n0,1,2,\n")
    with pytest.raises(boids.FileError, match="no positions"):
        boids.read_tracks("empty.csv")
    rows = "".join(f"{row},{row // 2},1,1\n" for row in range(20_000))
    Path("gaps.csv").write_text("time,id,x,y\n" + rows)
    with pytest.raises(ValueError, match="nearly all NaN"):
        boids.read_tracks("gaps.csv")
