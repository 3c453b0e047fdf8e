#include "drawing/figures.h"

#include "drawing/notation.h"
#include "geometry/outline.h"
#include "geometry/polyline.h"

/* An axis runs past its surface by this share of the objects' size. */
static const double OVERSHOOT = 0.03;

static Interval axis_heights(Sketch sketch, const Surface *surface)
{
    return interval_widen(surface->meridian->box.y, OVERSHOOT * sketch.layout->size);
}

static void draw_centre_line(Sketch sketch, Line line, Interval reach)
{
    reach = interval_widen(reach, OVERSHOOT * sketch.layout->size);
    sketch_line(sketch, (Ink){ROLE_CENTRE, OWNER_BACKGROUND}, line_at(line, reach.lo),
                line_at(line, reach.hi));
}

static void draw_cross(Sketch sketch, Vec3 centre, const Extent *extent)
{
    const Line arms[] = {{centre, sketch_view(sketch)->right}, {centre, sketch_view(sketch)->up}};
    for (size_t i = 0; i < G_N_ELEMENTS(arms); i++)
        draw_centre_line(sketch, arms[i], interval_include(extent_along(extent, arms[i]), 0));
}

void figure_axis(Sketch sketch, const Surface *surface)
{
    const Object object = object_of_surface(surface);
    figure_object_axis(sketch, &object, NULL);
}

/* Whether the view shows a side edge of a polyhedron on this line. */
static bool has_edge_on(Sketch sketch, const Polyhedron *polyhedron, Line axis)
{
    const Line across = {axis.origin,
                         vec3_unit(vec3_cross(axis.direction, sketch_view(sketch)->toward))};
    for (guint i = 0; polyhedron != NULL && i < polyhedron->base->len; i++)
        if (fabs(line_height(across, polyhedron_corner(polyhedron, i, 0))) +
                fabs(line_height(across, polyhedron_corner(polyhedron, i, 1))) <=
            sketch.layout->chord_tolerance)
            return true;
    return false;
}

/* It gives way to an edge, whose dashes it would fill in. */
static void draw_axis(Sketch sketch, const Object *object, Line axis, Interval heights)
{
    if (!has_edge_on(sketch, object->polyhedron, axis)) {
        draw_centre_line(sketch, axis, heights);
        return;
    }
    const Interval reach = interval_widen(heights, OVERSHOOT * sketch.layout->size);
    for (int end = 0; end < 2; end++)
        sketch_line(sketch, (Ink){ROLE_CENTRE, OWNER_BACKGROUND},
                    line_at(axis, interval_at(heights, end)),
                    line_at(axis, interval_at(reach, end)));
}

void figure_object_axis(Sketch sketch, const Object *object, const Extent *remains)
{
    if (!object_is_body(object) || object->shape == SHAPE_PRISM || object->shape == SHAPE_PYRAMID)
        return;
    Interval heights;
    const Line axis = object_axis(object, &heights);
    if (remains != NULL) {
        const Interval left = extent_along(remains, axis);
        heights = (Interval){interval_clamp(heights, left.lo), interval_clamp(heights, left.hi)};
    }
    if (!sketch_looks_along(sketch, axis.direction)) {
        draw_axis(sketch, object, axis, heights);
    } else if (remains != NULL) {
        draw_cross(sketch, axis.origin, remains);
    } else {
        g_autoptr(Shell) shell = shell_new(object, NULL);
        g_auto(Extent) whole = extent_new();
        shell_add_to_extent(shell, &whole);
        draw_cross(sketch, axis.origin, &whole);
    }
}

void figure_axis_name(Sketch sketch, const Surface *surface, const char *name, Owner owner)
{
    const Interval heights = axis_heights(sketch, surface);
    const Vec3 ends[] = {line_at(surface_axis(surface), heights.hi),
                         line_at(surface_axis(surface), heights.lo)};
    sketch_quantity(sketch, owner, name, ends, G_N_ELEMENTS(ends));
}

Owner foreground_owner_of(Foreground foreground, guint object)
{
    if (!foreground.has_pair || foreground.objects[0] == object)
        return OWNER_FIRST;
    return foreground.objects[1] == object ? OWNER_SECOND : OWNER_BACKGROUND;
}

