#!/usr/bin/env bash
# shellcheck source-path=SCRIPTDIR source=support.sh
source "$(dirname "$0")/support.sh"

# probe FILE: codec, width, height, frames and seconds.
probe() {
    ffprobe -v error -count_frames -of csv=p=0 \
        -show_entries stream=codec_name,width,height,nb_read_frames:format=duration "file:$1" |
        paste -sd, -
}

# Puts a shell script in ffmpeg's place.
fake_ffmpeg() {
    mkdir -p bin
    printf '#!/bin/sh\n%s\n' "$1" >bin/ffmpeg
    chmod +x bin/ffmpeg
    PATH=$PWD/bin:$PATH
}

test_the_ending_picks_the_format_and_odd_sizes_work() {
    local ending
    for ending in mp4 WEBM gif; do headless 60 -n 50 --window 161x101 --record "a.$ending"; done
    same "$(probe a.mp4 | cut -d, -f2-)" "162,102,60,1.000000"
    [[ $(probe a.WEBM) == @(vp8|vp9|av1),162,102,60,1.000000 ]] || fail "$(probe a.WEBM)"
    same "$(probe a.gif)" "gif,161,101,25,1.000000"
    no_drafts
}

test_fps_sets_the_rate_of_a_video_and_of_numbered_frames() {
    headless 60 -n 50 --window 160x100 --fps 24 --record a.mp4
    same "$(probe a.mp4 | cut -d, -f4-)" "24,1.000000"
    fake_ffmpeg 'exit 1'
    headless 60 -n 50 --window 160x100 --fps 3 --record '100%d.png' --screenshot last.png
    same "$(echo 100*)" "100%d-00001.png 100%d-00002.png 100%d-00003.png"
    cmp '100%d-00003.png' last.png
    expect 2 "$BOIDS" --headless --steps 1 --fps 0 --record a.mp4
    expect 1 "$BOIDS" --headless --steps 1 --fps 51 --record a.gif
    grep -q "at most 50" err || fail "no cause"
    no_drafts
}

# difference A B [DECODER...]: the mean difference, in tenths of a level, between the picture A and the
# first frame of B laid over ground.png.
difference() {
    ffmpeg -v error -i "$1" -i ground.png "${@:3}" -i "$2" -frames:v 1 -f rawvideo -pix_fmt gbrp \
        -filter_complex '[1][2]overlay=format=rgb,format=gbrp[b];[0]format=gbrp[a];[a][b]blend=all_mode=difference' - |
        od -An -v -tu1 -w1 | awk '{ sum += $1 } END { print int(sum / NR * 10) }'
}

test_a_transparent_picture_laid_over_the_ground_is_the_opaque_one() {
    local scene=(-n 300 --set world.size=320x200 --set display.trails=0.3 --window 320x200 --fps 2)
    headless 0 "${scene[@]}" -n 0 --screenshot ground.png
    headless 30 "${scene[@]}" --screenshot opaque.png
    headless 30 "${scene[@]}" --set display.background=transparent --screenshot clear.png --record clear.webm
    headless 29 "${scene[@]}" --set display.background=transparent --screenshot early.png
    (($(difference opaque.png clear.png) < 5)) || fail "PNG: $(difference opaque.png clear.png)"
    (($(difference opaque.png early.png) > 20)) || fail "any picture would pass"
    (($(difference opaque.png clear.webm -c:v libvpx-vp9) < 20)) || fail "WebM: $(difference opaque.png clear.webm -c:v libvpx-vp9)"
    (($(difference opaque.png clear.webm) > 100)) || fail "the WebM would pass without its alpha"
}

# At 5 ticks a second, every frame differs only if the boids are drawn between ticks.
test_frames_follow_simulated_time() {
    headless 5 -n 50 --set world.tick_rate=5 --window 160x100 --record slow.gif
    same "$(probe slow.gif)" "gif,160,100,25,1.000000"
    same "$(ffmpeg -v error -i slow.gif -f framemd5 - | awk '!/^#/ { print $NF }' | sort -u |
        wc -l | xargs)" 25
    headless 500 -n 50 --set world.tick_rate=1000 --window 160x100 --record fast.mp4
    same "$(probe fast.mp4 | cut -d, -f4-)" "30,0.500000"
    headless 0 --window 160x100 --record still.mp4
    same "$(probe still.mp4 | cut -d, -f4)" 1
}

