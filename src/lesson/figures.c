#include "lesson/figures.h"

#include "drawing/notation.h"
#include "projection/outline.h"
#include "projection/stand-in.h"
#include "projection/visibility.h"

/* An axis runs past its surface by this share of the objects' size. */
static const double OVERSHOOT = 0.03;

static Interval axis_heights(Sketch sketch, const Surface *surface)
{
    return interval_widen(surface->meridian->box.y, OVERSHOOT * sketch.layout->size);
}

void figure_axis(Sketch sketch, const Surface *surface)
{
    const Ink ink = {ROLE_CENTRE, OWNER_BACKGROUND};
    const Line axis = surface_axis(surface);
    const double overshoot = OVERSHOOT * sketch.layout->size;
    if (sketch_looks_along(sketch, axis.direction)) {
        g_auto(Extent) extent = extent_new();
        extent_add_surface(&extent, surface);
        const Line arms[] = {{axis.origin, sketch_view(sketch)->right},
                             {axis.origin, sketch_view(sketch)->up}};
        for (size_t i = 0; i < G_N_ELEMENTS(arms); i++) {
            const Interval reach =
                interval_widen(interval_include(extent_along(&extent, arms[i]), 0), overshoot);
            sketch_line(sketch, ink, line_at(arms[i], reach.lo), line_at(arms[i], reach.hi));
        }
        return;
    }
    const Interval heights = axis_heights(sketch, surface);
    sketch_line(sketch, ink, line_at(axis, heights.lo), line_at(axis, heights.hi));
}

void figure_axis_name(Sketch sketch, const Surface *surface, const char *name, Owner owner)
{
    const Interval heights = axis_heights(sketch, surface);
    const Vec3 ends[] = {line_at(surface_axis(surface), heights.hi),
                         line_at(surface_axis(surface), heights.lo)};
    sketch_quantity(sketch, owner, name, ends, G_N_ELEMENTS(ends));
}

static void draw_runs(Sketch sketch, const Scene *scene, const GArray *polyline, Ink seen,
                      Role hidden)
{
    g_autoptr(GArray) runs = visibility_runs(scene, sketch_view(sketch), polyline);
    for (guint i = 0; i < runs->len; i++) {
        const Run *run = &g_array_index(runs, Run, i);
        sketch_polyline(sketch, (Ink){run->is_hidden ? hidden : seen.role, seen.owner},
                        run->points);
    }
}

static void draw_stand_in(Sketch sketch, const Scene *scene, const Object *object, Owner owner)
{
    g_autoptr(GPtrArray) lines =
        stand_in_lines(scene, object, sketch_view(sketch), sketch.layout->chord_tolerance);
    for (guint i = 0; i < lines->len; i++) {
        if (object->kind == OBJECT_LINE)
            draw_runs(sketch, scene, g_ptr_array_index(lines, i), (Ink){ROLE_OUTLINE, owner},
                      ROLE_HIDDEN);
        else
            sketch_polyline(
                sketch,
                (Ink){object->kind == OBJECT_PLANE ? ROLE_CONSTRUCTION : ROLE_PROJECTOR, owner},
                g_ptr_array_index(lines, i));
    }
}

void figure_object(Sketch sketch, const Scene *scene, const Object *object, Owner owner)
{
    if (object->kind != OBJECT_SURFACE) {
        draw_stand_in(sketch, scene, object, owner);
        return;
    }
    g_autoptr(GArray) outlines =
        outlines_of(&object->surface, sketch_view(sketch), sketch.layout->chord_tolerance);
    for (guint i = 0; i < outlines->len; i++)
        draw_runs(sketch, scene, g_array_index(outlines, Outline, i).points,
                  (Ink){ROLE_OUTLINE, owner}, ROLE_HIDDEN);
}

void figure_parallels(Sketch sketch, const Surface *surface, Owner owner)
{
    g_autoptr(GArray) outlines =
        outlines_of(surface, sketch_view(sketch), sketch.layout->chord_tolerance);
    for (guint i = 0; i < outlines->len; i++)
        if (g_array_index(outlines, Outline, i).is_parallel)
            sketch_circle(sketch, (Ink){ROLE_OUTLINE, owner},
                          &g_array_index(outlines, Outline, i).parallel);
}

void figure_curve(Sketch sketch, const Scene *scene, const Intersection *intersection)
{
    for (guint i = 0; i < intersection->branches->len; i++)
        draw_runs(sketch, scene, intersection_branch(intersection, i)->points,
                  (Ink){ROLE_CURVE, OWNER_NONE}, ROLE_HIDDEN_CURVE);
    for (guint i = 0; i < intersection->isolated->len; i++)
        sketch_point(sketch, OWNER_NONE, MARK_POINT, g_array_index(intersection->isolated, Vec3, i),
                     NULL);
}

void figure_ground_line(Sketch sketch)
{
    const Vec2 *ends = sketch.layout->panels[sketch.view].ground;
    const Phrase name = sketch.view == VIEW_PLAN ? phrase_printf("x")
                                                 : phrase_printf("x%d", sketch.view - VIEW_PLAN);
    drawing_add_line(sketch_paper(sketch), (Ink){ROLE_GROUND, OWNER_BACKGROUND}, ends[0], ends[1]);
    drawing_add_label(sketch.drawing, OWNER_BACKGROUND, symbol_markup(name.text, "").text, &ends[1],
                      1);
}
