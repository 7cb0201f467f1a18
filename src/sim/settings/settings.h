/* Every setting's value, as plain data. setting_table.h describes and converts them. */
#ifndef BOIDS_SIM_SETTINGS_SETTINGS_H
#define BOIDS_SIM_SETTINGS_SETTINGS_H

#include "base/geometry.h"
#include "base/problem.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    MAX_BOIDS = 10000000,
    MAX_SPECIES = 8,
    MAX_PREDATORS = 1000,
    MAX_OBSTACLES = 100000,
    MAX_NEAREST = 32
};

/* The largest coordinate or velocity that a boid may be given, and the largest coordinate or
 * radius of an obstacle. Squares of their products stay finite in a float. */
#define MAX_BOID_VALUE 1e9F
#define MAX_OBSTACLE_VALUE 1e6F

/* world.size = auto: the view when there is no window, and the square or cubic units for each boid.
 */
#define STANDARD_VIEW ((Size){1280, 800})
enum { AUTO_AREA_PER_BOID = 400, AUTO_VOLUME_PER_BOID = 25000 };

typedef enum Edges { EDGES_WRAP, EDGES_STEER, EDGES_BOUNCE } Edges;
typedef enum Model { MODEL_REYNOLDS, MODEL_VICSEK, MODEL_COUZIN, MODEL_STARLING } Model;
typedef enum NoiseKind { NOISE_TURN, NOISE_UNIFORM, NOISE_GAUSSIAN, NOISE_VECTORIAL } NoiseKind;
typedef enum SpawnShape { SPAWN_SQUARE, SPAWN_ROUND } SpawnShape;
typedef enum ZoneSums { ZONE_SUMS_RAW, ZONE_SUMS_UNIT } ZoneSums;
typedef enum Zones { ZONES_NESTED, ZONES_OVERLAPPING } Zones;
typedef enum Rule { RULE_SEPARATION, RULE_ALIGNMENT, RULE_COHESION, RULE_COUNT } Rule;
typedef enum Falloff { FALLOFF_CONSTANT, FALLOFF_LINEAR, FALLOFF_SMOOTH, FALLOFF_INVERSE } Falloff;

typedef struct WorldSettings {
    Size size;   /* 0 x 0 is auto */
    float depth; /* 0 is flat */
    Edges edges;
    float margin;       /* units */
    float margin_force; /* units/s^2 */
    float tick_rate;    /* ticks a simulated second */
} WorldSettings;

typedef struct FlockSettings {
    Model model;
    uint32_t count, species, seed;
    float spawn;                /* side of the starting square in units; negative is "all" */
    float min_speed, max_speed; /* units/s */
    float field_of_view;        /* degrees */
    float noise;                /* degrees a tick */
    NoiseKind noise_kind;
    float turn_rate;  /* degrees/s */
    uint32_t nearest; /* 0 is all */
    ZoneSums zone_sums;
    Zones zones;
    float spawn_spread; /* degrees */
    SpawnShape spawn_shape;
} FlockSettings;

typedef struct RuleSettings {
    float weight;
    float radius;    /* units */
    float max_force; /* units/s^2 */
    float others;    /* the multiplier for a neighbor of another species */
    Falloff falloff;
    bool muted;
} RuleSettings;

/* UTF-8, filled up with zeros. Empty is auto. */
typedef struct Name {
    char text[32];
} Name;

typedef enum GuideKind {
    GUIDE_NONE,
    GUIDE_HEADING,
    GUIDE_POINT,
    GUIDE_PATH,
    GUIDE_SHAPE
} GuideKind;

typedef struct GuideSettings {
    GuideKind kind;
    float weight;
    float max_force;      /* units/s^2 */
    float heading;        /* degrees from +x toward +y */
    float x, y, z;        /* shares of the world's sides */
    float radius, spread; /* units */
    float speed;          /* units/s */
    float trail;          /* a share of the path */
    Name figure;
} GuideSettings;

typedef enum Heeding { HEEDING_ONE, HEEDING_ALL } Heeding;

typedef struct AvoidanceSettings {
    Heeding heeds;
    float weight;
    float radius;    /* units from an obstacle's surface */
    float max_force; /* units/s^2 */
} AvoidanceSettings;

typedef struct PredatorSettings {
    uint32_t count;
    float speed;       /* units/s */
    float fear_radius; /* units */
    float fear_weight;
    float max_force;    /* units/s^2; negative is auto */
    float catch_radius; /* units */
    float catch_rate;   /* a second */
    float confusion;
} PredatorSettings;

typedef struct RoostSettings {
    float weight;
    float radius, wander; /* units */
    float level;          /* per second squared */
    float x, y, z;        /* shares of the world's sides */
} RoostSettings;

typedef struct WindSettings {
    float force, gusts; /* units/s^2 */
    float heading;      /* degrees from +x toward +y */
    float gust_size;    /* units */
    float gust_time;    /* seconds */
} WindSettings;

#define MAX_GENE 2.0F

typedef struct LifeSettings {
    bool enabled;
    float food, hunger;                      /* meals/s */
    float regrow_time, breed_time, lifespan; /* seconds */
    float mutation;
    uint32_t min_count, max_count;
} LifeSettings;

typedef enum Coloring {
    COLORING_HEADING,
    COLORING_SPEED,
    COLORING_DENSITY,
    COLORING_SPECIES,
    COLORING_PLAIN,
    COLORING_ALIGNMENT, /* these four need life */
    COLORING_COHESION,
    COLORING_ENERGY,
    COLORING_FAMILY
} Coloring;
typedef enum Shape { SHAPE_TRIANGLE, SHAPE_DART, SHAPE_BIRD, SHAPE_FISH, SHAPE_DOT } Shape;
typedef enum Background {
    BACKGROUND_DARK,
    BACKGROUND_LIGHT,
    BACKGROUND_DUSK,
    BACKGROUND_OCEAN,
    BACKGROUND_TRANSPARENT
} Background;

