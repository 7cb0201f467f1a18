#include "fuzz/fuzz_tracks.h"
#include "io/table/npy.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    void *bytes = memcpy(malloc(size + 1), data, size);
    FILE *stream = fmemopen(bytes, size, "rb");
    const TableRequest request = {0};
    Table table = {0};
    Problem problem = {""};
    Tracks *tracks = stream && npy_read(stream, &request, &table, &problem)
                         ? tracks_from_table("input", &table, &request, &problem)
                         : NULL;
    if (tracks) require_usable(tracks);
    REQUIRE(tracks || !stream || problem.text[0]);
    require_clear(&problem, "");
    table_free(&table);
    if (stream) fclose(stream);
    free(bytes);
    return 0;
}