static FigureParts part_of(Foreground foreground, const ViewLine *line)
{
    const bool is_of_pair =
        foreground_owner_of(foreground, view_line_object(line, 0)) != OWNER_BACKGROUND &&
        foreground_owner_of(foreground, view_line_object(line, 1)) != OWNER_BACKGROUND;
    if (line->kind == LINE_CURVE)
        return is_of_pair ? FIGURE_CURVE : FIGURE_OTHER_CURVES;
    return is_of_pair ? FIGURE_PAIR : FIGURE_BACKGROUND;
}

static Ink ink_of(Foreground foreground, const ViewLine *line)
{
    const Owner owner =
        foreground_owner_of(foreground, view_line_object(line, !line->faces[0]->is_real));
    if (line->kind == LINE_CURVE)
        return (Ink){line->is_hidden ? ROLE_HIDDEN_CURVE : ROLE_CURVE, OWNER_NONE};
    if (line->kind == LINE_SHADE)
        return (Ink){line->is_hidden ? ROLE_FOLDED : ROLE_AUXILIARY, OWNER_AUXILIARY};
    if (line->kind == LINE_NET)
        return (Ink){ROLE_PROJECTOR, owner};
    if (line->is_hidden)
        return (Ink){ROLE_HIDDEN, owner};
    return (Ink){!line->faces[0]->is_opaque && object_is_plane(line->faces[0]->shell->shell->object)
                     ? ROLE_CONSTRUCTION
                     : ROLE_OUTLINE,
                 owner};
}

void figure_lines(Sketch sketch, Foreground foreground, const GArray *lines, FigureParts parts)
{
    for (guint i = 0; i < lines->len; i++) {
        const ViewLine *line = view_line(lines, i);
        const bool is_frame = line->kind != LINE_CURVE &&
                              object_is_plane(line->faces[0]->shell->shell->object) &&
                              line->faces[1] == NULL;
        if (is_frame && (parts & FIGURE_WITHOUT_FRAME) && part_of(foreground, line) == FIGURE_PAIR)
            continue;
        if (!(parts & part_of(foreground, line)) || (line->is_hidden && !(parts & FIGURE_HIDDEN)))
            continue;
        if (line->curve.is_arc)
            sketch_arc(sketch, ink_of(foreground, line), &line->curve.circle, line->curve.points);
        else
            sketch_polyline(sketch, ink_of(foreground, line), line->curve.points);
    }
}

/* A side view stands on the first ground line too. */
static Vec2 far_end_of_ground(Sketch sketch)
{
    const Layout *layout = sketch.layout;
    Vec2 end = layout->panels[sketch.view].ground[1];
    for (int view = VIEW_PLAN + 1; view < layout->count; view++)
        if (layout->is_on_ground && sketch.view == VIEW_PLAN &&
            view_is_from_side(layout_view(layout, view)))
            end.x = fmax(end.x, layout->panels[view].box.x.hi);
    return end;
}

void figure_ground_line(Sketch sketch)
{
    const Vec2 ends[] = {sketch.layout->panels[sketch.view].ground[0], far_end_of_ground(sketch)};
    const Phrase name = sketch.view == VIEW_PLAN ? phrase_printf("x")
                                                 : phrase_printf("x%d", sketch.view - VIEW_PLAN);
    drawing_add_line(sketch_paper(sketch), (Ink){ROLE_GROUND, OWNER_BACKGROUND}, ends[0], ends[1]);
    Phrase label = symbol_markup(name.text, "");
    if (sketch.layout->is_on_ground && sketch.view == VIEW_PLAN) {
        const int decimals = decimals_for(sketch.layout->size);
        label = phrase_printf("%s (<i>y</i> = %s, <i>z</i> = %s)", label.text,
                              number_phrase(sketch.layout->datum.y, decimals).text,
                              number_phrase(sketch.layout->datum.z, decimals).text);
    }
    const Vec2 places[] = {ends[1],
                           vec2_lerp(sketch.layout->panels[sketch.view].ground[1], ends[1], 0.5)};
    drawing_add_label(sketch.drawing, OWNER_BACKGROUND, label.text, places, G_N_ELEMENTS(places));
}

void figure_centre_circle(Sketch sketch, const Object *torus)
{
    if (torus->shape != SHAPE_TORUS || !sketch_looks_along(sketch, torus->surface.frame.z))
        return;
    const Circle ring = surface_parallel(&torus->surface, meridian_piece(torus->meridian, 0)->c[0]);
    g_autoptr(GArray) points =
        polyline_of_arc(&ring, torus->surface.sweep, sketch.layout->chord_tolerance);
    sketch_arc(sketch, (Ink){ROLE_CENTRE, OWNER_BACKGROUND}, &ring, points);
}