typedef struct Palette {
    uint32_t count;               /* 0 is auto */
    uint32_t colors[MAX_SPECIES]; /* 0xRRGGBB */
} Palette;

/* Carried for the program and saved in scenes; the simulation never reads them. */
typedef struct DisplaySettings {
    Coloring color;
    Palette species_colors;
    Shape shape;
    float boid_size; /* units from nose to tail; negative is auto */
    float trails;    /* simulated seconds */
    Background background;
    bool grid, checks, plots;
    float speed; /* of time in the window */
} DisplaySettings;

typedef enum CameraMode { CAMERA_WORLD, CAMERA_FLOCK, CAMERA_GROUND, CAMERA_RIDE } CameraMode;

#define LEAST_ZOOM 0.25F
enum { MOST_ZOOM = 1000, MOST_PITCH = 89 };

/* How a deep world is seen. The simulation never reads these either. */
typedef struct CameraSettings {
    CameraMode mode;
    float yaw, pitch; /* degrees to the right and up, round what it looks at */
    float zoom;
    float distance; /* units from the middle of the world, on the ground; negative is auto */
} CameraSettings;

/* The fields of Settings that may differ by species, by the same names. Each begins a word of four
 * bytes, among the first 64. */
typedef struct Overrides {
    float regards[RULE_COUNT][MAX_SPECIES]; /* for a neighbor of each species */
    struct {
        float min_speed, max_speed, field_of_view, noise, turn_rate;
    } flock;
    struct {
        float weight, radius, max_force, others;
        bool muted;
    } rules[RULE_COUNT];
    struct {
        float fear_weight;
    } predators;
    struct {
        Shape shape;
        float boid_size;
    } display;
    GuideSettings guide;
} Overrides;

#define OVERRIDE_BIT(field) (UINT64_C(1) << offsetof(Overrides, field) / 4)

/* What one species has of its own. Read it through species.h. */
typedef struct SpeciesSettings {
    uint64_t overridden; /* the bit of each override that is not "same"; the others are 0 */
    Overrides own;
    uint32_t share;
    Name name;
} SpeciesSettings;

typedef struct Settings {
    WorldSettings world;
    FlockSettings flock;
    RuleSettings rules[RULE_COUNT];
    AvoidanceSettings avoidance;
    PredatorSettings predators;
    RoostSettings roost;
    WindSettings wind;
    LifeSettings life;
    GuideSettings guide;
    DisplaySettings display;
    CameraSettings camera;
    SpeciesSettings species[MAX_SPECIES];
} Settings;

/* Whether the model's rules are forces, rather than a heading to take. */
static inline bool model_steers(Model model) {
    return model == MODEL_REYNOLDS || model == MODEL_STARLING;
}

/* What life needs that such a world lacks, and why; NULL if it can have life. */
const char *settings_bar_to_life(const Settings *settings);

/* Whether boids eat, breed and die. flock.count is then only the number that they start from. */
static inline bool settings_have_life(const Settings *settings) {
    return settings->life.enabled && !settings_bar_to_life(settings);
}

/* Whether the roost or its level acts on the flock. */
bool settings_have_roost(const Settings *settings);

/* A rule's radius, or 0 when the model, a mute or a zero weight or force leaves the rule out. */
float settings_radius_in_use(const Settings *settings, uint32_t species, Rule rule);

/* Of the fastest species. */
float settings_top_speed(const Settings *settings);

/* The largest radius in use: how far the neighbor search must look. */
float settings_reach(const Settings *settings);

/* The largest radius among the model's rules, in use or not: what the measures go by. */
float settings_largest_radius(const Settings *settings);

/* avoidance.radius, or 0 when nothing steers round obstacles. */
float settings_look_ahead(const Settings *settings);

/* The furthest that a boid or a predator moves in a tick. */
float settings_longest_step(const Settings *settings);

/* Whether world.size = auto can start from a view of this size. */
bool view_size_check(Size view, Problem *problem);

/* world.size, with auto worked out for a view and a number of boids. */
Size settings_world_size(const Settings *settings, Size view, uint32_t room);

/* Only Vicsek's model has a sum of headings to add vectorial noise to. */
static inline NoiseKind settings_noise_kind(const Settings *settings) {
    const FlockSettings *flock = &settings->flock;
    const bool lacks_sum = flock->noise_kind == NOISE_VECTORIAL && flock->model != MODEL_VICSEK;
    return lacks_sum ? NOISE_UNIFORM : flock->noise_kind;
}

/* A species' noise in whole turns a tick. */
float settings_noise_turns(const Settings *settings, uint32_t species);

/* False, with a warning, if a flock in a world this large would not fly as its settings seem to
 * say: boids too slow for 32-bit floats to follow, or noise that is not what was asked for. */
bool settings_fly_as_meant(const Settings *settings, Size size, Problem *warning);

/* The size of the world for which a scene's obstacles are written. */
Size settings_scene_size(const Settings *settings);

/* The same with its depth, for which its figures are written. */
static inline Vector3 settings_scene_extent(const Settings *settings) {
    const Size size = settings_scene_size(settings);
    return (Vector3){size.width, size.height, settings->world.depth};
}

/* The weight w that a neighbor at `distance` gets; the kernel's own formula. */
float falloff_weight(Falloff falloff, float distance, float radius);

#endif
