#include "io/table/csv.h"

#include "io/safe_file.h"
#include "io/scene/scene_rows.h"

static bool fill_table(FILE *stream, const void *view, Problem *problem) {
    (void)problem;
    const FlockView *boids = &((const WorldView *)view)->boids;
    const uint32_t extras = boids->extras & ~(uint32_t)EXTRA_PEDIGREE;
    row_write_names(stream, "", extras, ',');
    row_write_boids(stream, "", boids, extras, ',');
    return true;
}

bool csv_write_file(const char *path, const BoidsWorld *world, Problem *problem) {
    const WorldView view = world_view(world);
    return safe_file_write(path, fill_table, &view, problem);
}
