"""Threads, signals and other processes."""

import sys
from pathlib import Path

import pytest
from support import python, run

# Each would take hours. In the pile every boid sees every other, so that one tick takes minutes.
PILE = "world = boids.World(None, {'flock.count': 1_000_000, 'flock.spawn': 10}, threads=2)"
ENDLESS = {
    "many ticks": ("world = boids.World()", "world.step(10**12)"),
    "one long tick": (PILE, "world.step()"),
    "one long tick with a force": (PILE + "; force = world.velocities", "world.step(force=force)"),
    "a sweep": ("", "boids.sweep('vicsek', {'flock.noise': [1, 2, 3]}, steps=10**12)"),
}


@pytest.mark.parametrize("name", ENDLESS)
def test_another_thread_runs_meanwhile_and_ctrl_c_ends_it(name):
    setup, work = ENDLESS[name]
    assert "interrupted" in python(f"""
        import os, signal, threading
        signal.signal(signal.SIGINT, signal.default_int_handler)
        {setup}
        threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
        try:
            {work}
        except KeyboardInterrupt:
            print("interrupted")
    """)


def test_interrupts_leave_no_part_of_a_force_behind():
    python("""
        import signal
        boids._world_handle.SLICE_SECONDS = 0
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        world = boids.World(None, {"flock.count": 20_000})
        twin, push = world.copy(), world.velocities
        for turn in range(20):
            try:
                signal.setitimer(signal.ITIMER_REAL, 1e-4 * (1 + turn))
                world.step(10**9, force=push)
            except KeyboardInterrupt:
                twin.step(world.tick - twin.tick, force=push)
            world.step()
            twin.step()
            assert np.array_equal(world.velocities, twin.velocities)
    """)


def test_one_world_may_be_used_by_several_threads():
    python("""
        import sys
        from concurrent.futures import ThreadPoolExecutor
        sys.setswitchinterval(1e-5)
        world = boids.World(None, {"flock.count": 3000}, threads=2)

        def use(turn):
            world.settings["flock.count"] = 100 + turn % 7 * 1000
            world.step(2)
            assert world.positions.max() < 5000
            assert len(world.copy().neighbors(k=1)[0]) % 1000 == 100

        with ThreadPoolExecutor(4) as pool:
            list(pool.map(use, range(200)))
        assert world.tick == 400
    """)


def test_a_signal_handler_cannot_tear_a_reading():
    python("""
        import contextlib, itertools, signal
        world = boids.World()
        counts = itertools.cycle([10, 900, 300])

        def resize(*_):
            with contextlib.suppress(RuntimeError):
                world.settings["flock.count"] = next(counts)
            signal.setitimer(signal.ITIMER_REAL, 1e-4)

        signal.signal(signal.SIGALRM, resize)
        resize()
        for _ in range(300):
            assert 0 <= world.column("x").min()
            assert len(world.neighbors(k=1)[0]) in (10, 300, 900)
            force = world.velocities
            with contextlib.suppress(ValueError):  # it may be for the flock as it was
                world.step(force=force)
        signal.signal(signal.SIGALRM, signal.SIG_IGN)
    """)


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_worlds_work_in_other_processes(method):
    Path("script.py").write_text(f"""
import multiprocessing, boids
inherited = boids.World("hunt", {{"flock.count": 5000}}, threads=2)
unused = boids.World(threads=2)
inherited.step(5)

def fly(sent):
    global unused
    unused = None
    for world in (sent, inherited):
        world.step(5)
    return sent, inherited.positions.tobytes()

if __name__ == "__main__":
    with multiprocessing.get_context("{method}").Pool(1) as pool:
        returned, positions = pool.apply(fly, (inherited,))
    inherited.step(5)
    assert returned.positions.tobytes() == positions == inherited.positions.tobytes()
    print(returned.threads)
""")
    assert run(sys.executable, "script.py") == "2\n"


def test_a_world_that_is_in_use_is_refused_after_a_fork_and_survives_exit():
    assert "forked" in python("""
        import os, threading
        world = boids.World(None, {"flock.count": 5000}, threads=2)
        lock = world._world.lock
        threading.Thread(target=world.step, args=(10**12,), daemon=True).start()
        while lock.acquire(blocking=False):
            lock.release()
        if os.fork() == 0:
            try:
                world.step()
            except RuntimeError as error:
                print(error)
        else:
            assert os.wait()[1] == 0
    """)
