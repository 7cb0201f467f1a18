/* Times a saved run, for against.sh. That builds it in an earlier revision too, so it uses only
 * what the benchmark had in release efb48be. */
#include "bench/workload.h"
#include "io/scene/document.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv) {
    enum { BOID_TICKS = 2000000 };
    if (argc != 4) {
        fputs("usage: time_run ticks|drawing THREADS FILE\n", stderr);
        return 2;
    }
    Document document = document_default();
    Problem problem;
    if (!document_read_file(argv[3], &document, &problem)) {
        fprintf(stderr, "time_run: %s\n", problem.text);
        return 1;
    }
    const uint32_t count = document.scene.boids.count,
                   threads = (uint32_t)strtoul(argv[2], NULL, 10);
    const Workload workload = {document.scene, .ticks = BOID_TICKS / (count + 1) + 1};
    if (strcmp(argv[1], "drawing") == 0) {
        printf("%.3f\n", time_drawing(&workload, threads) / count * 1e9);
    } else {
        const Phases phases = time_ticks(&workload, (Way){"auto", threads, 0});
        printf("%.3f\n", (phases.sort + phases.steering) * 1e9);
    }
    document_free(&document);
    return 0;
}
