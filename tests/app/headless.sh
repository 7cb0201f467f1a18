#!/usr/bin/env bash
# shellcheck source-path=SCRIPTDIR source=support.sh
source "$(dirname "$0")/support.sh"

column() {
    tail -n +2 "$1" | cut -d, -f"$2" | paste -sd' ' -
}

test_a_run_ends_with_one_line_and_prints_no_data() {
    headless 100 -n 300 --threads 3 --simd scalar
    same "$(cat out)" ""
    same "$(sed -E 's/[0-9]+\.[0-9]+/N/g' err)" \
        "ticks=100 boids=300 seconds=N ns_per_boid_tick=N simd=scalar threads=3"
    headless 0 -n 0 --export -
    mentions err "ticks=0 boids=0 "
    same "$(cat out)" "id,x,y,vx,vy,species"
}

test_saving_and_going_on_equals_never_having_stopped() {
    printf '[scene]\ntitle = Réef\n[predators]\ncount = 2\n[obstacles]\ncircle = 400 300 60\n' >é.ini
    headless 200 é.ini --save straight.ini --export straight.csv
    headless 100 é.ini --save 鳥.ini --threads 1 --simd scalar
    headless 100 鳥.ini --save 鳥.ini --export resumed.csv --window 100x300
    same_files straight.ini 鳥.ini
    same_files straight.csv resumed.csv
    mentions 鳥.ini "title = Réef"
}

test_options_apply_over_a_saved_run() {
    headless 20 -n 50 --save run.ini --export before.csv
    headless 0 run.ini -n 30 --set flock.noise=9 --save after.ini --export after.csv
    mentions after.ini "tick = 20"
    mentions after.ini "noise = 9"
    same "$(sort after.csv)" "$(awk -F, 'NR == 1 || $1 < 30' before.csv | sort)"
}

test_a_file_of_each_version_still_opens() {
    local fixture line
    for fixture in "$ROOT"/tests/app/version-*.ini; do
        headless 0 "$fixture" --save again.ini
        while read -r line; do
            grep -qxF -- "$line" again.ini || fail "lost: $line"
        done < <(grep ' = ' "$fixture" | grep -v '^;')
    done
    headless 10 "$ROOT/tests/app/version-1.ini" --metrics - --every 130
    same "$(column out 1,3)" "130,40"
}

test_a_deep_flock_goes_out_and_comes_in_with_its_depth() {
    printf 'vz,Z,y,x,vx,vy\n6,3,2,1,4,5\n' >in.csv
    headless 0 --import in.csv --set world.depth=50 --export -
    same "$(paste -sd' ' out)" "id,x,y,z,vx,vy,vz,species 0,1,2,3,4,5,6,0"
    headless 0 --import in.csv --export -
    same "$(paste -sd' ' out)" "id,x,y,vx,vy,species 0,1,2,4,5,0"
    mentions err "set world.depth to keep it"
}

test_an_older_run_can_be_given_depth_and_stays_flat_over_a_deep_preset() {
    headless 0 "$ROOT/tests/app/version-1.ini" --preset tank --save flat.ini
    mentions flat.ini "version = 1"
    headless 5 flat.ini --set world.depth=200 --save deep.ini
    mentions deep.ini "version = 3"
    mentions deep.ini "; id x y z vx vy vz species"
}

test_wind_is_saved_whatever_else_a_scene_has() {
    printf '[script]\nat = 1 set flock.noise=9\n' >scripted.ini
    headless 0 scripted.ini --set wind.gusts=7 --save a.ini
    headless 0 --set display.color=energy --set wind.gusts=7 --save b.ini
    mentions a.ini "gusts = 7"
    mentions b.ini "gusts = 7"
    printf '[script]\nat = 1 set wind.force=9\n' >later.ini
    headless 0 later.ini --save c.ini
    mentions c.ini "version = 6"
}

