#include "base/workers.h"

#include "platform/system.h"

#include <stdatomic.h>
#include <stdlib.h>

/* Waking a sleeping thread takes about this long, and a tick hands out two jobs back to back, so
 * a thread watches for this long before it sleeps. */
#define SPIN_SECONDS 100e-6

typedef struct Job {
    WorkerTask *run;
    void *context;
    uint32_t task_count;
} Job;

struct Workers {
    pthread_mutex_t lock; /* guards `job`, `open` and `quitting`, and changes to the next two */
    atomic_uint jobs_posted;
    atomic_uint helpers_busy;
    atomic_uint next_task;
    pthread_cond_t job_posted, helpers_done;
    Job job;
    bool open; /* helpers may still join the job */
    bool quitting;
    uint32_t helper_count;
    pthread_t helpers[];
};

static void run_tasks(Workers *workers, Job job) {
    for (;;) {
        const uint32_t task = atomic_fetch_add(&workers->next_task, 1);
        if (task >= job.task_count) return;
        job.run(job.context, task);
    }
}

static void spin_until(const atomic_uint *counter, unsigned wanted) {
    const double until = system_seconds() + SPIN_SECONDS;
    while (atomic_load(counter) != wanted && system_seconds() < until) system_relax();
}

/* Called and returns with the lock held. */
static void join_job(Workers *workers) {
    const Job job = workers->job;
    workers->helpers_busy++;
    pthread_mutex_unlock(&workers->lock);
    run_tasks(workers, job);
    pthread_mutex_lock(&workers->lock);
    if (--workers->helpers_busy == 0) pthread_cond_signal(&workers->helpers_done);
}

static void *help(void *argument) {
    Workers *workers = argument;
    for (unsigned seen = 0;; spin_until(&workers->jobs_posted, seen + 1)) {
        pthread_mutex_lock(&workers->lock);
        while (workers->jobs_posted == seen && !workers->quitting) {
            pthread_cond_wait(&workers->job_posted, &workers->lock);
        }
        seen = workers->jobs_posted;
        const bool quitting = workers->quitting;
        if (workers->open) join_job(workers);
        pthread_mutex_unlock(&workers->lock);
        if (quitting) return NULL;
    }
}

BoidsStatus workers_create(uint32_t threads, Workers **workers) {
    *workers = NULL;
    Workers *made = calloc(1, sizeof *made + threads * sizeof made->helpers[0]);
    if (!made) return BOIDS_NO_MEMORY;
    made->lock = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
    made->job_posted = (pthread_cond_t)PTHREAD_COND_INITIALIZER;
    made->helpers_done = (pthread_cond_t)PTHREAD_COND_INITIALIZER;
    for (; made->helper_count + 1 < threads; made->helper_count++) {
        if (!system_start_thread(&made->helpers[made->helper_count], help, made)) {
            workers_destroy(made);
            return BOIDS_NO_THREAD;
        }
    }
    *workers = made;
    return BOIDS_OK;
}

void workers_destroy(Workers *workers) {
    if (!workers) return;
    pthread_mutex_lock(&workers->lock);
    workers->quitting = true;
    pthread_cond_broadcast(&workers->job_posted);
    pthread_mutex_unlock(&workers->lock);
    for (uint32_t i = 0; i < workers->helper_count; i++) pthread_join(workers->helpers[i], NULL);
    pthread_cond_destroy(&workers->helpers_done);
    pthread_cond_destroy(&workers->job_posted);
    pthread_mutex_destroy(&workers->lock);
    free(workers);
}

uint32_t workers_thread_count(const Workers *workers) {
    return workers->helper_count + 1;
}

void workers_start(Workers *workers, uint32_t task_count, WorkerTask *run, void *context) {
    pthread_mutex_lock(&workers->lock);
    workers->job = (Job){run, context, task_count};
    workers->open = true;
    workers->next_task = 0;
    workers->jobs_posted++;
    pthread_mutex_unlock(&workers->lock);
    pthread_cond_broadcast(&workers->job_posted);
}

void workers_wait(Workers *workers) {
    spin_until(&workers->helpers_busy, 0);
    pthread_mutex_lock(&workers->lock);
    workers->open = false;
    while (workers->helpers_busy > 0) pthread_cond_wait(&workers->helpers_done, &workers->lock);
    pthread_mutex_unlock(&workers->lock);
}

void workers_run(Workers *workers, uint32_t task_count, WorkerTask *run, void *context) {
    if (workers->helper_count == 0 || task_count <= 1) {
        for (uint32_t task = 0; task < task_count; task++) run(context, task);
        return;
    }
    workers_start(workers, task_count, run, context);
    run_tasks(workers, (Job){run, context, task_count});
    workers_wait(workers);
}
