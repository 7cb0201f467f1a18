#include "io/table/csv.h"

#include "io/safe_file.h"
#include "io/scene/scene_rows.h"

static bool fill_table(FILE *stream, const void *content, Problem *problem) {
    (void)problem;
    const FlockView *boids = content;
    const uint32_t extras = boids->extras & ~(uint32_t)EXTRA_PEDIGREE;
    row_write_names(stream, "", extras, ',');
    row_write_boids(stream, "", boids, extras, ',');
    return true;
}

bool csv_write_file(const char *path, const FlockView *boids, Problem *problem) {
    return safe_file_write(path, fill_table, boids, problem);
}
