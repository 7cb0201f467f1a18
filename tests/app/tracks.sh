#!/usr/bin/env bash
# shellcheck source-path=SCRIPTDIR source=support.sh
source "$(dirname "$0")/support.sh"

play() {
    expect 0 "$BOIDS" --headless --play "$@"
}

test_numpy_and_pandas_read_what_is_written() {
    headless 20 -n 50 --tracks t.csv --every 5 --export end.csv
    headless 20 -n 50 --tracks t.npy --every 5
    headless 3 --preset tank --tracks deep.npy --export deep.csv
    with_python <<'END'
table, end, array = pd.read_csv("t.csv"), pd.read_csv("end.csv"), np.load("t.npy")
assert list(table.columns) == ["tick", "time"] + list(end.columns)
assert list(table.tick.unique()) == [0, 5, 10, 15, 20] and np.allclose(table.time, table.tick / 60)
assert (table[table.tick == 20].iloc[:, 2:].values == end.values).all()
assert array.shape == (5, 50, 2) and array.dtype == np.float32
assert (array.reshape(-1, 2) == table.sort_values(["tick", "id"])[["x", "y"]].values.astype("f4")).all()
deep = pd.read_csv("deep.csv").sort_values("id")[["x", "y", "z"]].values.astype("f4")
assert (np.load("deep.npy")[3] == deep).all()
END
}

test_smoothing_agrees_with_scipy_and_keeps_to_each_stretch() {
    with_python <<'END'
t = np.arange(60)[:, None]
x = np.stack([300 + 4 * t + 30 * np.sin(t / 9 + np.arange(3)), 200 + 50 * np.cos(t / 7 + np.arange(3))], -1)
x += np.random.default_rng(1).normal(0, 1, x.shape)
x[[20, 22], 1] = np.nan
rows = [(f, i, x[f, i, 0] % 400, x[f, i, 1]) for f in range(60) for i in range(3) if f not in (40, 45)]
pd.DataFrame(rows, columns=["frame", "id", "x", "y"]).to_csv("fish.csv", index=False)
np.save("truth.npy", x)
END
    play fish.csv --smooth 7 --frame-rate 10 --set world.size=400x400 --set world.edges=wrap \
        --tracks smooth.csv --metrics speeds.csv --measures mean_speed
    mentions err "smoothed over 7 frames"
    with_python <<'END'
from scipy.signal import savgol_filter
x, found = np.load("truth.npy"), pd.read_csv("smooth.csv")
found.index = (found.time * 10).round().astype(int)
for i in range(3):
    for a, b in ([(0, 20), (23, 40)] if i == 1 else [(0, 40)]) + [(41, 45), (46, 60)]:
        own, width = found[found.id == i].loc[a:b - 1], min(7, b - a)
        for order, columns in enumerate([["x", "y"], ["vx", "vy"]]):
            if width == 7:
                wanted = savgol_filter(x[a:b, i], 7, 2, deriv=order, delta=0.1, axis=0)
            else:
                t = np.arange(width) / 10
                wanted = np.array([np.polyval(np.polyder(np.polyfit(t, v, 2), order), t) for v in x[a:b, i].T]).T
            assert np.allclose(own[columns], wanted if order else wanted % 400, atol=1e-3), (i, a, order)
lone, speeds = found.loc[21].set_index("id"), pd.read_csv("speeds.csv").mean_speed
assert np.allclose(lone.loc[1, ["x", "y", "vx", "vy"]], [*x[21, 1] % 400, 0, 0], atol=1e-3)
assert np.isclose(speeds[21], np.hypot(lone.vx, lone.vy).sum() / 2, rtol=1e-5)
assert np.isclose(speeds[10], np.hypot(found.vx, found.vy).loc[10].mean(), rtol=1e-5)
END
    expect 2 "$BOIDS" --play fish.csv --smooth 4
    mentions err "odd number"
    play fish.csv --smooth 99
    mentions err "no track has more than 40 frames"
}

test_what_numpy_and_pandas_write_is_read() {
    with_python <<'END'
places = np.random.default_rng(1).uniform(-9, 9, (1, 7, 3)) + np.arange(6).reshape(6, 1, 1) * [2, 1, 2]
places[2, 3] = np.nan
np.save("c.npy", places)
np.save("fortran.npy", np.asfortranarray(places))
np.save("big.npy", places.astype(">f8"))
table = pd.DataFrame([(f, f"fish {i}", *places[f, i]) for i in range(7) for f in range(6)],
                     columns=["Frame", "animal", "X (m)", "Y (m)", "Z (m)"])
table.to_csv("long.csv")
table.to_csv("excel.csv", sep=";", decimal=",", index=False, encoding="utf-16")
np.savetxt("wide.txt", places.reshape(6, -1), header=" ".join(f"{a}{i}" for i in range(7) for a in "xyz"))
np.save("pickled.npy", {"trajectories": places})
np.save("whole.npy", np.zeros((2, 2, 2), int))
np.savez("archive.npz", places)
END
    local file
    for file in c.npy fortran.npy big.npy long.csv excel.csv wide.txt; do
        play $file --frame-rate 10 --metrics - --measures polarization,mean_speed
        same "$(awk -F, 'NR > 1 { printf "%s,%s,%s,%.4f,%.4f ", $1, $2, $3, $4, $5 }' out | cut -d' ' -f2-3)" \
            "1,0.1,7,1.0000,30.0000 2,0.2,6,1.0000,30.0000"
        same "$(wc -l <out | xargs)" 7
    done
    head -c 200 c.npy >short.npy
    for file in "pickled.npy allow_pickle" "whole.npy astype" "archive.npz archive" "short.npy short"; do
        expect 2 "$BOIDS" --headless --play "${file% *}"
        mentions err "${file#* }"
    done
}

