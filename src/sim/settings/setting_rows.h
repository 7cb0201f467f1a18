/* A line for each setting: its name, label, field and default, and then the rest of its row. One
 * that is BY_SPECIES also has a field in Overrides. setting_table.c includes this many times.
 *
 * Names, defaults and ranges are released: a scene that leaves a key out relies on its default. */
/* clang-format off */
SHARED("flock.model", "Model", flock.model, "reynolds", CHOICE(MODEL_NAMES),
    .help = "The rules that boids follow. Reynolds steers by three forces, Vicsek only copies "
            "headings, Couzin reacts to three nested zones, and starlings steer gently, in "
            "proportion to what they see.")
SHARED("flock.count", "Count", flock.count, "1500", INTEGER(0, MAX_BOIDS),
    LOG_SLIDER(0, 1000000), SHAPES,
    .help = "How many boids there are. With life, how many there are to start with.")
SHARED("flock.species", "Species", flock.species, "1", INTEGER(1, MAX_SPECIES),
    SLIDER(1, MAX_SPECIES), SHAPES,
    .help = "How many kinds of boid there are. Each may have settings of its own. By default, "
            "boids flock with their own kind and keep clear of all.")
BY_SPECIES("flock.min_speed", "Min speed", flock.min_speed, "80", NUMBER("u/s", 0, 100000),
    SLIDER(0, 500), .ignored_by = HEADING_MODELS,
    .help = "No boid flies slower than this. If it is above the top speed, the top speed wins.")
BY_SPECIES("flock.max_speed", "Max speed", flock.max_speed, "160", NUMBER("u/s", 0, 100000),
    LOG_SLIDER(1, 1000), SPAWNS,
    .help = "The top speed, which every rule steers toward. Vicsek and Couzin boids always fly "
            "at it.")
BY_SPECIES("flock.field_of_view", "Field of view", flock.field_of_view, "240",
    NUMBER("°", 0, 360), SLIDER(0, 360),
    .help = "How far round a boid sees for alignment and cohesion. Separation works all round.")
SHARED("flock.nearest", "Nearest", flock.nearest, "all", INTEGER(1, MAX_NEAREST),
    SLIDER(1, MAX_NEAREST + 1), .word = "all", SPAWNS, .version = 3,
    .help = "A boid heeds only this many of the boids nearest to it, however far off they are "
            "within a rule's radius. Real starlings heed six or seven.")
BY_SPECIES("flock.noise", "Noise", flock.noise, "4", NUMBER("°", 0, 360), LOG_SLIDER(0, 360),
    .help = "The size of the random turn that each boid makes in a tick. More noise, less order.")
SHARED("flock.noise_kind", "Noise kind", flock.noise_kind, "turn", CHOICE(NOISE_NAMES),
    .version = 6,
    .help = "With turn, the noise is the full width of the turn at 60 ticks a second, and is scaled "
            "for other rates. The others are unscaled, as in papers. Uniform takes it as the "
            "width, and gaussian as the standard deviation. Vectorial, for Vicsek's model, blurs "
            "the neighbors' headings instead.")
BY_SPECIES("flock.turn_rate", "Turn rate", flock.turn_rate, "40", NUMBER("°/s", 0, 100000),
    LOG_SLIDER(5, 1000), .ignored_by = ALL_BUT_COUZIN,
    .help = "The fastest that a Couzin boid turns toward where it wants to go.")
SHARED("flock.zone_sums", "Zone sums", flock.zone_sums, "raw", CHOICE(ZONE_SUM_NAMES),
    .ignored_by = ALL_BUT_COUZIN, .version = 3,
    .help = "Raw lets the zone with more boids in it win. Unit gives alignment and cohesion an "
            "equal say, which reproduces Couzin's paper.")
SHARED("flock.zones", "Zones", flock.zones, "nested", CHOICE(ZONE_NAMES),
    .ignored_by = ALL_BUT_COUZIN, .version = 6,
    .help = "With overlapping zones, a boid is also drawn to the neighbors that it aligns with.")
