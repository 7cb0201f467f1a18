#include "fuzz/fuzz_tracks.h"

static void read_as(const uint8_t *data, size_t size, const TableRequest *request) {
    Problem problem;
    Tracks *tracks = tracks_read_text("input", (const char *)data, size, request, &problem);
    if (tracks) {
        require_usable(tracks);
    } else {
        require_clear(&problem, "input:");
    }
}

/* The input's length picks the options of the second reading. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const COLUMNS[] = {"z=", "y=z,z=y", "z=depth1", "x=2,y=3,z=4", "time=1"};
    read_as(data, size, &(TableRequest){0});
    const Scene scene = scene_default();
    TableRequest request = {.min_confidence = size % 5 ? 0 : 0.5F,
                            .smoothing = size % 7 < 2 ? 3 + 2 * (uint32_t)(size % 7) : 0,
                            .flips_y = size % 2,
                            .scene = &scene,
                            .is_scene_certain = size % 3};
    const char *columns = COLUMNS[size % (sizeof COLUMNS / sizeof *COLUMNS)];
    REQUIRE(table_choose_columns(&request, span_of(columns), &(Problem){""}));
    read_as(data, size, &request);
    return 0;
}
