/* The boid that is being inspected, and the walk through its tick. */
#ifndef BOIDS_APP_EDITOR_SELECTION_H
#define BOIDS_APP_EDITOR_SELECTION_H

#include "render/overlay.h"

typedef struct Selection {
    bool exists;
    Inspection inspection;
    WalkStep step;     /* WALK_WHOLE unless walking */
    bool hides_forces; /* as none of the model's act on a real animal */

    bool is_chosen; /* even while the flock has no such boid, since a rewind may bring it back */
    bool has_died;  /* and so exists no more */
    LifeEvent death;

    /* The boid that shows a rule's radius while its slider is held. */
    bool has_example;
    Boid example;
} Selection;

/* A disc on the stage, as the world takes it. */
typedef struct Reach {
    Disc disc;
    Sightline sightline;
} Reach;

Reach reach_at(const Camera *camera, Point pixel, float radius_in_pixels);

static inline Vector3 reach_place(Reach reach) {
    return (Vector3){reach.disc.x, reach.disc.y, reach.sightline.z};
}

/* Finds the boid that is drawn nearest to a pixel, within `reach` pixels. */
bool selection_boid_at(const Frame *frame, Point pixel, float reach, Boid *boid);

/* Finds a boid near the middle of the view that has something to show. */
bool selection_find_central(const Frame *frame, Boid *best);

void selection_choose(Selection *selection, const WorldView *view, uint32_t id);
void selection_clear(Selection *selection);

/* Inspects the boid as it is now, if it is there. */
void selection_update(Selection *selection, const WorldView *view);

/* The example is the selected boid, or else one that stays the same for as long as it is wanted. */
void selection_update_example(Selection *selection, const Frame *frame, bool wanted);

/* To the next step of the walk that this model has, or with -1 to the one before. */
void selection_turn_page(Selection *selection, Model model, int direction);

#endif