SHARED("flock.spawn", "Start area", flock.spawn, "all", NUMBER("u", 0, 100000), .word = "all",
    STARTS,
    .help = "The side of the centered square or cube in which new boids start. 0 is one point, "
            "and all is the whole world.")
SHARED("flock.spawn_shape", "Start shape", flock.spawn_shape, "square",
    CHOICE(SPAWN_SHAPE_NAMES), STARTS, .version = 3,
    .help = "Whether new boids fill the start area to its corners, or the disc or ball within it.")
SHARED("flock.spawn_spread", "Start spread", flock.spawn_spread, "360", NUMBER("°", 0, 360),
    SLIDER(0, 360), STARTS, .version = 3,
    .help = "The full width of the cone, pointing right, in which new boids head.")
SHARED("flock.seed", "Seed", flock.seed, "1", INTEGER(0, 4294967295.0),
    STARTS,
    .help = "Picks the starting positions and the noise. The same seed gives the same flight.")

BY_SPECIES("separation.weight", "Weight", rules[RULE_SEPARATION].weight, "2", WEIGHT,
    .help = "How strongly a boid steers away from neighbors that crowd it.")
BY_SPECIES("separation.radius", "Radius", rules[RULE_SEPARATION].radius, "16", RADIUS,
    .ignored_by = VICSEK_MODEL,
    .help = "Neighbors nearer than this are too close.")
BY_SPECIES("separation.max_force", "Max force", rules[RULE_SEPARATION].max_force, "250",
    RULE_FORCE(ALL_BUT_REYNOLDS))
SHARED("separation.falloff", "Falloff", rules[RULE_SEPARATION].falloff, "inverse", FALLOFF)
BY_SPECIES("separation.others", "Other species", rules[RULE_SEPARATION].others, "1",
    OTHERS(VICSEK_MODEL))
BY_SPECIES("separation.muted", "Mute", rules[RULE_SEPARATION].muted, "off", MUTE,
    .ignored_by = VICSEK_MODEL)

BY_SPECIES("alignment.weight", "Weight", rules[RULE_ALIGNMENT].weight, "0.8", WEIGHT,
    .help = "How strongly a boid turns to fly the same way as its neighbors. With life, each boid "
            "has its own, up to 2, and changing this sets them all.")
BY_SPECIES("alignment.radius", "Radius", rules[RULE_ALIGNMENT].radius, "30", RADIUS,
    .help = "A boid matches the heading of the neighbors that it sees within this distance.")
BY_SPECIES("alignment.max_force", "Max force", rules[RULE_ALIGNMENT].max_force, "250",
    RULE_FORCE(ALL_BUT_REYNOLDS))
SHARED("alignment.falloff", "Falloff", rules[RULE_ALIGNMENT].falloff, "constant", FALLOFF)
BY_SPECIES("alignment.others", "Other species", rules[RULE_ALIGNMENT].others, "0",
    OTHERS(0))
BY_SPECIES("alignment.muted", "Mute", rules[RULE_ALIGNMENT].muted, "off", MUTE)

BY_SPECIES("cohesion.weight", "Weight", rules[RULE_COHESION].weight, "1", WEIGHT,
    .help = "How strongly a boid steers toward the middle of its neighbors. With life, each "
            "boid has its own, up to 2, and changing this sets them all.")
BY_SPECIES("cohesion.radius", "Radius", rules[RULE_COHESION].radius, "50", RADIUS,
    .ignored_by = VICSEK_MODEL,
    .help = "A boid is drawn to the neighbors that it sees within this distance.")
BY_SPECIES("cohesion.max_force", "Max force", rules[RULE_COHESION].max_force, "250",
    RULE_FORCE(ALL_BUT_REYNOLDS))
SHARED("cohesion.falloff", "Falloff", rules[RULE_COHESION].falloff, "constant", FALLOFF)
BY_SPECIES("cohesion.others", "Other species", rules[RULE_COHESION].others, "0",
    OTHERS(VICSEK_MODEL))
BY_SPECIES("cohesion.muted", "Mute", rules[RULE_COHESION].muted, "off", MUTE,
    .ignored_by = VICSEK_MODEL)

