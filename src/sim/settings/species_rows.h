/* The rows of the species whose number is SPECIES. setting_table.c includes this for each. */
/* clang-format off */
{OF_SPECIES("name", name), .label = "Name", .default_text = "auto", .word = "auto",
 .kind = SETTING_NAME, DISPLAY,
 .help = "What the legend, the panel and the inspector call this species."},
{OF_SPECIES("share", share), .label = "Share", .default_text = "1", INTEGER(0, 1000),
 LOG_SLIDER(0, 1000), SHAPES,
 .help = "How many boids are of this species, in proportion to the other species' shares."},
#include "sim/settings/setting_rows.h"
REGARDS("separation", RULE_SEPARATION, VICSEK_MODEL)
REGARDS("alignment", RULE_ALIGNMENT, 0)
REGARDS("cohesion", RULE_COHESION, VICSEK_MODEL)
#undef SPECIES
    /* clang-format on */
