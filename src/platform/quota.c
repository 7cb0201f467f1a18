#include "platform/quota.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LINE_SIZE = 1024 };

static FILE *open_in(const char *root, const char *folder, const char *group, const char *name) {
    char path[3 * LINE_SIZE];
    snprintf(path, sizeof path, "%s%s%s/%s", root, folder, group, name);
    return fopen(path, "r");
}

/* The first two numbers of a file, which it closes; 0 for what is not one. */
static void read_numbers(FILE *file, double numbers[2]) {
    char line[64], *rest = line;
    if (!file || !fgets(line, sizeof line, file)) line[0] = '\0';
    if (file) fclose(file);
    numbers[0] = (double)strtoll(line, &rest, 10);
    numbers[1] = (double)strtoll(rest, NULL, 10);
}

/* Version 2 has the quota and its period in one file, and version 1 in two. */
static double quota_of(const char *root, const char *group, bool is_unified) {
    double quota[2], period[2];
    if (is_unified) {
        read_numbers(open_in(root, "/sys/fs/cgroup", group, "cpu.max"), quota);
        period[0] = quota[1];
    } else {
        read_numbers(open_in(root, "/sys/fs/cgroup/cpu", group, "cpu.cfs_quota_us"), quota);
        read_numbers(open_in(root, "/sys/fs/cgroup/cpu", group, "cpu.cfs_period_us"), period);
    }
    return quota[0] > 0 && period[0] > 0 ? quota[0] / period[0] : HUGE_VAL;
}

/* A group is bound by every one above it. Within a container, only the top may be in sight. */
static double least_quota(const char *root, char *group, bool is_unified) {
    double least = quota_of(root, group, is_unified);
    for (char *slash; (slash = strrchr(group, '/')) != NULL;) {
        *slash = '\0';
        least = fmin(least, quota_of(root, group, is_unified));
    }
    return least;
}

uint32_t quota_core_count(const char *root) {
    FILE *groups = open_in(root, "/proc/self", "", "cgroup");
    double least = UINT32_MAX;
    /* Each line is NUMBER:CONTROLLERS:GROUP. */
    for (char line[LINE_SIZE]; groups && fgets(line, sizeof line, groups);) {
        line[strcspn(line, "\n")] = '\0';
        char *group = strchr(line, '/');
        const bool is_unified = strncmp(line, "0::", 3) == 0;
        if (group && (is_unified || strstr(line, "cpu,") || strstr(line, "cpu:")))
            least = fmin(least, least_quota(root, group, is_unified));
    }
    if (groups) fclose(groups);
    return (uint32_t)ceil(least);
}
