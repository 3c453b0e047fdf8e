/* Draws whole objects and the finished curve into a view. */
#pragma once

#include "intersect/intersection.h"
#include "lesson/sketch.h"

/* The object's axis as a centre line, or as a cross where it is seen end on. */
void figure_axis(Sketch sketch, const Surface *surface);
void figure_axis_name(Sketch sketch, const Surface *surface, const char *name, Owner owner);

/* Outlines, rims and edges, dashed where the scene hides them. */
void figure_object(Sketch sketch, const Scene *scene, const Object *object, Owner owner);

/* Only the parallels among the outlines, all solid: what completes a pair of meridians. */
void figure_parallels(Sketch sketch, const Surface *surface, Owner owner);

void figure_curve(Sketch sketch, const Scene *scene, const Intersection *intersection);

/* The line between this view and the one that it was folded from. */
void figure_ground_line(Sketch sketch);
