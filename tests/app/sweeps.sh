#!/usr/bin/env bash
# shellcheck source-path=SCRIPTDIR source=support.sh
source "$(dirname "$0")/support.sh"

SMALL=(--preset vicsek -n 60 --sweep flock.noise=0:240:80 --seeds 3 --steps 40 --discard 10)

sweep() {
    expect 0 "$BOIDS" "$@"
}

# refused REASON OPTION...
refused() {
    expect 2 "$BOIDS" "${@:2}"
    mentions err "$1"
}

has_rows() {
    [[ -e $1 ]] && (($(wc -l <"$1") > $2))
}

test_the_statistics_agree_with_numpy() {
    local common=(--preset vicsek --steps 45 --discard 12 --every 5 --measures "rotation,polarization,groups") noise count seed
    sweep "${common[@]}" --seed 7 --seeds 3 --sweep flock.noise=30,200 --sweep flock.count=20:50:30 --trials trials.csv --summary summary.csv
    same "$(cat out)" ""
    for noise in 30 200; do for count in 20 50; do for seed in 7 8 9; do
        sweep "${common[@]}" --headless --set flock.noise=$noise -n $count --seed $seed --metrics $noise-$count-$seed.csv
    done; done; done
    with_python <<'END'
trials, summary, names = pd.read_csv("trials.csv"), pd.read_csv("summary.csv"), ["rotation", "polarization", "groups"]
keys = ["flock.noise", "flock.count"]
assert list(trials.columns)[:10] == keys + ["seed", "samples", "count"] + names + ["polarization_2", "polarization_4"]
assert list(summary.columns) == keys + ["seeds"] + [n + e for n in names for e in ("", "_se")] + ["susceptibility", "binder"]
assert summary[keys].values.tolist() == [[30, 20], [30, 50], [200, 20], [200, 50]] and len(trials) == 12
trials = trials.set_index(keys + ["seed"])
for _, row in summary.iterrows():
    noise, count = map(int, row[keys])
    runs = [pd.read_csv(f"{noise}-{count}-{seed}.csv") for seed in (7, 8, 9)]
    assert list(runs[0].tick) == list(range(15, 46, 5))
    means = np.array([run[names].mean() for run in runs])
    p = np.array([run.polarization for run in runs])
    own = trials.loc[[(noise, count, seed) for seed in (7, 8, 9)]]
    assert (own.samples == 7).all() and (own["count"] == count).all() and row.seeds == 3
    assert np.allclose(own[names], means, rtol=1e-8) and np.allclose(own.polarization_4, (p**4).mean(1), rtol=1e-8)
    assert np.allclose(row[names], means.mean(0), rtol=1e-7)
    assert np.allclose(row[[n + "_se" for n in names]], means.std(0, ddof=1) / 3**0.5, rtol=1e-6)
    assert np.isclose(row.susceptibility, count * ((p**2).mean() - p.mean() ** 2), rtol=1e-5)
    assert np.isclose(row.binder, 1 - (p**4).mean() / (3 * (p**2).mean() ** 2), rtol=1e-7)
END
    sweep --seeds 1 -n 10 --steps 1 --measures span
    same "$(cut -d, -f1,3 out | xargs)" "seeds,span_se 1,"
}

# same_as_run KEY FIRST SECOND OPTION...: the second value's trial ends as a run with --set does.
same_as_run() {
    local last=(--steps 12 --discard 12 --measures "polarization,nearest_distance") swept
    sweep "${@:4}" "${last[@]}" --sweep "$1=$2,$3" --threads 1
    swept=$(tail -1 out | cut -d, -f3,5)
    sweep "${@:4}" "${last[@]}" --set "$1=$3" --headless --metrics -
    same "$swept" "$(tail -n +2 out | cut -d, -f4,5)"
}

test_a_trial_is_the_run_that_set_gives() {
    headless 17 -n 80 --preset arena --save run.ini --tracks tracks.csv
    printf '%s\n' x,y 1,2 30,9 20,40 >still.csv
    printf '%s\n' '[flock]' 'count=50' '[guide]' 'kind=shape' '[figure.word]' 'text=Hi' '[script]' 'at=0.1 set flock.noise=90' >word.ini
    same_as_run world.size 700x700 333x777 --preset arena -n 80 --set world.size=901x555
    same_as_run flock.count 10 120 run.ini -n 20 --seed 5
    same_as_run flock.max_speed 10 120 --import still.csv --seed 3
    same_as_run flock.seed 3 4 --import still.csv
    same_as_run world.size 500x200 300x700 word.ini
    same_as_run life.enabled off on -n 80
    same_as_run world.depth 300 0 -n 80 --set flock.nearest=5
    same_as_run alignment.radius 10 90 --play tracks.csv --frame 2
}

