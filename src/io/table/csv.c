#include "io/table/csv.h"

#include "base/numeral.h"
#include "io/path.h"
#include "io/safe_file.h"
#include "io/scene/scene_rows.h"

enum { BATCH_SIZE = 256 };

static bool fill_table(FILE *stream, const void *world, Problem *problem) {
    (void)problem;
    fputs("id,x,y,vx,vy,species\n", stream);
    BoidsBoid batch[BATCH_SIZE];
    for (size_t first = 0; first < boids_count(world) && !ferror(stream); first += BATCH_SIZE) {
        const size_t count = boids_read(world, first, BATCH_SIZE, batch);
        for (size_t i = 0; i < count; i++) {
            row_write_boid(stream, "", batch[i], ',');
        }
    }
    return true;
}

bool csv_write_file(const char *path, const BoidsWorld *world, Problem *problem) {
    return safe_file_write(path, fill_table, world, problem);
}

bool csv_is_table_name(const char *path) {
    return path_has_ending(path, ".csv") || path_has_ending(path, ".tsv");
}

void csv_describe_outside(const BoidsWorld *world, size_t outside, Problem *warning) {
    float width = 0;
    float height = 0;
    boids_size(world, &width, &height);
    problem_set(warning,
                "%zu %s outside the %sx%s world and %s brought in by the edge rule; set world.size "
                "to give the flock more room",
                outside, outside == 1 ? "boid lay" : "boids lay", float_text(width).text,
                float_text(height).text, outside == 1 ? "was" : "were");
}