test_a_living_flock_has_its_genes_in_tables_and_measures() {
    printf 'x,y,Cohesion,energy\n1,2,1.25,0.5\n' >in.csv
    headless 0 --import in.csv --set life.enabled=on --export out.csv --metrics -
    same "$(cut -d, -f7- out.csv | paste -sd' ' -)" "energy,alignment,cohesion 0.5,0.8,1.25"
    same "$(cut -d, -f10 out | paste -sd' ' -)" "cohesion 1.25"
    sed 's/1.25/2.5/' in.csv >bad.csv
    expect 2 "$BOIDS" --headless --steps 0 --import bad.csv --set life.enabled=on
    mentions err "bad.csv:2: cohesion"
    headless 0 --import bad.csv --preset vicsek --set life.enabled=on
    mentions err "Life needs the reynolds model"
}

test_edits_to_a_living_run_act_as_they_would_in_flight() {
    local fixture=$ROOT/tests/app/version-4.ini alive
    alive=$(grep -c '^boid = ' "$fixture")
    sed '/^\[cohesion\]/,/^$/s/^weight.*/weight = 1.5/' "$fixture" >genes.ini
    headless 0 genes.ini --metrics -
    same "$(column out 3,10)" "$alive,1.5"
    sed 's/^enabled = on/enabled = off/' "$fixture" >off.ini
    headless 0 off.ini --save again.ini
    mentions again.ini "count = $alive"
    sed '/^patch = /d' "$fixture" >bare.ini
    expect 2 "$BOIDS" bare.ini --headless --steps 0
    mentions err "[food] has 0 of its"
}

test_imported_boids_are_taken_as_they_are() {
    printf 'Y,x,vx,vy,id,species\n2,1,0,0,9,1\n5,3.25,-900,0.1,4,0\n' >in.csv
    headless 0 --import - --export - <in.csv
    same "$(tail -n +2 out | sort | paste -sd' ' -)" "4,3.25,5,-900,0.1,0 9,1,2,0,0,1"
    same "$(wc -l <err)" 1
    headless 0 --import in.csv -n 5
    mentions err "warning: the count is that of the imported boids"
}

test_boids_outside_the_world_get_one_warning() {
    printf 'x,y\n110,5\n-1,5\n5,5\n' >in.csv
    headless 0 --import in.csv --set world.size=100x100 --export -
    same "$(grep -c 'warning: 2 boids lay outside.*world.size' err)" 1
    same "$(tail -n +2 out | sort | cut -d, -f2 | paste -sd' ' -)" "10 99 5"
}

test_measures_come_at_multiples_of_every() {
    printf 'x,y,vx,vy\n10,10,90,0\n30,10,90,0\n600,400,0,90\n600,420,0,-90\n' >in.csv
    headless 0 --import in.csv --metrics -
    same "$(head -n 1 out)" "tick,time,count,polarization,rotation,mean_speed,mean_neighbors,groups"
    same "$(column out 1-4,6-8)" "0,0,4,0.5,90,1,2"

    headless 25 -n 9 --set world.tick_rate=20 --metrics m.csv --every 10 --save run.ini
    same "$(column m.csv 1,2)" "0,0 10,0.5 20,1"
    headless 15 run.ini --metrics m.csv --every 10
    same "$(column m.csv 1,2)" "30,1.5 40,2"
}

test_pictures_and_measures_do_not_change_the_flight() {
    headless 30 --export plain.csv
    headless 30 --export watched.csv --metrics /dev/null --screenshot a.png --window 333x201
    same_files plain.csv watched.csv
    same "$(ffprobe -v error -show_entries stream=codec_name,width,height -of csv=p=0 a.png)" \
        "png,333,201"
    headless 30 -n 0 --screenshot empty.png --window 333x201
    (($(wc -c <a.png) > 5 * $(wc -c <empty.png))) || fail "the picture shows no boids"
}

# interrupt SIGNAL OPTION...: signals a run once it is under way.
interrupt() {
    local signal=$1 status=0
    shift
    "$BOIDS" --headless --steps 1e15 --metrics - "$@" >out 2>err &
    wait_until grep -qs '^3,' out
    kill "-$signal" $!
    wait $! || status=$?
    same "$status" 130
}

