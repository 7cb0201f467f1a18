/* The share of the CPU that a container, or any other control group of Linux, is allowed. */
#ifndef BOIDS_PLATFORM_QUOTA_H
#define BOIDS_PLATFORM_QUOTA_H

#include <stdint.h>

/* In cores, rounded up, or UINT32_MAX for no limit. `root` stands before /proc and /sys. */
uint32_t quota_core_count(const char *root);

#endif