SHARED("world.size", "Size", world.size, "auto", .kind = SETTING_SIZE, .unit = "u",
    .range = {1, 100000}, .word = "auto", SHAPES,
    .help = "Width by height. Auto is the size of the view, enlarged until each boid has 400 "
            "square units, or 25,000 cubic ones. A flock that reaches all the way round a "
            "wrapping world meets itself, and comes to favor the axes.")
SHARED("world.depth", "Depth", world.depth, "0", NUMBER("u", 0, 100000), SLIDER(0, 2000),
    .skips_fractions = true, SHAPES, .version = 3,
    .help = "How far the world reaches away from you. 0 is flat. In a deep world, drag to go "
            "round it and turn the wheel to move in.")
SHARED("world.edges", "Edges", world.edges, "wrap", CHOICE(EDGE_NAMES),
    SPAWNS,
    .help = "What happens at the border. Boids wrap round to the other side, steer away from "
            "it, or bounce off it.")
SHARED("world.margin", "Margin", world.margin, "100", NUMBER("u", 0, 100000), SLIDER(0, 400),
    NEEDS(STEER_EDGES),
    .help = "With steer edges, how far from the border boids begin to turn back.")
SHARED("world.margin_force", "Margin force", world.margin_force, "1000", FORCE,
    NEEDS(STEER_EDGES),
    .help = "With steer edges, the push at the border itself. It fades to nothing across the "
            "margin.")
SHARED("world.tick_rate", "Tick rate", world.tick_rate, "60", NUMBER("Hz", 1, 1000),
    LOG_SLIDER(1, 240),
    .help = "How many ticks make a simulated second. Drawing stays smooth between them. "
            "Vicsek boids align once a tick, so more ticks give them more order.")

SHARED("avoidance.weight", "Weight", avoidance.weight, "3", NUMBER(NULL, 0, 100),
    SLIDER(0, 10), .ignored_by = HEADING_MODELS, NEEDS(OBSTACLES),
    .help = "How strongly boids curve round obstacles. Obstacles are solid even at 0.")
SHARED("avoidance.radius", "Radius", avoidance.radius, "60", RADIUS,
    .ignored_by = HEADING_MODELS, NEEDS(OBSTACLES),
    .help = "How far ahead boids look for an obstacle.")
SHARED("avoidance.max_force", "Max force", avoidance.max_force, "400", NEEDS(OBSTACLES),
    RULE_FORCE(HEADING_MODELS))
SHARED("avoidance.heeds", "Heeds", avoidance.heeds, "one", CHOICE(HEEDING_NAMES),
    .ignored_by = HEADING_MODELS, NEEDS(OBSTACLES), .version = 6,
    .help = "Whether a boid steers by the most urgent obstacle alone, or by all that are near, which "
            "keeps it out of corners.")

SHARED("predators.count", "Count", predators.count, "0", INTEGER(0, MAX_PREDATORS),
    LOG_SLIDER(0, 100), SHAPES,
    .help = "How many predators chase the flock. They catch boids only with life on.")
SHARED("predators.speed", "Speed", predators.speed, "260", NUMBER("u/s", 0, 100000),
    LOG_SLIDER(1, 1000), SPAWNS, NEEDS(PREDATORS),
    .help = "How fast predators fly.")
SHARED("predators.max_force", "Max force", predators.max_force, "auto",
    NUMBER("u/s²", 0, 1000000), LOG_SLIDER(1, 5000), .word = "auto", .version = 3,
    NEEDS(PREDATORS),
    .help = "The hardest that a predator turns toward its prey. Auto is 1.5 times its speed a "
            "second.")
SHARED("predators.fear_radius", "Fear radius", predators.fear_radius, "100",
    NUMBER("u", 0, 100000), LOG_SLIDER(1, 600), SPAWNS, NEEDS(PREDATORS),
    .help = "Boids flee from a predator that is nearer than this.")
BY_SPECIES("predators.fear_weight", "Fear weight", predators.fear_weight, "6",
    NUMBER(NULL, 0, 100), SLIDER(0, 10), NEEDS(PREDATORS),
    .help = "How strongly boids flee.")

