import copy
import pickle
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.spatial import cKDTree
from support import program, state

import boids

LIFE = {"life.enabled": True, "life.breed_time": 0.3, "life.lifespan": 2, "flock.count": 300}
KINDS = {
    "flat": {"flock.count": 300},
    "deep": {"flock.count": 300, "world.depth": 200},
    "life": LIFE,
}
UNRULY = {f"{rule}.muted": True for rule in ("separation", "alignment", "cohesion")}


@pytest.fixture(params=KINDS)
def world(request):
    """With life, its ids have gaps."""
    made = boids.World(None, KINDS[request.param])
    made.step(60)
    assert request.param != "life" or made.ids[-1] >= len(made)
    return made


@pytest.mark.parametrize("preset", boids.presets())
def test_a_flight_has_the_programs_bits(preset):
    program("--preset", preset, "-n", 200, "--headless", "--steps", 70, "--save", "run.ini")
    world = boids.World(preset, {"flock.count": 200}, threads=2)
    world.step(70)
    assert state(world) == Path("run.ini").read_bytes()


def test_rows_are_in_order_of_id(world):
    state(world)
    program("state.ini", "--headless", "--steps", 0, "--export", "boids.csv")
    table = np.sort(np.genfromtxt("boids.csv", delimiter=",", names=True), order="id")
    assert_array_equal(world.ids, table["id"])
    for axis, name in enumerate("xyz"[: len(world.size)]):
        assert_array_equal(world.positions[:, axis], table[name].astype(np.float32))
        assert_array_equal(world.velocities[:, axis], table["v" + name].astype(np.float32))
        assert_array_equal(world.column(name), world.positions[:, axis])


def test_arrays_are_read_only_and_outlive_their_world():
    world = boids.World("hunt")
    arrays = [world.ids, world.positions, world.velocities, world.species, world.obstacles]
    arrays += [world.predator_positions, *world.neighbors(k=2, distances=True)]
    copies = copy.deepcopy(arrays)
    world.step(2)
    del world
    for array, kept in zip(arrays, copies, strict=True):
        assert_array_equal(array, kept)
        with pytest.raises(ValueError, match="read-only"):
            array[...] = 0


def test_assigning_keeps_ids_species_genes_and_time(world):
    world.species = world.ids % 3
    names = ["id", "species"] + ["cohesion"] * world.settings["life.enabled"]
    before = [world.column(name) for name in names]
    positions, velocities = world.positions[::-1], -world.velocities
    world.positions = np.asfortranarray(positions, np.float64)
    world.velocities = velocities.tolist()
    assert_array_equal(world.positions, positions)
    assert_array_equal(world.velocities, velocities)
    assert_array_equal([world.column(name) for name in names], before)
    assert_array_equal(world.species, world.ids % 3)
    assert (world.tick, world.settings["flock.species"]) == (60, 3)


def test_each_boid_gets_the_force_of_its_row(world):
    world.settings.update(
        {**UNRULY, "flock.noise": 0, "flock.min_speed": 0, "flock.max_speed": 1e4}
    )
    world.settings["life.enabled"] = False
    before = world.velocities
    force = np.random.default_rng(1).normal(0, 600, before.shape)
    by_function = world.copy()
    world.step(3, force=force)
    assert_allclose(world.velocities - before, force * 3 / 60, atol=1e-3)
    ticks = []
    by_function.step(3, force=lambda given: ticks.append(given.tick) or force)
    assert ticks == [60, 61, 62]
    assert state(by_function) == state(world)