test_playing_our_own_tracks_gives_the_same_measures() {
    local preset
    for preset in classic tank arena; do
        headless 12 --preset $preset -n 300 --tracks t.csv --metrics flown.csv --measures all
        play t.csv --preset $preset --metrics played.csv --measures all
        with_python <<'END'
flown, played = pd.read_csv("flown.csv"), pd.read_csv("played.csv")
assert flown.shape == played.shape == (13, 11) and np.allclose(flown, played, rtol=1e-7, atol=1e-9)
END
    done
}

# speeds: the least and greatest mean_speed in the file out, to a tenth.
speeds() {
    awk -F, 'NR > 1 { printf "%.1f\n", $4 }' out | sort -n | sed -n '1p;$p' | xargs
}

test_velocities_take_the_short_way_round_a_world_that_wraps() {
    local steady=(--set flock.min_speed=120 --set flock.max_speed=120) world
    local measures=(--frame-rate 60 --metrics - --measures mean_speed)
    headless 100 -n 200 "${steady[@]}" --tracks flat.npy
    expect 0 "$BOIDS" --print-settings
    mv out scene.ini
    for world in --set=world.edges=wrap --set=world.size=1280x800 scene.ini; do
        play flat.npy "$world" "${measures[@]}"
        same "$(speeds) $(grep -c warning err)" "120.0 120.0 0"
    done
    play flat.npy "${measures[@]}"
    mentions err "jump from one side to the other"
    play flat.npy --set world.size=2000x2000 "${measures[@]}"
    mentions err "jump from one side to the other"
    headless 0 --import flat.npy --frame 50 "${measures[@]}"
    same "$(speeds)" "120.0 120.0"

    world=(--set world.size=300x200 --set world.depth=100)
    headless 100 -n 200 "${steady[@]}" "${world[@]}" --tracks deep.npy
    play deep.npy "${world[@]}" "${measures[@]}"
    same "$(speeds)" "120.0 120.0"
}

test_a_y_that_points_up_can_be_flipped() {
    printf 'time,id,x,y\n0,1,5,10\n0,2,5,30\n1,1,6,12\n1,2,6,32\n' >t.csv
    headless 0 --import t.csv --flip-y --export -
    same "$(sort out | xargs)" "1,5,32,1,-2,0 2,5,12,1,-2,0 id,x,y,vx,vy,species"
    play t.csv --flip-y --set world.size=100x100 --export -
    same "$(sort out | xargs)" "1,6,88,1,-2,0 2,6,68,1,-2,0 id,x,y,vx,vy,species"
    headless 0 --import - --flip-y --angles compass --export - <<<$'x,y,heading\n1,1,0'
    mentions out ,-160,0
    expect 2 "$BOIDS" --flip-y
}

test_an_unknown_velocity_counts_for_positions_alone() {
    printf 'time,id,x,y\n0,1,0,0\n0,2,0,5\n0,3,0,9\n1,1,4,0\n1,2,4,5\n1,3,0,10\n' >known.csv
    { cat known.csv && echo 1,7,4,-10; } >t.csv
    local measures=(--metrics - --measures 'polarization,mean_speed,correlation_length')
    play known.csv "${measures[@]}"
    cut -d, -f4- out >expected
    play t.csv "${measures[@]}"
    same_files expected <(cut -d, -f4- out)
    mentions out 1,1,4,0.745355992,3,
    mentions err "1 animal was seen only once"
    play t.csv --metrics - --measures span
    mentions out 1,1,4,20.396
    play - <<<$'x,y\n1,2\n3,4'
    mentions err "no velocity is known"
}

test_import_takes_one_frame_and_says_which() {
    printf 'frame,particle,x,y\n3,0,1,1\n3,1,5,5\n4,0,2,1\n5,0,4,1\n' >t.csv
    headless 0 --import t.csv --export -
    mentions err 'note: t.csv: took "particle" for id'
    mentions err "frame 0 of 0 to 2"
    mentions err "1 of 2 boids had no velocity"
    mentions out 0,1,1,30,0,0
    headless 0 --import t.csv --frame last --frame-rate 2 --export -
    same "$(tail -n +2 out)" 0,4,1,4,0,0
    expect 2 "$BOIDS" --import t.csv --frame 3
    mentions err "the last is 2"
    play t.csv --frame 1 --metrics - --measures mean_speed
    same "$(cut -d, -f1,3,4 out | xargs)" "tick,count,mean_speed 1,1,60 2,1,60"
}