test_the_last_frame_is_the_screenshot() {
    headless 12 --preset three-flocks --set display.background=dusk --window 320x240 \
        --record a.mp4 --screenshot a.png
    ffmpeg -i a.mp4 -i a.png -f null - 2>err \
        -lavfi '[0]select=eq(n\,23),setpts=0,format=rgb24[last];[last][1]psnr'
    (($(sed -n 's/.*PSNR.* average:\([0-9]*\).*/\1/p' err) >= 32)) || fail "$(tail -n 1 err)"
}

test_colors_are_tagged_and_an_ffmpeg_without_x264_is_sharp() {
    fake_ffmpeg "for last; do :; done
        for word; do shift; [ \"\$word\" = \"\$last\" ] && set -- \"\$@\" -c:v mpeg4; set -- \"\$@\" \"\$word\"; done
        exec '$(command -v ffmpeg)' \"\$@\""
    headless 60 --window 480x300 --record a.mp4 --screenshot a.png
    same "$(ffprobe -v error -of csv=p=0 -show_entries stream=codec_name,color_space,color_transfer,color_primaries a.mp4)" \
        mpeg4,bt709,iec61966-2-1,bt709
    PATH=${PATH#*:} ffmpeg -i a.mp4 -i a.png -f null - 2>err \
        -lavfi '[0]select=eq(n\,59),setpts=0,format=gray[last];[1]format=gray[still];[last][still]psnr'
    (($(sed -n 's/.*PSNR.* average:\([0-9]*\).*/\1/p' err) >= 31)) || fail "$(tail -n 1 err)"
}

test_any_file_name_is_only_a_name() {
    mkdir 'pipe:1 %d'
    local name
    # shellcheck disable=SC2016
    for name in '-y.mp4' 'pipe:1 %d/a.mp4' '$(touch made); `touch made` "%s'\''é.mp4'; do
        headless 2 -n 5 --window 32x32 --record "$name"
        same "$(probe "$name" | cut -d, -f4)" 2
    done
    [[ ! -e made ]] || fail "a shell ran"
}

test_a_missing_ffmpeg_is_a_message() {
    expect 1 env PATH="$PWD" "$BOIDS" --headless --steps 1e15 --record a.mp4
    mentions err "recording needs ffmpeg"
    no_drafts
}

test_a_dying_ffmpeg_is_a_message_and_the_old_video_stays() {
    echo old >a.mp4
    local record=("$BOIDS" --headless -n 5 --window 64x64 --record a.mp4 --save run.ini --steps)
    fake_ffmpeg 'head -c 50000 >/dev/null; echo "Out of film" >&2; exit 3'
    expect 1 "${record[@]}" 1e15
    mentions err "a.mp4: not recorded, as ffmpeg failed with status 3: Out of film"
    mentions run.ini "[end]"
    fake_ffmpeg 'kill -KILL $$'
    expect 1 "${record[@]}" 1e15
    mentions err "ffmpeg was killed by signal 9"
    fake_ffmpeg 'exit 0'
    expect 1 "${record[@]}" 1e15
    mentions err "ffmpeg stopped before the video was complete"
    fake_ffmpeg 'yes Trouble | head -n 100000; cat >/dev/null; exit 1'
    expect 1 "${record[@]}" 100
    mentions err "status 1: Trouble"
    same "$(cat a.mp4)" old
    no_drafts
}

# Ctrl-C goes to every process of the terminal's foreground group, as this signal does.
test_an_interrupted_recording_plays() {
    local status=0
    set -m
    "$BOIDS" --headless --steps 1e15 -n 50 --window 64x64 --record a.mp4 --metrics - >out 2>err &
    set +m
    wait_until grep -qs '^30,' out
    kill -INT -- "-$!"
    wait $! || status=$?
    same "$status" 130
    mentions err "ticks=$(probe a.mp4 | cut -d, -f4) "
}

# As at a shutdown. ffmpeg completes its file, and exits with 255.
test_a_video_survives_a_signal_to_ffmpeg_too() {
    local real
    real=$(command -v ffmpeg)
    fake_ffmpeg "echo \$\$ >encoder; exec '$real' \"\$@\""
    "$BOIDS" --headless --steps 1e15 -n 50 --window 64x64 --record a.mp4 --metrics - >out 2>err &
    wait_until grep -qs '^400,' out
    kill -TERM $! "$(cat encoder)"
    wait $! || true
    (($(probe a.mp4 | cut -d, -f4) > 100)) || fail "$(cat err)"
    no_drafts
}

run_tests
