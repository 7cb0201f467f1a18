#include "fuzz/fuzz_tracks.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Problem problem;
    Tracks *tracks =
        tracks_read_text("input", (const char *)data, size, &(TableRequest){0}, &problem);
    if (tracks) {
        require_usable(tracks);
    } else {
        require_clear(&problem, "input:");
    }
    return 0;
}
