#include "drawing/sketch.h"

#include "geometry/tolerance.h"

#include "drawing/notation.h"
#include "geometry/polyline.h"

/* Shares of the objects' size. */
static const double NEAR_VIEW = 0.03;
static const double RIGHT_ANGLE_SIDE = 0.018;

enum {
    NAME_PLACES = 11
};

Drawing *sketch_paper(Sketch sketch)
{
    sketch.drawing->view = sketch.view;
    return sketch.drawing;
}

bool sketch_shows(Sketch sketch, Vec3 point)
{
    const double margin = NEAR_VIEW * sketch.layout->size * sketch_view(sketch)->scale;
    return box2_holds(box2_widen(sketch.layout->panels[sketch.view].box, margin),
                      sketch_project(sketch, point));
}

bool sketch_looks_along(Sketch sketch, Vec3 direction)
{
    return sketch_view(sketch)->eye == 0 &&
           vec3_length(vec3_cross(sketch_view(sketch)->toward, direction)) < TOLERANCE_VIEW;
}

static Vec2 *project_all(Sketch sketch, const Vec3 *points, guint count)
{
    Vec2 *projected = g_new(Vec2, count);
    for (guint i = 0; i < count; i++)
        projected[i] = sketch_project(sketch, points[i]);
    return projected;
}

static Vec2 within_room(Vec2 point, Vec2 neighbour, Interval room)
{
    const double height = interval_clamp(room, point.y);
    return height == point.y
               ? point
               : vec2_lerp(point, neighbour, (height - point.y) / (neighbour.y - point.y));
}

/* Draws the parts that lie in the view's room. */
static void add_path(Sketch sketch, Ink ink, const Vec3 *points, guint count)
{
    const Interval room = layout_room(sketch.layout, sketch.view);
    g_autofree Vec2 *path = project_all(sketch, points, count);
    guint inside = 0;
    while (inside < count && interval_holds(room, path[inside].y))
        inside++;
    if (inside == count && count > 1) {
        drawing_add_path(sketch_paper(sketch), ink, path, count);
        return;
    }
    g_autoptr(GArray) part = g_array_sized_new(FALSE, FALSE, sizeof(Vec2), count);
    for (guint i = 1; i < count; i++) {
        if (!interval_overlaps(room, interval_between(path[i - 1].y, path[i].y)))
            continue;
        const Vec2 ends[] = {within_room(path[i - 1], path[i], room),
                             within_room(path[i], path[i - 1], room)};
        g_array_append_vals(part, &ends[part->len > 0], part->len > 0 ? 1 : 2);
        if (i + 1 == count || !interval_holds(room, path[i].y)) {
            drawing_add_path(sketch_paper(sketch), ink, &g_array_index(part, Vec2, 0), part->len);
            g_array_set_size(part, 0);
        }
    }
}

void sketch_line(Sketch sketch, Ink ink, Vec3 from, Vec3 to)
{
    add_path(sketch, ink, (Vec3[]){from, to}, 2);
}

void sketch_arrow(Sketch sketch, Ink ink, Vec3 from, Vec3 to)
{
    drawing_add_arrow(sketch_paper(sketch), ink, sketch_project(sketch, from),
                      sketch_project(sketch, to));
}

void sketch_polyline(Sketch sketch, Ink ink, const GArray *points)
{
    add_path(sketch, ink, &g_array_index(points, Vec3, 0), points->len);
}

void sketch_sphere(Sketch sketch, Ink ink, Ball sphere)
{
    drawing_add_arc(sketch_paper(sketch), ink, sketch_project(sketch, sphere.centre),
                    sphere.radius * sketch_view(sketch)->scale, (Interval){0, 2 * G_PI});
}

static bool is_edge_on(Sketch sketch, const Circle *circle)
{
    return sketch_view(sketch)->eye == 0 &&
           fabs(vec3_dot(sketch_view(sketch)->toward, circle->normal)) < TOLERANCE_VIEW;
}

static bool is_true_circle(Sketch sketch, const Circle *circle)
{
    const Interval room = interval_widen(layout_room(sketch.layout, sketch.view),
                                         -circle->radius * sketch_view(sketch)->scale);
    return sketch_looks_along(sketch, circle->normal) &&
           interval_holds(room, sketch_project(sketch, circle->centre).y);
}

/* The angles on the paper through which the points run round the centre. */
static Interval angles_passed(Sketch sketch, Vec2 centre, const GArray *points)
{
    Vec2 spoke = vec2_sub(sketch_project(sketch, polyline_point(points, 0)), centre);
    const double start = atan2(spoke.y, spoke.x);
    double turn = 0;
    for (guint i = 1; i < points->len; i++) {
        const Vec2 next = vec2_sub(sketch_project(sketch, polyline_point(points, i)), centre);
        turn += atan2(vec2_cross(spoke, next), vec2_dot(spoke, next));
        spoke = next;
    }
    return fabs(turn) > 2 * G_PI - TOLERANCE_VIEW ? (Interval){0, 2 * G_PI}
                                                  : interval_between(start, start + turn);
}

