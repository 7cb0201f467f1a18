/* The linker's --wrap puts this in place of the real question. */
#include <stdbool.h>

bool pretend_avx512(void) __asm__("__wrap_system_has_avx512");

bool pretend_avx512(void) {
    return true;
}