test_an_interrupted_run_writes_its_outputs() {
    local signal ticks
    for signal in INT TERM HUP; do
        rm -f out ./*.ini ./*.csv ./*.png
        interrupt $signal -n 200 --save run.ini --export run.csv --screenshot run.png
        ticks=$(sed -n 's/^ticks=\([0-9]*\) .*/\1/p' err)
        headless "$ticks" -n 200 --save whole.ini --export whole.csv --screenshot whole.png
        same_files run.ini whole.ini
        same_files run.csv whole.csv
        same_files run.png whole.png
    done
}

# With every boid in sight of every other, this tick would take minutes. It is tick 1, which has no
# row of measures; their header only shows that the run has begun.
test_an_interrupt_abandons_a_long_tick() {
    local status=0
    headless 1 -n 0 --save empty.ini
    local crowd=(empty.ini -n 200000 --set cohesion.radius=100000 --threads 1 --simd scalar)
    headless 0 "${crowd[@]}" --export start.csv
    "$BOIDS" --headless --steps 1 "${crowd[@]}" --metrics - --every 2 --export end.csv \
        >begun 2>err &
    wait_until test -s begun
    kill -INT $!
    wait $! || status=$?
    same "$status" 130
    mentions err "ticks=0 "
    same_files start.csv end.csv
}

test_a_closed_pipe_ends_the_run_and_loses_nothing_else() {
    local statuses
    "$BOIDS" --headless --steps 1e15 -n 20 --metrics - --save run.ini 2>err | head -n 2 >out ||
        statuses=${PIPESTATUS[*]}
    same "$statuses" "1 0"
    same "$(grep -c 'standard output: cannot be written' err)" 1
    headless 0 run.ini
}

test_a_failed_output_spoils_no_other() {
    echo old >big.csv
    expect 1 bash -c 'ulimit -f 8; exec "$@"' - "$BOIDS" --headless --steps 1 --export big.csv \
        --metrics small.csv
    mentions err "big.csv: cannot be written"
    same "$(cat big.csv) $(column small.csv 1)" "old 0 1"
    no_drafts
    if [[ -c /dev/full ]]; then
        local option
        for option in --save --export --screenshot --metrics --tracks; do
            expect 1 "$BOIDS" --headless --steps 1 "$option" /dev/full
            mentions err "the disk is full"
        done
    fi
}

test_a_named_descriptor_is_appended_to_and_not_replaced() {
    echo first >log
    "$BOIDS" --headless --steps 0 -n 0 --export /dev/stdout >>log 2>err
    same "$(paste -sd' ' log)" "first id,x,y,vx,vy,species"
}

test_a_write_error_keeps_the_rows_of_measures_so_far() {
    local limited=(bash -c 'ulimit -f 8; exec "$@"' - "$BOIDS" --headless --steps 1e15 -n 9 --metrics)
    expect 1 "${limited[@]}" new.csv
    mentions err "The rows so far are in $(pwd -P)/new.csv"
    headless $(($(wc -l <new.csv) - 2)) -n 9 --metrics whole.csv
    same_files new.csv whole.csv
    (($(wc -l <new.csv) > 50)) || fail "few rows were kept"

    echo old >taken.csv
    expect 1 "${limited[@]}" taken.csv
    mentions err "taken.csv.partial"
    same "$(cat taken.csv)" old
    same_files taken.csv.partial new.csv
    no_drafts
}

test_a_new_size_moves_the_obstacles_of_a_scene_as_those_of_a_saved_run() {
    printf '[world]\nsize = 400x200\n[obstacles]\ncircle = 100 50 10\n' >scene.ini
    headless 0 scene.ini --save run.ini
    local file
    for file in scene.ini run.ini; do
        headless 0 $file --set world.size=800x400 --save larger.ini
        mentions larger.ini "circle = 200 100 20"
    done
}

test_boids_too_slow_for_floats_get_a_warning() {
    local far=(-n 2 --set world.size=100000x100000 --set flock.max_speed=3)
    headless 1 "${far[@]}" --set world.tick_rate=100
    mentions err "crawl or freeze"
    headless 1 "${far[@]}" --set world.tick_rate=90
    same "$(wc -l <err)" 1
}

run_tests