void sketch_arc(Sketch sketch, Ink ink, const Circle *circle, const GArray *points)
{
    const Vec2 centre = sketch_project(sketch, circle->centre);
    if (is_true_circle(sketch, circle)) {
        drawing_add_arc(sketch_paper(sketch), ink, centre,
                        circle->radius * sketch_view(sketch)->scale,
                        angles_passed(sketch, centre, points));
    } else if (is_edge_on(sketch, circle)) {
        const Line across = {circle->centre,
                             vec3_cross(sketch_view(sketch)->toward, circle->normal)};
        Interval reach = INTERVAL_EMPTY;
        for (guint i = 0; i < points->len; i++)
            reach = interval_include(reach, line_height(across, polyline_point(points, i)));
        sketch_line(sketch, ink, line_at(across, reach.lo), line_at(across, reach.hi));
    } else {
        sketch_polyline(sketch, ink, points);
    }
}

void sketch_circle(Sketch sketch, Ink ink, const Circle *circle)
{
    const Vec3 toward = sketch_view(sketch)->toward;
    if (is_true_circle(sketch, circle)) {
        sketch_sphere(sketch, ink, (Ball){circle->centre, circle->radius});
    } else if (is_edge_on(sketch, circle)) {
        const Vec3 across = vec3_cross(toward, circle->normal);
        sketch_line(sketch, ink, vec3_step(circle->centre, across, -circle->radius),
                    vec3_step(circle->centre, across, circle->radius));
    } else {
        g_autoptr(GArray) ellipse =
            polyline_of_arc(circle, (Interval){0, 2 * G_PI}, sketch.layout->chord_tolerance);
        sketch_polyline(sketch, ink, ellipse);
    }
}

void sketch_plane_edge_on(Sketch sketch, Ink ink, Line plane, const char *name)
{
    const View *view = sketch_view(sketch);
    const Box2 box = box2_widen(sketch.layout->panels[sketch.view].box,
                                NEAR_VIEW * sketch.layout->size * view->scale);
    const Vec2 from = sketch_project(sketch, plane.origin);
    const Vec2 run = vec2_unit(view_vector(view, vec3_cross(plane.direction, view->toward)));
    const Interval shown = box2_shares_within(box, from, run);
    if (shown.lo >= shown.hi)
        return;
    const Vec2 ends[] = {vec2_step(from, run, shown.hi), vec2_step(from, run, shown.lo)};
    drawing_add_line(sketch_paper(sketch), ink, ends[0], ends[1]);
    if (name != NULL)
        drawing_add_label(sketch.drawing, ink.owner,
                          layout_name(sketch.layout, sketch.view, name).text, ends,
                          G_N_ELEMENTS(ends));
}

void sketch_right_angle(Sketch sketch, Owner owner, Vec3 corner, Vec3 first, Vec3 second)
{
    const double side = RIGHT_ANGLE_SIDE * sketch.layout->size;
    const Vec3 square[] = {vec3_step(corner, first, side),
                           vec3_step(corner, vec3_add(first, second), side),
                           vec3_step(corner, second, side)};
    add_path(sketch, (Ink){ROLE_DIMENSION, owner}, square, G_N_ELEMENTS(square));
}

static void add_label(Sketch sketch, Owner owner, const char *markup, const Vec3 *anchors,
                      guint count)
{
    g_autofree Vec2 *projected = project_all(sketch, anchors, count);
    drawing_add_label(sketch_paper(sketch), owner, markup, projected, count);
}

void sketch_name(Sketch sketch, Owner owner, const char *name, const Vec3 *anchors, guint count)
{
    add_label(sketch, owner, layout_name(sketch.layout, sketch.view, name).text, anchors, count);
}

GArray *sketch_places_along(Sketch sketch, const GArray *polyline)
{
    GArray *places = polyline_new();
    for (int i = 0; i < NAME_PLACES; i++) {
        const double place = (NAME_PLACES - i) * (polyline->len - 1) / (NAME_PLACES + 1.0);
        const Vec3 anchor =
            vec3_lerp(polyline_point(polyline, (guint)place),
                      polyline_point(polyline, (guint)place + 1), place - floor(place));
        if (sketch_shows(sketch, anchor))
            g_array_append_val(places, anchor);
    }
    return places;
}

void sketch_name_along(Sketch sketch, Owner owner, const char *name, const GArray *polyline)
{
    g_autoptr(GArray) places = sketch_places_along(sketch, polyline);
    if (places->len > 0)
        sketch_name(sketch, owner, name, &g_array_index(places, Vec3, 0), places->len);
}

void sketch_quantity(Sketch sketch, Owner owner, const char *name, const Vec3 *anchors, guint count)
{
    add_label(sketch, owner, symbol_markup(name, "").text, anchors, count);
}

void sketch_point(Sketch sketch, Owner owner, MarkShape shape, Vec3 point, const char *name)
{
    drawing_add_mark(sketch_paper(sketch), owner, shape, sketch_project(sketch, point));
    if (name != NULL)
        sketch_name(sketch, owner, name, &point, 1);
}

void sketch_projector(Sketch sketch, Owner owner, Vec3 point, int other)
{
    drawing_add_line(sketch_paper(sketch), (Ink){ROLE_PROJECTOR, owner},
                     sketch_project(sketch, point),
                     sketch_project(sketch_in(sketch, other), point));
}
