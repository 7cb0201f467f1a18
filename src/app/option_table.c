#include "app/option_table.h"

#include "app/options.h"

const OptionRow OPTIONS[OPTION_ROWS] = {
    [OPTION_PRESET] = {"preset", "NAME", "start from a built-in scene",
                       .heading = "The flock (later wins: defaults, preset, scene file, options)"},
    [OPTION_COUNT] = {"count", "N", "how many boids; short for --set flock.count=N", .letter = 'n'},
    [OPTION_SEED] = {"seed", "N", .help = "which flight; short for --set flock.seed=N"},
    [OPTION_SET] = {"set", "SECTION.KEY=VALUE", .help = "change a setting; may be repeated"},
    [OPTION_IMPORT] = {"import", "FILE.csv", .help = "start from these boids, which set the count"},

    [OPTION_PLAY] = {"play", "FILE", "show these tracks (.csv, .xyz or .npy) and do not simulate",
                     .heading = "Tracks, and tables from elsewhere"},
    [OPTION_FRAME] = {"frame", "N", .help = "which to import or start at: from 0, or last"},
    [OPTION_COLUMNS] = {"columns", "x=NAME,id=NAME",
                        .help = "which column is what, if that is in doubt"},
    [OPTION_FRAME_RATE] = {"frame-rate", "N",
                           .help = "frames a second (default: the file's, or 30)"},
    [OPTION_ANGLES] = {"angles", "UNIT", .help = "of headings: degrees, radians or compass"},
    [OPTION_MIN_CONFIDENCE] = {"min-confidence", "P",
                               .help = "leave out body parts with a lower likelihood"},
    [OPTION_SMOOTH] = {"smooth", "N", .help = "take out jitter, with a parabola over N frames"},
    [OPTION_FLIP_Y] = {"flip-y", .help = "show a y that points up the right way round"},
    [OPTION_HEADLESS] = {"headless", NULL, "run with no window or display; needs --steps",
                         .heading = "The run"},
    [OPTION_STEPS] = {"steps", "N", .help = "end after N more ticks, in a window too"},
    [OPTION_THREADS] = {"threads", "N", .help = "1 to 256 (default: one per core)"},
    [OPTION_SIMD] = {"simd", "NAME", .help = "auto, scalar, sse2, avx2, avx512 or neon"},

    [OPTION_SAVE] = {"save", "FILE.ini", "the run at its end, to go on from later",
                     .heading = "Outputs (written however the run ends)"},
    [OPTION_EXPORT] = {"export", "FILE.csv", .help = "the boids at the end"},
    [OPTION_SCREENSHOT] = {"screenshot", "FILE.png", .help = "a picture of the end"},
    [OPTION_METRICS] = {"metrics", "FILE.csv",
                        .help = "measures such as polarization, tick by tick"},
    [OPTION_MEASURES] = {"measures", "LIST", .help = "which, such as polarization,span; or all"},
    [OPTION_TRACKS] = {"tracks", "FILE", .help = "every boid, tick by tick: .csv or .npy"},
    [OPTION_EVERY] = {"every", "N", .help = "ticks between measures, and tracks (default: 1)"},
    [OPTION_DISCARD] = {"discard", "N", .help = "fly N ticks before measuring or recording"},
    [OPTION_RECORD] = {"record", "FILE", .help = "a video: .mp4, .webm, .gif, or numbered .png"},
    [OPTION_FPS] = {"fps", "N", .help = "its frames a second (default: 60, or 25 for .gif)"},

    [OPTION_SWEEP] = {"sweep", "KEY=A:B:STEP", "fly each value; or KEY=V1,V2,...; may be repeated",
                      .heading = "Sweeps (headless; each trial lasts --steps)"},
    [OPTION_SEEDS] = {"seeds", "N", .help = "fly each combination with N seeds"},
    [OPTION_CARRY] = {"carry", .help = "fly the last sweep's values in a row, in one world"},
    [OPTION_TRIALS] = {"trials", "FILE.csv",
                       .help = "a row for each trial; the sweep resumes from it"},
    [OPTION_SUMMARY] = {"summary", "FILE.csv",
                        .help = "means and errors (default: standard output)"},
    [OPTION_PLOT] = {"plot", "FILE.png", .help = "the first measure, as curves or a heat map"},
    [OPTION_SHARD] = {"shard", "K/N", .help = "fly only the K-th of N parts of the trials"},
    [OPTION_SUMMARIZE] = {"summarize", "FILE...",
                          .help = "the summary and plot of these files of trials"},

    [OPTION_WINDOW] = {"window", "WxH", "its size, or that of headless pictures",
                       .heading = "The window"},
    [OPTION_FULLSCREEN] = {"fullscreen", .help = "fill the screen"},
    [OPTION_PAUSED] = {"paused", .help = "open paused"},
    [OPTION_UI_SCALE] = {"ui-scale", "X", .help = "0.5 to 4 (default: follow the display)"},
    [OPTION_FONT] = {"font", "FILE", .help = "a TrueType or OpenType font"},

    [OPTION_LIST_PRESETS] = {"list-presets", NULL, "the built-in scenes",
                             .heading = "Print and exit"},
    [OPTION_PRINT_SETTINGS] = {"print-settings",
                               .help = "the resulting scene, each setting explained"},
    [OPTION_HELP] = {"help", NULL, "this page", .letter = 'h'},
    [OPTION_VERSION] = {"version", .help = "the version"}};

static void print_row(FILE *stream, const OptionRow *row) {
    char usage[64];
    snprintf(usage, sizeof usage, "--%s %s", row->name, row->value ? row->value : "");
    const char letter[] = {'-', row->letter, ',', '\0'};
    if (row->heading) fprintf(stream, "\n%s:\n", row->heading);
    fprintf(stream, "  %3s %-24s %s\n", row->letter ? letter : "", usage, row->help);
}

void options_print_help(FILE *stream) {
    fputs("Usage: boids [OPTIONS] [SCENE.ini | LINK]\n"
          "An exact, fast flocking simulator. In the window, H shows the keys.\n",
          stream);
    for (size_t i = 0; i < OPTION_ROWS; i++) print_row(stream, &OPTIONS[i]);
    fputs("\nExamples:\n"
          "  boids --preset classic\n"
          "  boids -n 10000 --set cohesion.weight=1.4 --save flock.ini\n"
          "  boids flock.ini --headless --steps 600 --metrics - --every 60\n"
          "  boids --preset vicsek --sweep flock.noise=0:360:20 --steps 2500 --plot p.png\n"
          "\nA file named - is standard input or output.\n"
          "Exit status: 0 done, 1 failed while running, 2 bad options or input,\n"
          "130 a headless run interrupted.\n",
          stream);
}
