#include "base/span.h"
#include "platform/system.h"
#include "sim/kernel/kernel.h"

enum { KERNEL_COUNT = 6 };

#define KERNEL(name, fetch)                                                                        \
    ((Kernel){#name, &kernel_##name##_2, &kernel_##name##_3, &measure_kernel_##name##_2,           \
              &measure_kernel_##name##_3, fetch})

/* Narrowest first. Those that this CPU cannot run have only a name. */
static void list_kernels(Kernel kernels[KERNEL_COUNT]) {
    kernels[0] = KERNEL(scalar, flock_fetch);
    kernels[1] = (Kernel){.name = "sse2"};
    kernels[2] = (Kernel){.name = "avx2"};
    kernels[3] = (Kernel){.name = "avx512"};
    kernels[4] = (Kernel){.name = "neon"};
    kernels[5] = (Kernel){.name = "simd128"};
#ifdef HAVE_X86_KERNELS
    kernels[1] = KERNEL(sse2, flock_fetch);
    if (system_has_avx2()) kernels[2] = KERNEL(avx2, flock_fetch);
    if (system_has_avx512()) kernels[3] = KERNEL(avx512, flock_fetch_avx512);
#endif
#ifdef HAVE_NEON_KERNEL
    kernels[4] = KERNEL(neon, flock_fetch);
#endif
#ifdef HAVE_SIMD128_KERNEL
    kernels[5] = KERNEL(simd128, flock_fetch);
#endif
}

BoidsStatus kernel_choose(const char *name, Kernel *kernel, Problem *problem) {
    Kernel kernels[KERNEL_COUNT];
    list_kernels(kernels);
    const char *usable[KERNEL_COUNT + 2] = {"auto"};
    size_t usable_count = 1;
    const Kernel *found = NULL;
    for (size_t i = 0; i < KERNEL_COUNT; i++) {
        const bool runs = kernels[i].flat != NULL;
        if (runs) usable[usable_count++] = kernels[i].name;
        if (words_equal(name, kernels[i].name) || (runs && words_equal(name, "auto"))) {
            found = &kernels[i];
        }
    }
    if (found && found->flat) {
        *kernel = *found;
        return BOIDS_OK;
    }
    char choices[64];
    words_list(usable, choices, sizeof choices);
    problem_set(problem, "%s \"%.200s\"; use %s",
                found ? "this CPU lacks the instruction set" : "unknown instruction set", name,
                choices);
    return found ? BOIDS_UNSUPPORTED : BOIDS_BAD_VALUE;
}