SHARED("predators.catch_radius", "Catch radius", predators.catch_radius, "30", RADIUS, CATCHING,
    .help = "How far a predator reaches, and how near company must be to confuse it.")
SHARED("predators.catch_rate", "Catch rate", predators.catch_rate, "60",
    NUMBER("/s", 0, 100000), LOG_SLIDER(0, 240), CATCHING,
    .help = "How quickly a lone boid within reach is caught.")
SHARED("predators.confusion", "Confusion", predators.confusion, "0.4", NUMBER(NULL, 0, 1),
    SLIDER(0, 1), CATCHING,
    .help = "The share by which each companion cuts the chance that a boid is caught.")

SHARED("life.enabled", "Life", life.enabled, "off", SWITCH, SHAPES, .version = 4,
    NEEDS(ROOM_FOR_LIFE),
    .help = "Boids eat, breed and die, and their alignment and cohesion evolve. It needs a flat "
            "world and the reynolds model.")
SHARED("life.food", "Food", life.food, "180", NUMBER("meals/s", 0, 10000000),
    LOG_SLIDER(0, 2000), LIFE, SPAWNS,
    .help = "What the whole world grows. A meal is what one child costs.")
SHARED("life.regrow_time", "Regrow time", life.regrow_time, "15", DURATION, LIFE, SPAWNS,
    .help = "How long a bare patch takes to grow full.")
SHARED("life.hunger", "Hunger", life.hunger, "0.1", NUMBER("meals/s", 0, 1000), SLIDER(0, 1),
    LIFE,
    .help = "What a boid burns by living.")
SHARED("life.breed_time", "Breed time", life.breed_time, "7", DURATION, LIFE,
    .help = "How long a well-fed boid needs for each child.")
SHARED("life.lifespan", "Lifespan", life.lifespan, "45", DURATION, LIFE,
    .help = "The mean life of a boid that is neither caught nor starved.")
SHARED("life.mutation", "Mutation", life.mutation, "0.1", NUMBER(NULL, 0, 1), SLIDER(0, 1), LIFE,
    .help = "The chance that a gene of a child differs from its parent's.")
SHARED("life.min_count", "Min count", life.min_count, "500", INTEGER(0, MAX_BOIDS),
    LOG_SLIDER(0, 100000), LIFE,
    .help = "Predators catch nothing while there are this few boids.")
SHARED("life.max_count", "Max count", life.max_count, "2500", INTEGER(0, MAX_BOIDS),
    LOG_SLIDER(0, 1000000), LIFE, SPAWNS,
    .help = "No boid is born while there are this many.")

SHARED("roost.weight", "Weight", roost.weight, "0", NUMBER(NULL, 0, 100), SLIDER(0, 3), ROOST,
    .help = "How strongly boids and predators turn back toward the roost once they are beyond "
            "its radius.")
SHARED("roost.radius", "Radius", roost.radius, "200", NUMBER("u", 0, 100000),
    LOG_SLIDER(10, 1000), ROOST, NEEDS(ROOST),
    .help = "How far from the roost boids fly freely.")
SHARED("roost.wander", "Wander", roost.wander, "0", NUMBER("u", 0, 100000), SLIDER(0, 300),
    ROOST, NEEDS(ROOST),
    .help = "How far the roost drifts from its place. Round one that stays put, a "
            "flock becomes a ring.")
SHARED("roost.level", "Level", roost.level, "0", NUMBER("/s²", 0, 100), SLIDER(0, 1), ROOST,
    NEEDS(DEPTH),
    .help = "How strongly boids keep to the height of the roost, which flattens the flock.")
SHARED("roost.x", "Across", roost.x, "0.5", SHARE_OF_SIDE, NEEDS(ROOST),
    .ignored_by = HEADING_MODELS,
    .help = "Where the roost is, from 0 at the left to 1 at the right.")
SHARED("roost.y", "Down", roost.y, "0.5", SHARE_OF_SIDE, NEEDS(ROOST),
    .ignored_by = HEADING_MODELS,
    .help = "Where the roost is, from 0 at the top to 1 at the bottom.")
