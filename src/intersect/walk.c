#include "intersect/walk.h"

#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "intersect/graph-edit.h"
#include "intersect/weld.h"

enum {
    MAX_STEPS = 1000000,
    SETTLINGS = 4,
    FEWEST_POINTS = 8,
};

/* A share of the size. */
static const double LONGEST_STEP = 0.05;
static const double GROWTH = 1.3;
/* How far one step may turn, in radians. */
static const double SHARPEST_TURN = 0.3;
/* A step ends four times as far from its tangent as its chord is from the curve. This much less is
 * allowed. */
static const double ASIDE = 2.8;

Walk walk_new(const Object *const objects[2], const SolveOptions *options)
{
    const Ball ball = objects_ball(objects);
    return (Walk){objects,
                  options,
                  2 * ball.radius,
                  tolerance_for(2 * ball.radius, vec3_length(ball.centre)),
                  polylines_new(),
                  polyline_new(),
                  0};
}

void walk_clear(Walk *walk)
{
    g_ptr_array_unref(walk->pieces);
    g_array_unref(walk->stops);
}

Vec3 walk_tangent(const Object *const objects[2], Vec3 point)
{
    return vec3_cross(object_foot(objects[0], point).normal, object_foot(objects[1], point).normal);
}

static bool settle_across(const Walk *walk, Vec3 direction, Vec3 *point)
{
    *point = settle_on_both(walk->objects, (Line){*point, direction}, *point, walk->exact);
    return objects_hold(walk->objects, *point, walk->exact);
}

bool walk_settle(const Walk *walk, Vec3 *point)
{
    for (int i = 0; i < SETTLINGS; i++) {
        const Vec3 before = *point;
        if (settle_across(walk, vec3_unit(walk_tangent(walk->objects, before)), point))
            return true;
        if (vec3_distance(before, *point) < walk->exact)
            break;
    }
    return false;
}

bool walk_has_passed(const Walk *walk, Vec3 point, double margin)
{
    for (guint i = 0; i < walk->pieces->len; i++)
        if (polyline_distance(g_ptr_array_index(walk->pieces, i), point) <= margin)
            return true;
    return false;
}

/* N₁ × N₂ reverses at a double point and on a neighbouring branch, so a step to either fails. */
static bool try_step(const Walk *walk, Line *here, double sense, double step)
{
    const Vec3 guess = line_at(*here, step);
    Line next = {.origin = guess};
    if (!settle_across(walk, here->direction, &next.origin))
        return false;
    const Vec3 tangent = walk_tangent(walk->objects, next.origin);
    if (vec3_length(tangent) < TOLERANCE_CROSSING)
        return false;
    next.direction = vec3_scale(vec3_unit(tangent), sense);
    const double turn = vec3_distance(here->direction, next.direction);
    if (turn > SHARPEST_TURN ||
        fmax(vec3_distance(guess, next.origin), turn * step / 2) >
            fmin(ASIDE * walk->options->chord_tolerance, SHARPEST_TURN * step / 2 + walk->exact))
        return false;
    *here = next;
    return true;
}

static const Vec3 *stop_ahead(const Walk *walk, Line here, double step)
{
    const Vec3 *nearest = NULL;
    for (guint i = 0; i < walk->stops->len; i++) {
        const Vec3 *stop = &g_array_index(walk->stops, Vec3, i);
        const double ahead = line_height(here, *stop);
        if (ahead > 0 && ahead <= step &&
            vec3_length(line_offset(here, *stop)) <=
                fmin((ASIDE + 1) * walk->options->chord_tolerance, SHARPEST_TURN * ahead)) {
            nearest = stop;
            step = ahead;
        }
    }
    return nearest;
}

/* The halving steps toward a rim leave a crowd of points before the last. */
static void thin_out_end(const Walk *walk, GArray *points)
{
    while (points->len > FEWEST_POINTS && vec3_distance(polyline_point(points, points->len - 1),
                                                        polyline_point(points, points->len - 2)) <
                                              walk->options->chord_tolerance / 2)
        g_array_remove_index(points, points->len - 2);
}

static bool is_exhausted(const Walk *walk)
{
    return walk->steps >= MAX_STEPS || g_cancellable_is_cancelled(walk->options->cancellable);
}

static void follow(Walk *walk, Vec3 start, double sense, GArray *points)
{
    Line here = {start, vec3_scale(vec3_unit(walk_tangent(walk->objects, start)), sense)};
    double step = sqrt(walk->options->chord_tolerance * LONGEST_STEP * walk->size);
    g_array_append_val(points, start);
    for (; step > walk->exact && !is_exhausted(walk); walk->steps++) {
        const Vec3 *stop = stop_ahead(walk, here, step);
        if (stop != NULL) {
            g_array_append_vals(points, stop, 1);
            return;
        }
        if (try_step(walk, &here, sense, step)) {
            g_array_append_val(points, here.origin);
            step = fmin(GROWTH * step, LONGEST_STEP * walk->size);
        } else {
            step /= 2;
        }
    }
    thin_out_end(walk, points);
}

bool walk_from(Walk *walk, Vec3 start)
{
    if (walk_has_passed(walk, start, 2 * walk->options->chord_tolerance) ||
        vec3_length(walk_tangent(walk->objects, start)) < TOLERANCE_CROSSING || is_exhausted(walk))
        return false;
    g_autoptr(GArray) piece = polyline_new();
    g_array_append_val(walk->stops, start);
    follow(walk, start, -1, piece);
    g_array_set_size(walk->stops, walk->stops->len - 1);
    polyline_reverse(piece);
    if (piece->len == 1 || vec3_distance(polyline_point(piece, 0), start) > 0) {
        follow(walk, start, 1, g_array_set_size(piece, piece->len - 1));
        if (piece->len < 2)
            return false;
        g_array_append_vals(
            walk->stops, (Vec3[]){polyline_point(piece, 0), polyline_point(piece, piece->len - 1)},
            2);
    }
    g_ptr_array_add(walk->pieces, g_steal_pointer(&piece));
    return true;
}

void walk_finish(const Walk *walk, double reach, Graph *graph)
{
    g_auto(Welder) welder = welder_new(graph, reach);
    for (guint i = 0; i < walk->stops->len; i++)
        welder_vertex(&welder, polyline_point(walk->stops, i), 0);
    const guint stops = graph->vertices->len;
    for (guint i = 0; i < walk->pieces->len; i++) {
        const GArray *piece = g_ptr_array_index(walk->pieces, i);
        const VertexId from = welder_vertex(&welder, polyline_point(piece, 0), 0);
        const VertexId to = welder_vertex(&welder, polyline_point(piece, piece->len - 1), 0);
        Vec3 *inner = graph_add_arc(graph, from, to, piece->len - 2, false);
        for (guint k = 1; k + 1 < piece->len; k++)
            inner[k - 1] = polyline_point(piece, k);
    }
    g_autofree guint *degrees = graph_count_degrees(graph);
    for (VertexId id = 0; id < stops; id++) {
        if (degrees[id] == 1)
            graph_vertex(graph, id)->kinds = SPECIAL_RIM;
        else if (degrees[id] == 2)
            graph_vertex(graph, id)->kinds = SPECIAL_EDGE;
    }
    graph->is_incomplete |= is_exhausted(walk);
}
