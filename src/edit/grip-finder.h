/* What the files that place grips share. */
#pragma once

#include "edit/grip.h"
#include "geometry/object.h"

/* Collects the grips of one object in one view. */
typedef struct {
    const Element *document;
    const Object *object;
    Grip blank; /* with the object, its axis and the view */
    Box2 panel; /* the part of the paper that the view has */
    GArray *grips;
    guint first; /* the place in `grips` of this object's first */
} GripFinder;

/* Whether the view shortens a unit vector so little that a grip can be dragged along it. */
bool grip_shows_direction(const Grip *grip, Vec3 direction);
/* Whether the view shows the planes square to the axis widely enough to drag in them. */
bool grip_shows_section(const Grip *grip);

Grip grip_finder_start(const GripFinder *finder, GripKind kind, Path path, const char *first,
                       const char *second);
/* An object with very many points gets grips for its first ones only. */
void grip_finder_add(const GripFinder *finder, const Grip *grip);
