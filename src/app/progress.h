/* How far a piece of work that is done in slices has come. */
#ifndef BOIDS_APP_PROGRESS_H
#define BOIDS_APP_PROGRESS_H

typedef enum Progress {
    PROGRESS_IDLE, /* nothing is owed */
    PROGRESS_BUSY,
    PROGRESS_FINISHED, /* for good */
    PROGRESS_FAILED
} Progress;

#endif
