#include "intersect/self-crossings.h"

#include "geometry/crossing.h"
#include "geometry/foot.h"
#include "geometry/level.h"
#include "geometry/piece-tree.h"
#include "geometry/tolerance.h"
#include "intersect/graph-edit.h"

typedef struct {
    PairSearch base;
    const Meridian *meridian;
    double size, tolerance;
    GArray *found; /* Vec2: a radius, never negative, and a height */
} SelfSearch;

static const Frame2 MIRROR = {{0, 0}, {-1, 0}, {0, 1}};

/* Where a piece stops rising or falling, with both its ends. Between two it cannot cross itself. */
static GArray *list_turns(const Piece *piece, double tolerance)
{
    const LevelField height = level_field_along((Vec2){0, 1});
    GArray *turns = g_array_new(FALSE, FALSE, sizeof(double));
    g_array_append_val(turns, piece->range.lo);
    level_turns(&height, piece, tolerance, turns);
    return g_array_append_val(turns, piece->range.hi);
}

static Piece part_between(const Piece *piece, const GArray *turns, guint index)
{
    const double *t = &g_array_index(turns, double, index);
    return piece_part(piece, (Interval){t[0], t[1]});
}

static bool is_end(const SelfSearch *search, const Piece *piece, Vec2 point)
{
    return fmin(vec2_distance(point, piece_start(piece)), vec2_distance(point, piece_end(piece))) <=
           TOLERANCE_CONTACT * search->size;
}

/* `are_joined` says that one part may continue the other, so that a common end is no crossing. */
static void cross_parts(const SelfSearch *search, const Piece *a, const Piece *b, bool are_joined)
{
    g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(Crossing));
    if (crossings_find(a, b, search->tolerance, crossings))
        return;
    for (guint i = 0; i < crossings->len; i++) {
        const Vec2 point = g_array_index(crossings, Crossing, i).point;
        if (fabs(point.x) > TOLERANCE_CONTACT * search->size &&
            !(are_joined && is_end(search, a, point) && is_end(search, b, point)))
            g_array_append_vals(search->found, &(Vec2){fabs(point.x), point.y}, 1);
    }
}

static bool may_meet(const PairSearch *self, Box2 first, Box2 second)
{
    return box2_overlaps((Box2){interval_abs(first.x), first.y},
                         (Box2){interval_abs(second.x), second.y});
}

static void visit(PairSearch *self, guint first, guint second)
{
    if (second < first)
        return;
    const SelfSearch *search = (const SelfSearch *)self;
    const Piece *pieces[] = {meridian_piece(search->meridian, first),
                             meridian_piece(search->meridian, second)};
    const bool are_joined =
        second - first <= 1 || second - first + 1 == meridian_length(search->meridian);
    const bool may_cross = first != second || !piece_is_elementary(pieces[0]);
    const Interval radii = search->meridian->box.x;
    const bool may_cross_reflection = radii.lo < -search->tolerance && radii.hi > search->tolerance;
    if (!may_cross && !may_cross_reflection)
        return;
    g_autoptr(GArray) first_turns = list_turns(pieces[0], search->tolerance);
    g_autoptr(GArray) second_turns = list_turns(pieces[1], search->tolerance);
    for (guint i = 0; i + 1 < first_turns->len; i++) {
        const Piece a = part_between(pieces[0], first_turns, i);
        for (guint k = first == second ? i + 1 : 0; k + 1 < second_turns->len; k++) {
            const Piece b = part_between(pieces[1], second_turns, k);
            const Piece reflected = piece_placed(&b, &MIRROR);
            if (may_cross)
                cross_parts(search, &a, &b, are_joined);
            if (may_cross_reflection)
                cross_parts(search, &a, &reflected, false);
        }
    }
}

/* Most meridians show at a glance that they cannot cross: they never turn back in height. */
static bool is_monotone(const Meridian *meridian, double tolerance)
{
    Interval climbs = interval_point(0);
    for (guint i = 0; i < meridian_length(meridian); i++) {
        const Piece *piece = meridian_piece(meridian, i);
        const Interval slope = piece_bounds(piece, piece->range).velocity.y;
        climbs = interval_hull(climbs, interval_scale(slope, interval_width(piece->range)));
    }
    return climbs.lo >= -tolerance || climbs.hi <= tolerance;
}

/* Appends to `points` (Vec3) where the arc passes through the circle. */
static void find_passages(const Graph *graph, const Arc *arc, const Object *const objects[2],
                          Circle circle, double tolerance, GArray *points)
{
    const Line plane = {circle.centre, circle.normal};
    for (guint k = 0; k <= arc->count; k++) {
        const Vec3 ends[] = {graph_arc_point(graph, arc, k), graph_arc_point(graph, arc, k + 1)};
        const double heights[] = {line_height(plane, ends[0]), line_height(plane, ends[1])};
        if (interval_avoids_zero(interval_between(heights[0], heights[1]), tolerance) ||
            fabs(heights[0] - heights[1]) <= tolerance)
            continue;
        const Vec3 guess = vec3_lerp(ends[0], ends[1], heights[0] / (heights[0] - heights[1]));
        const Vec3 point = settle_on_both(objects, plane, guess, tolerance);
        if (fabs(vec3_distance(point, circle.centre) - circle.radius) <=
                tolerance * (TOLERANCE_WELD / TOLERANCE_COMPUTED) &&
            objects_hold(objects, point, tolerance))
            g_array_append_val(points, point);
    }
}

void self_crossings_join(Graph *graph, const Object *const objects[2], int side,
                         double chord_tolerance)
{
    const Surface *surface = &objects[side]->surface;
    const Ball ball = surface_ball(surface);
    const double size = 2 * ball.radius;
    const double tolerance = tolerance_for(size, vec3_length(ball.centre));
    if (graph->arcs->len == 0 || is_monotone(surface->meridian, tolerance))
        return;
    g_autoptr(GArray) parallels = g_array_new(FALSE, FALSE, sizeof(Vec2));
    SelfSearch search = {{may_meet, visit}, surface->meridian, size, tolerance, parallels};
    piece_pairs_visit(surface->meridian, surface->meridian, &search.base);

    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec3));
    for (guint i = 0; i < parallels->len; i++)
        for (guint k = 0; k < graph->arcs->len; k++)
            find_passages(graph, graph_arc(graph, k), objects,
                          surface_parallel(surface, g_array_index(parallels, Vec2, i)), tolerance,
                          points);
    for (guint i = 0; i < points->len; i++)
        graph_join_at(graph, (Ball){g_array_index(points, Vec3, i), TOLERANCE_WELD * size},
                      chord_tolerance);
}