def test_an_exception_in_a_force_leaves_a_whole_tick():
    world, twin = boids.World(), boids.World()
    push = np.full_like(world.positions, 50)
    with pytest.raises(ZeroDivisionError):
        world.step(9, force=lambda given: push * (1 // (3 - given.tick) * 0 + 1))
    twin.step(3, force=push)
    assert state(world) == state(twin)


def test_an_array_of_forces_is_never_given_to_other_boids():
    world = boids.World(None, LIFE)
    twin, force = world.copy(), world.velocities
    with pytest.raises(RuntimeError, match="give a function"):
        world.step(600, force=force)
    twin.step(world.tick - 1, force=force)
    assert_array_equal(twin.ids, range(len(force)))
    assert not np.array_equal(world.ids, twin.ids)


def test_neighbors_are_scipys(world):
    def lengths(i, j):
        offsets = np.abs(points[j] - points[i])
        return np.linalg.norm(np.minimum(offsets, world.size - offsets), axis=1)

    points = world.positions.astype(np.float64)
    tree = cKDTree(points, boxsize=world.size)
    i, j, distances = world.neighbors(radius=70, distances=True)
    pairs = tree.query_pairs(70)
    assert len(i) == 2 * len(pairs) > 100
    assert set(zip(i, j, strict=True)) == pairs | {pair[::-1] for pair in pairs}
    assert_array_equal(i, np.sort(i))
    assert_allclose(distances, lengths(i, j), atol=1e-3)

    # By distance, as the newly born lie on their parents and tie.
    i, j = world.neighbors(k=7)
    assert_array_equal(i, np.repeat(np.arange(len(world)), 7))
    assert_allclose(lengths(i, j).reshape(-1, 7), tree.query(points, 8)[0][:, 1:], atol=1e-3)


def test_a_measure_is_of_the_present_flock(world):
    headings = world.velocities / np.linalg.norm(world.velocities, axis=1, keepdims=True)
    expected = np.linalg.norm(headings.mean(axis=0))
    assert world.measure("polarization") == pytest.approx(expected, abs=1e-5)


def saved_and_loaded(world):
    world.save(Path("r\u00fcn 100%s.ini"))
    return boids.World.load("r\u00fcn 100%s.ini")


@pytest.mark.parametrize(
    "duplicate",
    [
        boids.World.copy,
        copy.copy,
        copy.deepcopy,
        saved_and_loaded,
        lambda world: pickle.loads(pickle.dumps(world)),
    ],
)
@pytest.mark.parametrize("preset", ["skywriting", "evolution", "reef"])
@pytest.mark.parametrize("ticks", [0, 30])
def test_a_duplicate_flies_on_alone_and_the_same(duplicate, preset, ticks):
    world = boids.World(preset, {"flock.count": 100})
    world.step(ticks)
    twin = duplicate(world)
    twin.step(400)
    assert world.tick == ticks
    world.step(400)
    assert state(twin) == state(world)


@pytest.mark.parametrize("preset", boids.presets())
def test_a_pickled_world_that_has_not_flown_spawns_anew_from_a_seed(preset):
    world = boids.World(preset, {"flock.count": 50})
    twin = pickle.loads(pickle.dumps(world))
    world.settings["flock.seed"] = twin.settings["flock.seed"] = 77
    assert state(twin) == state(world)


def test_a_pickle_keeps_boids_that_were_assigned_before_the_first_tick():
    world = boids.World(None, {"flock.count": 50})
    world.velocities = -world.velocities
    assert state(pickle.loads(pickle.dumps(world))) == state(world)


def test_settings_are_typed():
    world = boids.World("hunt", {"flock.species": 2})
    values = {
        "cohesion.weight": 1.4,
        "flock.count": 20,
        "flock.model": "couzin",
        "world.size": "90x80",
    }
    values |= {"alignment.muted": True, "flock.nearest": "all", "flock.seed": 2**32 - 1}
    values |= {"species.1.flock.noise": "same", "species.1.name": "inf", "wind.force": 1e-7}
    for name, value in values.items():
        world.settings[name] = value
        assert (world.settings[name], type(world.settings[name])) == (value, type(value))
    world.settings.update(
        {"world.size": (300, 200.5), "flock.count": np.int8(5), "flock.noise": np.float32(0.1)}
    )
    assert (world.size, len(world), world.settings["flock.noise"]) == ((300, 200.5), 5, 0.1)
    assert dict(boids.World(None, world.settings).settings) == dict(world.settings)
    assert "flock.count" in world.settings
    assert "flock" not in world.settings
    assert "from 0 to 360" in world.settings.describe("flock.noise")


def test_the_representations_say_what_matters():
    world = boids.World(None, {"flock.count": 2000})
    world.step(3)
    assert repr(world) == "<boids.World: 2,000 reynolds boids in 1280x800, at tick 3>"
    assert repr(world.settings) == "<boids.Settings: the defaults, with {'flock.count': 2000}>"


def test_a_flock_of_any_size_can_be_set():
    world = boids.World()
    world.set_flock([[1, 2], [3, 4]], [[5, 6], [7, 8]], ids=[9, 4], species=[1, 0])
    assert_array_equal(
        np.column_stack([world.ids, world.positions, world.velocities, world.species]),
        [[4, 3, 4, 7, 8, 0], [9, 1, 2, 5, 6, 1]],
    )
    world.set_flock([], [])
    world.step(2, force=np.zeros((0, 2)))
    assert (len(world), world.positions.shape, len(world.neighbors(k=3)[0]), world.tick) == (
        0,
        (0, 2),
        0,
        2,
    )


def test_a_flock_that_makes_the_world_grow_gets_a_warning():
    rows = np.ones((10_000, 2))
    with pytest.warns(UserWarning, match="world.size"):
        boids.World().set_flock(rows, rows)
    boids.World(None, {"world.size": (1280, 800)}).set_flock(rows, rows)


def test_obstacles_and_figures_are_in_the_units_of_positions():
    world = boids.World(None, {"flock.count": 10_000})
    assert world.size[0] > 2000
    world.obstacles = [[2000, 1000, 200]]
    world.figures["line"] = [[0, 5], [2000, 1000]]
    assert np.linalg.norm(world.positions - [2000, 1000], axis=1).min() == pytest.approx(
        200, abs=0.1
    )
    assert_allclose(world.obstacles, [[2000, 1000, 2000, 1000, 200]], rtol=1e-6)
    assert_allclose(world.figures["line"], [[0, 5], [2000, 1000]], rtol=1e-6)
    del world.figures["line"]
    world.obstacles = []
    assert (len(world.figures), world.obstacles.shape) == (0, (0, 5))


def test_balls_and_rods_keep_their_depth():
    world = boids.World(None, {"world.depth": 300, "flock.count": 10})
    for given, expected in [
        ([1, 2, 3, 4], [1, 2, 3, 1, 2, 3, 4]),
        ([1, 2, 3, 4, 5], [1, 2, np.nan, 3, 4, np.nan, 5]),
        (range(7), range(7)),
    ]:
        world.obstacles = [given]
        assert_array_equal(world.obstacles, [expected])


@pytest.mark.parametrize(
    ("kind", "target"),
    [("point", (900, 200)), ("shape", [(900, 200)]), ("path", [(890, 200), (910, 200)])],
)
def test_a_guide_leads_its_species(kind, target):
    world = boids.World(None, {"flock.count": 40, "flock.species": 2, "flock.min_speed": 0})
    world.guide(kind, target, species=1, weight=10, spread=20)
    world.step(600)
    distances = np.linalg.norm(world.positions - [900, 200], axis=1)
    assert distances[world.species == 1].max() < 60 < np.median(distances[world.species == 0])


def test_a_guide_for_all_replaces_their_own_and_may_name_a_figure():
    world = boids.World("leaders")
    assert world.settings["species.1.guide.kind"] == "path"
    world.figures["ring"] = [[1, 1], [9, 9]]
    world.guide("shape", "ring")
    guides = {name: value for name, value in world.settings.changed().items() if "guide" in name}
    assert guides == {"guide.kind": "shape", "guide.figure": "ring"}


def test_the_librarys_warnings_point_to_the_caller():
    with pytest.warns(UserWarning, match="uniform") as caught:
        boids.World("vicsek", {"world.tick_rate": 1})
    assert caught[0].filename == __file__


NAN = np.full((10, 2), np.nan)
REFUSALS = [
    (KeyError, "cohesion.weight", "world.settings['cohesion.wieght'] = 1"),
    (KeyError, "cohesion.weight", "boids.World(None, {'cohesion.wieght': 1})"),
    (KeyError, "it has id, x", "world.column('z')"),
    (KeyError, "ring", "world.figures['ring']"),
    (ValueError, "0 to 100", "world.settings['cohesion.weight'] = -1"),
    (ValueError, "nan", "world.settings['cohesion.weight'] = np.nan"),
    (ValueError, "NoneType", "world.settings['cohesion.weight'] = None"),
    (ValueError, "whole", "world.settings['flock.count'] = 2.5"),
    (ValueError, "whole", "world.settings['flock.count'] = 2**64 + 5"),
    (ValueError, "null", "world.settings['flock.model'] = 'vicsek\\0'"),
    (ValueError, "360", "world.settings.update({'flock.count': 5, 'flock.noise': 999})"),
    (ValueError, "hunt", "boids.World('hnut')"),
    (ValueError, "threads", "boids.World(threads=2**32 + 1)"),
    (ValueError, "256", "boids.World(threads=999)"),
    (ValueError, r"\(10, 2\), not \(10, 3\)", "world.positions = np.ones((10, 3))"),
    (ValueError, r"^x, for the boid with id", "world.positions = NAN"),
    (ValueError, "1e9", "world.velocities = np.full((10, 2), 1e300)"),
    (ValueError, "complex", "world.velocities = np.ones((10, 2), complex)"),
    (ValueError, "masked", "world.velocities = np.ma.masked_all((10, 2))"),
    (ValueError, "real numbers", "world.velocities = 'fast'"),
    (ValueError, "^the force's x, for the boid", "world.step(force=NAN)"),
    (ValueError, "shape", "world.step(force=np.ones((9, 2)))"),
    (ValueError, "not None", "world.step(force=lambda world: None)"),
    (ValueError, "negative", "world.step(-1)"),
    (ValueError, "256", "world.species = [256] * 10"),
    (ValueError, "0.5", "world.species = [0.5] * 10"),
    (ValueError, "8", "world.species = [8] * 10"),
    (ValueError, "shape", "world.species = [3] * 9"),
    (ValueError, "cannot be written", "world.set_column('id', range(10))"),
    (ValueError, "id", "world.set_flock([[1, 1]] * 2, [[0, 0]] * 2, ids=[3, 3])"),
    (ValueError, "shape", "world.set_flock([[1, 1]] * 2, [[0, 0]])"),
    (ValueError, "shape", "world.obstacles = [1, 2, 3]"),
    (ValueError, "radius", "world.obstacles = [[1, 2, -3]]"),
    (ValueError, "point", "world.figures['ring'] = NAN"),
    (ValueError, "0 to 100", "world.guide('path', [[1, 1], [5, 5]], weight=-1)"),
    (ValueError, "within the world", "world.guide('point', (-5, 1))"),
    (ValueError, "takes a target", "world.guide('point')"),
    (ValueError, "one of", "world.guide('Point', (5, 5))"),
    (ValueError, "no species 1", "world.guide('point', (5, 5), species=1)"),
    (ValueError, "absent", "world.guide('path', 'absent')"),
    (ValueError, r"not \(1, 4\)", "world.obstacles = [[300, 200, 400, 200]]"),
    (ValueError, r"not \(1, 3\)", "world.figures['dot'] = [[1, 2, 3]]"),
    (ValueError, "one length", "world.obstacles = [[1, 2, 3], [1, 2, 3, 4, 5]]"),
    (ValueError, "give Path", "boids.World('run.ini')"),
    (ValueError, "how many", "boids.sweep(None, {}, steps=1, seeds=[1, 2])"),
    (ValueError, "wrap must", "boids.read_tracks(__file__, wrap=100)"),
    (ValueError, "either", "world.neighbors()"),
    (ValueError, "radius", "world.neighbors(np.nan)"),
    (ValueError, "k", "world.neighbors(k=2**32 + 1)"),
    (ValueError, "polarization", "world.measure('polarisation')"),
    (TypeError, "integer", "world.step(1.5)"),
    (TypeError, "string", "world.measure(None)"),
    (TypeError, "number", "world.neighbors('far')"),
    (TypeError, "preset", "boids.World({'flock.count': 1})"),
    (AttributeError, "position", "world.position = 1"),
    (FileNotFoundError, "absent.ini", "boids.World.load('absent.ini')"),
    (boids.FileError, "test_world.py:1", "boids.World.load(__file__)"),
    (OSError, "absent", "world.save('absent/run.ini')"),
]


@pytest.mark.parametrize(("error", "message", "statement"), REFUSALS)
def test_a_refusal_names_its_cause_and_changes_nothing(error, message, statement):
    world = boids.World(None, {"flock.count": 10})
    world.step()
    before = state(world)
    with pytest.raises(error, match=message):
        exec(statement, {**globals(), "world": world})
    assert state(world) == before
