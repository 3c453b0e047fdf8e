/* What a dimension must keep clear of: the lines and texts of a drawing, which may grow between
 * one question and the next. An answer looks only at what lies near. */
#pragma once

#include "drawing/drawing.h"
#include "geometry/frame.h"

typedef struct Obstacles Obstacles;

/* The room, in millimetres, that an item wants above it. */
typedef double (*ItemGap)(const Item *item);

/* The drawing must outlive them, and may only gain items. */
Obstacles *obstacles_new(const Drawing *drawing, ItemGap gap_of);
void obstacles_free(Obstacles *obstacles);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Obstacles, obstacles_free)

/* How far along the frame's y a line must lie to leave its gap to all that is drawn over `span` of
 * the frame's x. It is at least `least`. */
double obstacles_height_over(Obstacles *obstacles, const Frame2 *frame, Interval span,
                             double least);

bool obstacles_come_within(Obstacles *obstacles, Vec2 centre, double reach);
