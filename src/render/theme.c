#include "render/theme.h"

/* The rules' three colors differ in lightness and along blue to yellow, so they stay apart for
 * color-blind eyes. */
#define BRIGHT_FORCES                                                                              \
    {                                                                                              \
        0xFFFF7A66, 0xFFFFDB5C, 0xFF52B8FF, 0xFFB79CFF, 0xFF5FE0B0, 0xFFFF78CB, 0xFFB8E06A,        \
            0xFFE8A878, 0xFFA8D4DC                                                                 \
    }
#define DEEP_FORCES                                                                                \
    {                                                                                              \
        0xFFD1361F, 0xFFA87A00, 0xFF0B6FCB, 0xFF7048D1, 0xFF08835F, 0xFFC22A8A, 0xFF5A7D0C,        \
            0xFF8C5028, 0xFF3C7480                                                                 \
    }

static const Theme THEMES[] = {
    [BACKGROUND_DARK] =
        {
            .ground_top = 0xFF0D1119,
            .ground_bottom = 0xFF0D1119,
            .outside = 0xFF07090E,
            .veil = 0xFF0D1119,
            .ink = 0xFFF4F7FC,
            .boid = 0xFFD5E0F2,
            .predator = 0xFFFF4538,
            .obstacle = 0xFF252D3D,
            .obstacle_rim = 0xFF566480,
            .food = 0xFF3C9C5C,
            .haze = 0xFF141A28,
            .haze_strength = 0.6F,
            .panel = 0xFF161B26,
            .control = 0xFF262E3E,
            .hover = 0xFF333D52,
            .line = 0xFF2B3446,
            .text = 0xFFE4E9F2,
            .text_dim = 0xFF929DB2,
            .accent = 0xFF62B0FF,
            .on_accent = 0xFF08121F,
            .warning = 0xFFFFC15E,
            .danger = 0xFFFF7D73,
            .forces = BRIGHT_FORCES,
            .candidate = 0xFF8490A6,
        },
    [BACKGROUND_LIGHT] =
        {
            .light_ground = true,
            .ground_top = 0xFFF7F5F0,
            .ground_bottom = 0xFFF7F5F0,
            .outside = 0xFFE6E3DB,
            .veil = 0xFFF7F5F0,
            .ink = 0xFF171B24,
            .boid = 0xFF263047,
            .predator = 0xFFE0281C,
            .obstacle = 0xFFDDD9CF,
            .obstacle_rim = 0xFF9A9587,
            .food = 0xFF78B450,
            .haze = 0xFFF0EFEC,
            .haze_strength = 0.68F,
            .panel = 0xFFFFFFFF,
            .control = 0xFFEBEAE6,
            .hover = 0xFFDDDCD7,
            .line = 0xFFD9D7D0,
            .text = 0xFF1D222C,
            .text_dim = 0xFF5E6573,
            .accent = 0xFF1668CC,
            .on_accent = 0xFFFFFFFF,
            .warning = 0xFF9A5B00,
            .danger = 0xFFC4281C,
            .forces = DEEP_FORCES,
            .candidate = 0xFF7C8290,
        },
    [BACKGROUND_DUSK] =
        {
            .light_ground = true,
            .ground_top = 0xFF9AA5D6,
            .ground_bottom = 0xFFFFD3A8,
            .outside = 0xFF3A3550,
            .veil = 0xFFF6EEEE,
            .ink = 0xFF181426,
            .boid = 0xFF1C1730,
            .predator = 0xFFD01C24,
            .obstacle = 0xFF4A4266,
            .obstacle_rim = 0xFF2C2642,
            .food = 0xFF5C9858,
            .haze = 0xFF9A84A0,
            .haze_strength = 0.2F,
            .panel = 0xFFFAF3F0,
            .control = 0xFFEBE0E2,
            .hover = 0xFFDFD1D8,
            .line = 0xFFDCCFD4,
            .text = 0xFF262036,
            .text_dim = 0xFF655C76,
            .accent = 0xFF6248C0,
            .on_accent = 0xFFFFFFFF,
            .warning = 0xFF915200,
            .danger = 0xFFBC241C,
            .forces = DEEP_FORCES,
            .candidate = 0xFF6C6680,
        },
    [BACKGROUND_OCEAN] =
        {
            .ground_top = 0xFF0B4660,
            .ground_bottom = 0xFF041424,
            .outside = 0xFF020B14,
            .veil = 0xFF051A2A,
            .ink = 0xFFF0FBFF,
            .boid = 0xFFC4EAF2,
            .predator = 0xFFFF5A45,
            .obstacle = 0xFF28505E,
            .obstacle_rim = 0xFF64A9AC,
            .food = 0xFF48B070,
            .haze = 0xFF0A3650,
            .haze_strength = 0.72F,
            .panel = 0xFF0A1E2D,
            .control = 0xFF163447,
            .hover = 0xFF1F455C,
            .line = 0xFF1B3A4E,
            .text = 0xFFE0F0F5,
            .text_dim = 0xFF89A8B8,
            .accent = 0xFF4AD4CE,
            .on_accent = 0xFF03191D,
            .warning = 0xFFFFC15E,
            .danger = 0xFFFF8578,
            .forces = BRIGHT_FORCES,
            .candidate = 0xFF7FA0B2,
        },
};

const Theme *theme_of(Background background) {
    return &THEMES[background];
}