test_carry_goes_on_as_a_saved_run_does() {
    local stage=(--steps 15 --discard 15 --measures "polarization,mean_neighbors") count wanted=
    sweep -n 200 --seed 4 --sweep flock.count=200,300,100,300 --carry "${stage[@]}"
    mv out carried.csv
    headless 0 -n 200 --seed 4 --save run.ini
    for count in 200 300 100 300; do
        sweep run.ini -n $count --headless "${stage[@]}" --save run.ini --metrics -
        wanted+="$(tail -1 out | cut -d, -f3-) "
    done
    same "$(tail -n +2 carried.csv | cut -d, -f1,3,5 | xargs)" "${wanted% }"

    sweep --sweep flock.noise=0,90,0 --carry -n 50 --seeds 2 "${stage[@]}" --trials t.csv --summary whole.csv --threads 1
    sed -i '3,4d' t.csv
    sweep --sweep flock.noise=0,90,0 --carry -n 50 --seeds 2 "${stage[@]}" --trials t.csv --summary resumed.csv
    same_files whole.csv resumed.csv
    same "$(wc -l <t.csv | xargs)" 7
}

# The page's commands, at a small size. scripts/test-slurm gives the array to a real Slurm.
test_threads_and_shards_give_the_same_bytes() {
    local smaller='s/--steps 2500 --discard 1000/-n 40 --steps 20 --discard 10/' task
    PATH=$(dirname "$BOIDS"):$PATH
    sweep --preset vicsek --sweep flock.noise=0:360:20 --seeds 10 -n 40 --steps 20 --discard 10 --threads 5 --summary whole.csv --plot whole.png
    blocks sh sweeps.md | sed "$smaller" >page.sh
    expect 0 bash -e page.sh
    same_files order.csv whole.csv
    same_files order.png whole.png
    same "$(wc -l part-?.csv | awk '{ print $1 }' | xargs)" "49 49 48 48 194"

    rm part-*.csv
    blocks slurm sweeps.md | sed "$smaller" >job.sh
    for task in 4 1 3; do SLURM_ARRAY_TASK_ID=$task expect 0 sh job.sh; done
    sweep --summarize part-*.csv
    mentions err "48 of 190 trials are missing, those of --shard 2/4: flock.noise=0 seed=2, flock.noise=0 seed=6"
    SLURM_ARRAY_TASK_ID=2 expect 0 sh job.sh
    cat part-*.csv >joined.csv
    sweep --summarize part-3.csv joined.csv part-3.csv
    same_files out whole.csv
    same "$(cat err)" ""
}

test_a_sweep_that_is_ended_goes_on() {
    local long=(--preset vicsek -n 100 --sweep flock.noise=0:350:10 --steps 150 --seeds 10000 --measures rotation) signal
    for signal in KILL TERM; do
        "$BOIDS" "${long[@]}" --trials $signal.csv --summary early.csv 2>log &
        wait_until has_rows $signal.csv 5
        refused "another sweep is writing" "${long[@]}" --trials $signal.csv
        kill -$signal $!
        expect "$([[ $signal == KILL ]] && echo 137 || echo 130)" wait $!
        sweep --summarize $signal.csv
        mentions err "trials are missing"
    done
    same_files out early.csv

    # A kill may cut a row anywhere.
    sweep "${SMALL[@]}" --trials all.csv --summary whole.csv
    local header row size
    header=$(head -1 all.csv | wc -c) row=$(head -2 all.csv | wc -c)
    for size in 0 20 "$header" $((header + 9)) $((row - 30)) $((row - 2)) $((row - 1)) "$row" $((row + 150)); do
        head -c "$size" all.csv >cut.csv
        sweep "${SMALL[@]}" --trials cut.csv --summary resumed.csv
        same_files whole.csv resumed.csv
        same "$(sort cut.csv)" "$(sort all.csv)"
    done
    mentions err "trials=11 "
}

