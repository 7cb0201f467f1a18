/* Sweeps the noise of Vicsek's model, and prints how ordered the flock is at each value. */
#include <boids/sweeps.h>
#include <math.h>
#include <stdio.h>

enum { VALUES = 7 };

int main(void) {
    BoidsScene *scene = NULL;
    BoidsSweep *sweep = NULL;
    double noise[VALUES], order[VALUES], error[VALUES];
    const int is_done = boids_scene_create(&scene) == BOIDS_OK &&
                        boids_scene_read_preset(scene, "vicsek") == BOIDS_OK &&
                        boids_sweep_create(&sweep) == BOIDS_OK &&
                        boids_sweep_vary(sweep, "flock.noise", "0:360:60") == BOIDS_OK &&
                        boids_sweep_option(sweep, "seeds", "3") == BOIDS_OK &&
                        boids_sweep_option(sweep, "steps", "400") == BOIDS_OK &&
                        boids_sweep_option(sweep, "discard", "300") == BOIDS_OK &&
                        boids_sweep_begin(sweep, scene) == BOIDS_OK &&
                        boids_sweep_advance(sweep, (double)INFINITY) == BOIDS_OK &&
                        boids_sweep_read_column(sweep, "flock.noise", noise) == BOIDS_OK &&
                        boids_sweep_read_column(sweep, "polarization", order) == BOIDS_OK &&
                        boids_sweep_read_column(sweep, "polarization_se", error) == BOIDS_OK;
    if (!is_done) fprintf(stderr, "%s\n", boids_sweep_error(sweep));
    for (int row = 0; is_done && row < VALUES; row++)
        printf("noise %3.0f: polarization %.3f +- %.3f\n", noise[row], order[row], error[row]);
    boids_sweep_destroy(sweep);
    boids_scene_destroy(scene);
    return !is_done;
}
