/* The latest births and deaths, for whoever shows them. It is no part of the state. */
#ifndef BOIDS_SIM_LIFE_LIFE_LOG_H
#define BOIDS_SIM_LIFE_LIFE_LOG_H

#include <stdint.h>

typedef enum Fate { FATE_BORN, FATE_CAUGHT, FATE_STARVED, FATE_OLD_AGE } Fate;

typedef struct LifeEvent {
    double seconds; /* simulated */
    Fate fate;
    uint32_t id;
    float x, y;
    float age, generation;
} LifeEvent;

enum { LIFE_LOG_LENGTH = 8192 };

typedef struct LifeLog {
    LifeEvent events[LIFE_LOG_LENGTH];
    uint64_t total;
} LifeLog;

static inline uint32_t life_log_count(const LifeLog *log) {
    return log->total < LIFE_LOG_LENGTH ? (uint32_t)log->total : LIFE_LOG_LENGTH;
}

/* 0 is the newest. */
static inline const LifeEvent *life_log_at(const LifeLog *log, uint32_t back) {
    return &log->events[(log->total - 1 - back) % LIFE_LOG_LENGTH];
}

#endif
