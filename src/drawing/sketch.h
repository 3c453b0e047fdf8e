/* Draws things in space into one view of a drawing. */
#pragma once

#include "drawing/layout.h"
#include "geometry/scene.h"

typedef struct {
    Drawing *drawing;
    const Layout *layout;
    int view;
} Sketch;

/* The same drawing, another view. */
static inline Sketch sketch_in(Sketch sketch, int view)
{
    return (Sketch){sketch.drawing, sketch.layout, view};
}
static inline Sketch sketch_true(Sketch sketch)
{
    return sketch_in(sketch, sketch.layout->true_view);
}
static inline Sketch sketch_edge(Sketch sketch)
{
    return sketch_in(sketch, sketch.layout->edge_view);
}
static inline const View *sketch_view(Sketch sketch)
{
    return layout_view(sketch.layout, sketch.view);
}
static inline Vec2 sketch_project(Sketch sketch, Vec3 point)
{
    return view_point(sketch_view(sketch), point);
}

/* The drawing, for items that are given on the paper. */
Drawing *sketch_paper(Sketch sketch);

/* Whether the point falls on or near the view's part of the paper. */
bool sketch_shows(Sketch sketch, Vec3 point);
/* Whether the view looks along `direction`. */
bool sketch_looks_along(Sketch sketch, Vec3 direction);

void sketch_line(Sketch sketch, Ink ink, Vec3 from, Vec3 to);
void sketch_arrow(Sketch sketch, Ink ink, Vec3 from, Vec3 to);
void sketch_polyline(Sketch sketch, Ink ink, const GArray *points);
/* As a circle, a straight line or an ellipse. */
void sketch_circle(Sketch sketch, Ink ink, const Circle *circle);
/* The part of a circle along which `points` (Vec3) run, as a true arc or line where it is one. */
void sketch_arc(Sketch sketch, Ink ink, const Circle *circle, const GArray *points);
void sketch_sphere(Sketch sketch, Ink ink, Ball sphere);
/* A plane that the view shows edge on, as a line right across it. `name` may be NULL. */
void sketch_plane_edge_on(Sketch sketch, Ink ink, Line plane, const char *name);
/* The small square between two unit directions. */
void sketch_right_angle(Sketch sketch, Owner owner, Vec3 corner, Vec3 first, Vec3 second);

/* Names are as symbol_markup() takes them, and get the view's primes. NULL gives no label. */
void sketch_point(Sketch sketch, Owner owner, MarkShape shape, Vec3 point, const char *name);
/* Names a line, beside whichever of `anchors` has most room. */
void sketch_name(Sketch sketch, Owner owner, const char *name, const Vec3 *anchors, guint count);
/* The same, anywhere along the part of a polyline that is in view. */
void sketch_name_along(Sketch sketch, Owner owner, const char *name, const GArray *polyline);
/* Such places on a polyline (Vec3). */
GArray *sketch_places_along(Sketch sketch, const GArray *polyline);
/* A name without primes, for a quantity such as “R_min”. */
void sketch_quantity(Sketch sketch, Owner owner, const char *name, const Vec3 *anchors,
                     guint count);

/* Ties the point's picture in this view to that in `other`. */
void sketch_projector(Sketch sketch, Owner owner, Vec3 point, int other);