test_a_full_disk_loses_no_trial() {
    sweep "${SMALL[@]}" --trials all.csv --summary whole.csv
    expect 1 bash -c 'ulimit -f 1; exec "$@"' - "$BOIDS" "${SMALL[@]}" --threads 1 --trials t.csv
    local kept
    kept=$(($(wc -l <t.csv) - 1))
    ((kept >= 2)) || fail "rows were lost"
    same "$(tail -c 8 t.csv)" carry=0
    mentions err "did not fit: $(awk -F, -v trial=$kept '$(NF - 1) == trial' all.csv | cut -d, -f1-12)"
    sweep "${SMALL[@]}" --trials t.csv --summary resumed.csv
    mentions err "trials=$((12 - kept)) "
    same_files whole.csv resumed.csv
}

test_a_foreign_or_damaged_file_is_left_alone() {
    sweep "${SMALL[@]}" --trials t.csv --threads 1
    cp t.csv before.csv
    refused '"steps=40" in place of "steps=41"' "${SMALL[@]}" --steps 41 --trials t.csv
    refused '"seeds=3" in place of "seeds=4"' "${SMALL[@]}" --seeds 4 --trials t.csv
    refused "its scene" "${SMALL[@]}" -n 61 --trials t.csv
    refused "more measures" "${SMALL[@]}" --measures polarization --trials t.csv
    refused 'no column "span"' "${SMALL[@]}" --measures span --trials t.csv
    refused "would overwrite" --summarize t.csv --summary t.csv
    sweep "${SMALL[@]}" --set display.trails=1 --threads 2 --trials t.csv
    same_files t.csv before.csv

    sweep "${SMALL[@]}" --seed 2 --trials other.csv --summary summary.csv
    refused "other.csv:2: this is a different experiment" --summarize t.csv other.csv
    refused "not the trials file" --summarize summary.csv
    local edit
    for edit in 's/,31,60,/,31,sixty,/' 's/,31,/,/' 's/^0,/80,/' 's/^0,2,/0,3,/' 's/,60,[^,]*/,60,7/' 's/,1,flock/,99,flock/' 's/.*/hello/'; do
        sed "3$edit" t.csv | tee bad-before.csv >bad.csv
        refused "bad.csv:3: this row is damaged" "${SMALL[@]}" --trials bad.csv
        same_files bad.csv bad-before.csv
    done
    sed '3s/,60,[^,]*/,60,0.5/' t.csv >changed.csv
    refused "with other results" --summarize t.csv changed.csv
}

test_a_file_that_was_saved_again_is_read() {
    local spread=(--preset vicsek -n 20 --sweep "flock.noise=$(LC_ALL=C seq -s, 0.125 1 99.125)" --steps 3) file
    sweep "${SMALL[@]}" --sweep flock.max_speed=0.125,2 --trials t.csv --summary whole.csv
    with_python <<'END'
table = pd.read_csv("t.csv").sample(frac=1, random_state=1).iloc[1:]
table.to_csv("pandas.csv")
table.to_csv("excel.csv", sep=";", decimal=",", index=False, encoding="utf-16", quoting=1)
table.assign(note="mine").to_csv("noted.csv", index=False)
END
    for file in pandas.csv excel.csv; do
        sweep "${SMALL[@]}" --sweep flock.max_speed=0.125,2 --trials $file
        mentions err "trials=1 "
        sweep --summarize $file
        same_files out whole.csv
    done
    sweep --summarize noted.csv
    refused "gained columns" "${SMALL[@]}" --sweep flock.max_speed=0.125,2 --trials noted.csv

    sweep "${spread[@]}" --trials long.csv --summary whole.csv
    same "$(grep -c digest= long.csv)" 99
    sweep --summarize long.csv
    same_files out whole.csv
}

test_the_trials_file_of_each_release_goes_on() {
    cp "$ROOT/tests/app/trials-1.csv" t.csv
    sweep --preset arena -n 30 --sweep flock.noise=0:20:10 --seeds 2 --steps 5 --trials t.csv --summary resumed.csv
    mentions err "has 4 of the trials"
    sweep --preset arena -n 30 --sweep flock.noise=0:20:10 --seeds 2 --steps 5
    same_files out resumed.csv
}