test_headings_follow_the_angles_that_are_asked_for() {
    printf 'x,y,heading,speed\n1,1,0,2\n' >t.csv
    headless 0 --import t.csv --export -
    mentions err "--angles"
    mentions out 0,1,1,2,0,0
    headless 0 --import t.csv --angles compass --export -
    mentions out 0,1,1,0,2,0
}

has_grown() {
    [[ $(cat .boids-*.part 2>/dev/null | wc -c) -gt 9000 ]]
}

test_interrupted_tracks_are_whole() {
    "$BOIDS" --headless --steps 1e9 -n 200 --tracks t.npy 2>err &
    wait_until has_grown
    kill -TERM $!
    wait $! || true
    no_drafts
    with_python <<'END'
import os
array = np.load("t.npy")
assert len(array) > 4 and os.path.getsize("t.npy") == 128 + array.nbytes
END
}

test_a_full_disk_leaves_whole_frames() {
    local file
    for file in t.npy t.csv; do
        (
            trap '' XFSZ
            ulimit -f 40
            expect 1 "$BOIDS" --headless --steps 1000 -n 100 --tracks $file
        )
    done
    with_python <<'END'
assert np.load("t.npy").shape[0] > 10
assert set(pd.read_csv("t.csv").dropna().groupby("tick").size()) == {100}
END
}

test_an_array_needs_the_same_members() {
    expect 1 "$BOIDS" --headless --steps 1 --preset evolution --tracks t.npy
    mentions err "write .csv"
    printf '[script]\nat = 0.05 set flock.count=20\n' >fewer.ini
    expect 1 "$BOIDS" fewer.ini -n 30 --headless --steps 9 --tracks t.npy
    mentions err "ends before tick 3"
    with_python <<<'assert np.load("t.npy").shape == (3, 30, 2)'
}

test_tracks_go_on_when_life_or_depth_is_switched() {
    printf '[script]\nat = 0.05 set life.enabled=on\nat = 0.1 set life.enabled=off\n' >s.ini
    printf 'at = 0.15 set world.depth=300\nat = 0.2 set world.depth=0\n' >>s.ini
    headless 15 s.ini -n 20 --tracks t.csv
    no_drafts
    headless 2 s.ini -n 20 --tracks early.csv
    headless 4 s.ini -n 20 --export alive.csv
    headless 10 s.ini -n 20 --export deep.csv
    with_python <<'END'
table = pd.read_csv("t.csv")
assert list(table.columns) == "tick time id x y z vx vy vz species energy alignment cohesion".split()
assert list(table.tick.unique()) == list(range(16))
assert set(table[table.z != 0].tick) == {9, 10, 11} and set(table.dropna().tick) == {3, 4, 5}
for name, rows in ("early", table.tick <= 2), ("alive", table.tick == 4), ("deep", table.tick == 10):
    known = pd.read_csv(name + ".csv")
    assert (table[rows][known.columns].values == known.values).all()
END
    play t.csv --metrics -
    same "$(wc -l <out | xargs)" 17
    headless 15 s.ini -n 20 --tracks -
    mentions err "from tick 9 the boids have z and vz, which are left out"
    same "$(awk -F, '{ print NF }' out | sort -u) $(tail -n 1 out | cut -d, -f1)" "8 15"
}

test_too_many_positions_are_refused_at_once() {
    with_python <<'END'
with open("t.npy", "wb") as file:
    np.lib.format.write_array_header_1_0(file, dict(descr="<f4", fortran_order=False, shape=(10**6, 21, 2)))
END
    expect 2 "$BOIDS" --headless --play t.npy
    mentions err "limit of 20000000"
}

test_options_that_do_not_go_together_are_refused() {
    headless 1 -n 3 --tracks t.csv
    expect 2 "$BOIDS" --play t.csv --tracks t.csv
    mentions err "would overwrite"
    expect 2 "$BOIDS" --play t.csv --import t.csv
    expect 2 "$BOIDS" --frame 2
    mentions err "need --import"
}

test_one_frame_never_replaces_many() {
    headless 3 -n 3 --tracks t.csv
    headless 3 -n 3 --tracks t.npy
    cat t.csv t.npy >before
    ln -s t.csv link.csv
    expect 2 "$BOIDS" --headless --steps 0 --import t.csv --frame last --export link.csv
    mentions err "would replace its 4 frames of tracks with one"
    expect 2 "$BOIDS" --headless --steps 0 --import t.npy --frame last --export t.npy
    # shellcheck disable=SC2094 # reading and writing one file is the mistake under test
    expect 2 "$BOIDS" --headless --steps 0 --import - --export t.csv <t.csv
    same_files before <(cat t.csv t.npy)
    headless 0 --import t.csv --export one.csv
    headless 1 --import one.csv --export one.csv
}

run_tests
