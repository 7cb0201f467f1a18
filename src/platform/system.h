/* What the library asks of the operating system and the CPU. */
#ifndef BOIDS_PLATFORM_SYSTEM_H
#define BOIDS_PLATFORM_SYSTEM_H

#include <math.h>
#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Seconds on a clock that never goes back. */
double system_seconds(void);

/* The cores that this process may run on, within its quota; at least 1. */
uint32_t system_core_count(void);

/* With the fused multiply-add that came with it. */
bool system_has_avx2(void);
bool system_has_avx512(void);

/* Zeroed memory for a large array that is streamed through, on huge pages where the system has
 * them. NULL on failure; release it with free(). */
void *system_allocate_large(size_t bytes);

/* Starts a thread that leaves all signals to the program's own threads. */
bool system_start_thread(pthread_t *thread, void *(*run)(void *), void *argument);

/* Tells the CPU that this is a spin-wait. */
void system_relax(void);

/* When work that is done in slices is to stop. Such work does a little even if that has passed. */
typedef struct Deadline {
    double at; /* by system_seconds() */
} Deadline;

#define NO_DEADLINE ((Deadline){HUGE_VAL})

static inline Deadline deadline_in(double seconds) {
    return (Deadline){system_seconds() + seconds};
}

static inline bool deadline_has_passed(Deadline deadline) {
    return system_seconds() >= deadline.at;
}

/* What is left, for a call that waits: rounded up, and at most a second. */
static inline int deadline_milliseconds(Deadline deadline) {
    return (int)fmin(fmax(ceil((deadline.at - system_seconds()) * 1000), 0), 1000);
}

#endif
