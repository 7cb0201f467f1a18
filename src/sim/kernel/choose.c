#include "base/span.h"
#include "platform/system.h"
#include "sim/kernel/kernel.h"

enum { KERNEL_COUNT = 5 };

/* Narrowest first. `advance` is NULL for those that this CPU cannot run. */
static void list_kernels(Kernel kernels[KERNEL_COUNT]) {
    kernels[0] = (Kernel){"scalar", kernel_scalar, flock_fetch};
    kernels[1] = (Kernel){"sse2", NULL, flock_fetch};
    kernels[2] = (Kernel){"avx2", NULL, flock_fetch};
    kernels[3] = (Kernel){"avx512", NULL, flock_fetch};
    kernels[4] = (Kernel){"neon", NULL, flock_fetch};
#ifdef HAVE_X86_KERNELS
    kernels[1].advance = kernel_sse2;
    if (system_has_avx2()) kernels[2].advance = kernel_avx2;
    if (system_has_avx512()) kernels[3] = (Kernel){"avx512", kernel_avx512, flock_fetch_avx512};
#endif
#ifdef HAVE_NEON_KERNEL
    kernels[4].advance = kernel_neon;
#endif
}

BoidsStatus kernel_choose(const char *name, Kernel *kernel, Problem *problem) {
    Kernel kernels[KERNEL_COUNT];
    list_kernels(kernels);
    const char *usable[KERNEL_COUNT + 2] = {"auto"};
    size_t usable_count = 1;
    const Kernel *found = NULL;
    for (size_t i = 0; i < KERNEL_COUNT; i++) {
        const bool runs = kernels[i].advance != NULL;
        if (runs) usable[usable_count++] = kernels[i].name;
        if (words_equal(name, kernels[i].name) || (runs && words_equal(name, "auto"))) {
            found = &kernels[i];
        }
    }
    if (found && found->advance) {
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
