/* A coarse map of where a device already has ink, which tells how much of it a box covers. */
#pragma once

#include "drawing/style.h"
#include "drawing/viewport.h"

typedef struct Clutter Clutter;

Clutter *clutter_new(const Drawing *drawing, const Viewport *viewport, const Style *style);
void clutter_free(Clutter *clutter);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Clutter, clutter_free)

/* Zero if the box is clear. Marks weigh more than lines, and lines more than faded ones. */
guint clutter_under(const Clutter *clutter, Box2 box);