SHARED("roost.z", "Back", roost.z, "0.5", SHARE_OF_SIDE, .needs = NEEDS_ROOST | NEEDS_DEPTH,
    .ignored_by = HEADING_MODELS,
    .help = "Where the roost is, from 0 at the front to 1 at the back.")

BY_SPECIES("guide.kind", "Kind", guide.kind, "none", CHOICE(GUIDE_NAMES), .version = 6,
    .help = "What boids are led by: a heading to keep, a point to gather at, a path to stream "
            "along, or a shape to take. The last two need a figure.")
BY_SPECIES("guide.weight", "Weight", guide.weight, "4", NUMBER(NULL, 0, 100), LOG_SLIDER(0, 30),
    GUIDE(GUIDE),
    .help = "How strongly boids follow the guide, against their rules.")
BY_SPECIES("guide.max_force", "Max force", guide.max_force, "250", FORCE, GUIDE(GUIDE),
    .ignored_by = HEADING_MODELS,
    .help = "The hardest that the guide can steer, before its weight.")
BY_SPECIES("guide.heading", "Heading", guide.heading, "0", NUMBER("°", -360, 360), SLIDER(0, 360),
    GUIDE(HEADING),
    .help = "The way to fly. 0 is to the right, and 90 is down.")
BY_SPECIES("guide.x", "Across", guide.x, "0.5", SHARE_OF_SIDE, NEEDS(POINT),
    .help = "Where the point is, from 0 at the left to 1 at the right.")
BY_SPECIES("guide.y", "Down", guide.y, "0.5", SHARE_OF_SIDE, NEEDS(POINT),
    .help = "Where the point is, from 0 at the top to 1 at the bottom.")
BY_SPECIES("guide.z", "Back", guide.z, "0.5", SHARE_OF_SIDE, .needs = NEEDS_POINT | NEEDS_DEPTH,
    .help = "Where the point is, from 0 at the front to 1 at the back.")
BY_SPECIES("guide.figure", "Figure", guide.figure, "auto", .kind = SETTING_NAME, .word = "auto",
    GUIDE(FIGURE),
    .help = "The name of the path or the shape. Auto is the scene's first figure.")
BY_SPECIES("guide.radius", "Radius", guide.radius, "60", RADIUS, GUIDE(GOAL),
    .help = "A boid slows down within this distance of its goal.")
BY_SPECIES("guide.spread", "Spread", guide.spread, "0", NUMBER("u", 0, 100000), LOG_SLIDER(0, 400),
    GUIDE(GOAL),
    .help = "How far each boid's own goal may lie from the common one. Without it, a flock on a "
            "path thins to a wire.")
BY_SPECIES("guide.speed", "Speed", guide.speed, "100", NUMBER("u/s", 0, 100000),
    LOG_SLIDER(0, 1000), GUIDE(PATH),
    .help = "How fast the goals move along the path.")
BY_SPECIES("guide.trail", "Trail", guide.trail, "0.25", NUMBER(NULL, 0, 1), SLIDER(0, 1),
    GUIDE(PATH),
    .help = "The share of the path over which the boids are strung out.")

SHARED("wind.force", "Force", wind.force, "0", NUMBER("u/s²", 0, 1000000), LOG_SLIDER(0, 2000),
    WIND,
    .help = "A steady push on every boid and predator. It turns them downwind, and cannot take "
            "them past their top speed.")
SHARED("wind.heading", "Heading", wind.heading, "0", NUMBER("°", -360, 360), SLIDER(0, 360), WIND,
    NEEDS(WIND),
    .help = "The way that the steady wind blows. 0 is to the right, and 90 is down.")
SHARED("wind.gusts", "Gusts", wind.gusts, "0", NUMBER("u/s²", 0, 1000000), LOG_SLIDER(0, 2000),
    WIND,
    .help = "The typical strength of a swirling push that differs from place to place.")
