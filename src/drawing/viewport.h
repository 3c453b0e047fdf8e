/* How a drawing lies on a device, whose y runs downward. */
#pragma once

#include "drawing/drawing.h"

typedef struct {
    Box2 area;    /* of the device */
    Vec2 centre;  /* the point of the drawing at the middle of the area */
    double scale; /* device units for a millimetre of the drawing */
    double ink;   /* device units for a millimetre of line width or lettering */
} Viewport;

/* Shows all of `extent`, with a margin for labels. */
Viewport viewport_fitting(Box2 extent, Box2 area, double ink);

static inline Vec2 viewport_to_device(const Viewport *viewport, Vec2 point)
{
    const Vec2 offset = vec2_scale(vec2_sub(point, viewport->centre), viewport->scale);
    return vec2_add(box2_centre(viewport->area), (Vec2){offset.x, -offset.y});
}

static inline Vec2 viewport_to_drawing(const Viewport *viewport, Vec2 point)
{
    const Vec2 offset = vec2_sub(point, box2_centre(viewport->area));
    return vec2_step(viewport->centre, (Vec2){offset.x, -offset.y}, 1 / viewport->scale);
}

/* A straight part of a line on the device. */
typedef struct {
    Vec2 from, to;
    double travelled; /* along the whole line up to `from`, which keeps dashes in step */
    bool continues;   /* from the part before */
} Stroke;

/* Fills `strokes` (Stroke) with what shows of a path, an arrow's shaft or an arc. Clipping keeps
 * device coordinates small at any zoom. */
void viewport_flatten(const Viewport *viewport, const Drawing *drawing, const Item *item,
                      GArray *strokes);

/* Joins strokes that continue each other, while no corner left out is farther off than `slack`. */
void strokes_thin(GArray *strokes, double slack);

/* Appends to `drawing`, shifted, what lies of `other` within `box`. */
void drawing_append_within(Drawing *drawing, const Drawing *other, Box2 box, Vec2 shift);