test_ranges_have_the_values_that_one_would_type() {
    local range
    for range in "0:0.3:0.1 0 0.1 0.2 0.3" "0.3:-0.3:-0.15 0.3 0.15 0 -0.15 -0.3" "0:1:0.6,2,3:3:1 0 0.6 2 3"; do
        sweep -n 1 --steps 0 --sweep "alignment.others=${range%% *}"
        same "$(tail -n +2 out | cut -d, -f1 | xargs)" "${range#* }"
    done
}

test_bad_sweeps_are_refused_before_any_trial() {
    local case
    for case in 'flock.nois=1|did you mean "flock.noise"' 'flock.noise|has no "="' 'flock.noise=|value is missing' \
        'flock.noise=1,,2|value is missing' 'flock.noise=0:10|not a range' 'flock.noise=0:10:1:|not a range' \
        'flock.noise=0:10:0|step of 0' 'flock.noise=10:0:1|make the step -1' 'flock.noise=0:400:20|cannot be "380"' \
        'flock.count=1:5:0.5|whole number' 'flock.count=1,000,2,000|part of a number' 'flock.model=vicsek,bird|cannot be "bird"' \
        'flock.noise=5,0:10:5|value 5 twice' 'flock.noise=300:301:1e-6|too fine' 'flock.seed=0:1e9:1|too many values' \
        'world.depth=0:9:0.5|cannot be "0.5"' 'guide.kind=none,path|guide.kind=path: ' 'species.0.share=2:0:-1|share of 0'; do
        refused "${case#*|}" --sweep "${case%|*}" --steps 1e12 --trials t.csv
    done
    refused "trials are too many" --sweep flock.noise=0:360:0.01 --sweep flock.count=1:1000:1 --steps 1
    refused "swept twice" --sweep flock.noise=1 --sweep flock.noise=2 --steps 1
    refused "needs --steps" --seeds 2
    refused "would pass the last" --seeds 2 --seed 4294967295 --steps 1
    refused "leaves none" --seeds 2 --steps 5 --discard 6
    refused "multiple of --every" --seeds 2 --steps 9 --discard 1 --every 10
    refused "not K/N" --seeds 2 --steps 1 --shard 0/2
    refused "needs a --sweep" --seeds 2 --steps 1 --carry
    refused "no such species" --sweep flock.species=2,1 --steps 1 --measures count.1
    refused "single run" --seeds 2 --steps 1 --save run.ini
    refused "need --sweep" --headless --steps 1 --plot p.png
    refused "cannot write that format" --seeds 2 --steps 1 --plot p.pdf
    refused "panels" --sweep flock.noise=1:20:1 --sweep flock.count=1:20:1 --sweep flock.seed=1:20:1 --steps 1e12 --plot p.png --trials t.csv
    [[ ! -e t.csv ]] || fail "a refused sweep left a file"
}

test_a_sweep_warns_of_what_would_mislead() {
    sweep -n 5 --steps 1 --set world.tick_rate=1 --sweep flock.noise=0:60:30 --sweep flock.turn_rate=1,2
    mentions err "at flock.noise=60 flock.turn_rate=1, a noise of 60 is scaled to 465 degrees"
    mentions err "flock.turn_rate is swept, but this model does not use it"
    sweep -n 5 --steps 4 --every 5 --sweep flock.seed=1,2 --seeds 2 --shard 1/2
    mentions err "only a trial's start is measured"
    mentions err "rows may share flights"
    mentions err "cannot be joined"
    headless 3 -n 5 --tracks tracks.csv
    sweep --play tracks.csv --seeds 2
    mentions err "no model flies"
    sweep -n 5 --steps 5 --every 5 --seeds 2 --shard 1/2 --trials t.csv
    same "$(grep -c warning err)" 0
}

test_discard_serves_the_outputs_of_a_run() {
    headless 10 -n 5 --discard 7 --every 2 --metrics m.csv --tracks t.csv --record f.png --window 32x32
    same "$(cut -d, -f1 m.csv t.csv | uniq | xargs)" "tick 8 10 tick 8 10"
    same "$(echo f-*.png)" "f-00001.png f-00002.png f-00003.png"
    printf '%s\n' '[script]' 'at = 0.05 set flock.count=9' >grows.ini
    headless 10 -n 5 grows.ini --discard 7 --tracks t.npy
    with_python <<<'assert np.load("t.npy").shape == (4, 9, 2)'
    refused "more than --steps" --headless --steps 5 --discard 6 --metrics -
    refused "--discard needs" --headless --steps 5 --discard 2
}

run_tests