SHARED("wind.gust_size", "Gust size", wind.gust_size, "200", NUMBER("u", 1, 100000),
    LOG_SLIDER(10, 2000), WIND, NEEDS(GUSTS),
    .help = "About how wide a swirl is.")
SHARED("wind.gust_time", "Gust time", wind.gust_time, "4", NUMBER("s", (double)0.01F, 1000000),
    LOG_SLIDER(0.2, 60), WIND, NEEDS(GUSTS),
    .help = "About how long a swirl lasts.")

SHARED("display.color", "Color by", display.color, "heading", CHOICE(COLORING_NAMES),
    DISPLAY,
    .help = "What a boid's color tells you. Life adds its genes, its energy and its family.")
SHARED("display.species_colors", "Species colors", display.species_colors, "auto",
    .kind = SETTING_PALETTE, .word = "auto", DISPLAY, NEEDS(SPECIES_COLORING),
    .help = "A color for each species. Auto is a palette that color-blind people can tell apart.")
BY_SPECIES("display.shape", "Shape", display.shape, "triangle", CHOICE(SHAPE_NAMES),
    DISPLAY,
    .help = "How a boid is drawn.")
BY_SPECIES("display.boid_size", "Boid size", display.boid_size, "auto",
    NUMBER("u", (double)0.01F, 1000),
    LOG_SLIDER(0.1, 40), .word = "auto", DISPLAY,
    .help = "How long a boid is drawn, from nose to tail. Auto suits the size of the world.")
SHARED("display.trails", "Trails", display.trails, "0", NUMBER("s", 0, 10), SLIDER(0, 3),
    DISPLAY,
    .help = "How long a boid's path stays visible, in simulated seconds.")
SHARED("display.background", "Background", display.background, "dark",
    CHOICE(BACKGROUND_NAMES), DISPLAY,
    .help = "The color of the ground. Transparent is black in the window, and clear in PNG and WebM.")
SHARED("display.speed", "Speed of time", display.speed, "1", NUMBER(NULL, 0.0625, 256),
    LOG_SLIDER(0.0625, 256), DISPLAY, .version = 4,
    .help = "How fast the window and videos run this scene. The flight is the same at any speed.")
SHARED("display.grid", "Grid", display.grid, "off", SWITCH,
    DISPLAY,
    .help = "Shows the cells in which boids look for neighbors, shaded by how full they are.")
SHARED("display.checks", "Distance checks", display.checks, "off", SWITCH,
    DISPLAY,
    .help = "Shows how many distances a tick measured, beside the number for all pairs.")
SHARED("display.plots", "Plots", display.plots, "off", SWITCH,
    DISPLAY,
    .help = "Measures the flock as it flies and plots how ordered it is.")

SHARED("camera.mode", "View", camera.mode, "world", CHOICE(CAMERA_NAMES), CAMERA,
    .help = "What the camera keeps in view: the whole world, the flock, the flock as seen from "
            "the ground, or the way ahead of one boid.")
SHARED("camera.yaw", "Yaw", camera.yaw, "20", NUMBER("°", -180, 180), SLIDER(-180, 180), CAMERA,
    .help = "How far the camera has gone round to the right.")
SHARED("camera.pitch", "Pitch", camera.pitch, "14", NUMBER("°", -MOST_PITCH, MOST_PITCH),
    SLIDER(-MOST_PITCH, MOST_PITCH), CAMERA,
    .help = "How far the camera has risen. It has no effect on the ground.")
SHARED("camera.zoom", "Zoom", camera.zoom, "1", NUMBER(NULL, (double)LEAST_ZOOM, MOST_ZOOM),
    LOG_SLIDER((double)LEAST_ZOOM, 100), CAMERA,
    .help = "How far the camera has moved in. At 1 its subject just fits.")
SHARED("camera.distance", "Ground distance", camera.distance, "auto", NUMBER("u", 0, 100000),
    LOG_SLIDER(10, 5000), .word = "auto", .version = 3, DISPLAY,
    .needs = NEEDS_DEPTH | NEEDS_GROUND_VIEW,
    .help = "How far from the middle of the world the camera stands, when it is on the ground.")
/* clang-format on */
