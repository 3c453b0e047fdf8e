/* A square beside the views, for a picture that is not of space: a graph, or a plane of parameters.
 */
#pragma once

#include "lesson/builder.h"

typedef struct {
    Box2 paper;
    Box2 domain; /* what it shows */
} Inset;

Inset inset_beside(const Layout *layout, Box2 domain);
/* Widens the Monge drawing of every step so far, so that the camera holds still. */
void inset_make_room(const Inset *inset, Builder *builder);

Vec2 inset_point(const Inset *inset, Vec2 at);
/* The frame, with the names of its two directions. */
void inset_draw(const Inset *inset, Sketch sketch, const char *across, const char *up);
/* `points` (Vec2) are in the domain. The line is broken where it jumps to the other side. */
void inset_polyline(const Inset *inset, Sketch sketch, Ink ink, const GArray *points);
void inset_line(const Inset *inset, Sketch sketch, Ink ink, Vec2 from, Vec2 to);
/* `name` may be NULL. */
void inset_mark(const Inset *inset, Sketch sketch, Owner owner, MarkShape shape, Vec2 at,
                const char *name);
