/* A pool of threads that share numbered tasks. The caller helps, and idle workers sleep. */
#ifndef BOIDS_BASE_WORKERS_H
#define BOIDS_BASE_WORKERS_H

#include "boids/boids.h"

enum { MAX_THREADS = 256 };

typedef struct Workers Workers;
typedef void WorkerTask(void *context, uint32_t task);

/* `threads` counts the caller, so 1 starts none. */
BoidsStatus workers_create(uint32_t threads, Workers **workers);
void workers_destroy(Workers *workers);

uint32_t workers_thread_count(const Workers *workers);

/* Calls run(context, task) once for each task below `task_count`, on any thread and in any
 * order, and returns when all are done. A task must not call the pool. */
void workers_run(Workers *workers, uint32_t task_count, WorkerTask *run, void *context);

/* The same in two steps, between which the caller is free for anything but the pool. A helper that
 * has not woken by the second is not waited for, so some tasks or all may be left undone. */
void workers_start(Workers *workers, uint32_t task_count, WorkerTask *run, void *context);
void workers_wait(Workers *workers);

#endif
