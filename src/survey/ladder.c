#include "survey/ladder.h"

#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "intersect/weld.h"

enum {
    MAX_RUNGS = 200000,
    MAX_POINTS = 64, /* on one rung */
};

/* Shares of the tolerance: rungs this near are joined if every point finds a partner, and these
 * in any case. */
static const double NEAR = 0.5;
static const double NEAREST = 1.0 / 256;

typedef struct {
    double at;
    GArray *points;
} Rung;

typedef struct {
    const Ladder *ladder;
    const SolveOptions *options;
    Welder welder;
    guint rungs;
} Climber;

void ladder_add_point(GArray *points, Vec3 point, double reach)
{
    for (guint i = 0; i < points->len; i++)
        if (vec3_distance(polyline_point(points, i), point) <= reach)
            return;
    g_array_append_val(points, point);
}

static GArray *cut_at(Climber *climber, double at)
{
    GArray *points = polyline_new();
    bool *is_incomplete = &climber->welder.graph->is_incomplete;
    *is_incomplete = *is_incomplete || ++climber->rungs > MAX_RUNGS ||
                     g_cancellable_is_cancelled(climber->options->cancellable) ||
                     !climber->ladder->cut(climber->ladder, at, points) || points->len > MAX_POINTS;
    return points;
}

static bool chord_fits(const Climber *climber, Vec3 from, Vec3 to)
{
    return objects_hold(climber->ladder->objects, vec3_lerp(from, to, 0.5),
                        climber->options->chord_tolerance);
}

static void add_chord(Climber *climber, Vec3 from, Vec3 to)
{
    const VertexId ends[] = {welder_vertex(&climber->welder, from, 0),
                             welder_vertex(&climber->welder, to, 0)};
    if (ends[0] != ends[1])
        graph_add_arc(climber->welder.graph, ends[0], ends[1], 0, false);
}

static guint nearest_in(const GArray *points, Vec3 point)
{
    guint nearest = 0;
    for (guint i = 1; i < points->len; i++)
        if (vec3_distance(polyline_point(points, i), point) <
            vec3_distance(polyline_point(points, nearest), point))
            nearest = i;
    return nearest;
}

/* If each point of the middle rung has its own partner on both others, nearly in line with it. */
static bool join_through(Climber *climber, const GArray *before, const GArray *middle,
                         const GArray *after)
{
    Vec3 ends[MAX_POINTS][2];
    if (before->len != middle->len || after->len != middle->len)
        return false;
    for (guint i = 0; i < middle->len; i++) {
        const Vec3 point = polyline_point(middle, i);
        for (int side = 0; side < 2; side++) {
            const GArray *rung = side == 0 ? before : after;
            ends[i][side] = polyline_point(rung, nearest_in(rung, point));
            if (nearest_in(middle, ends[i][side]) != i ||
                !chord_fits(climber, ends[i][side], point))
                return false;
        }
        if (vec3_distance_to_segment(point, ends[i][0], ends[i][1]) >
            2 * climber->options->chord_tolerance)
            return false;
    }
    for (guint i = 0; i < 2 * middle->len; i++)
        add_chord(climber, ends[i / 2][i % 2], polyline_point(middle, i / 2));
    return true;
}

/* Takes out the nearest two points whose chord fits, one from each rung. The rungs may be the same.
 */
static bool take_pair(const Climber *climber, GArray *first, GArray *second, GArray *chords)
{
    guint best[2] = {0, 0};
    double least = INFINITY;
    for (guint i = 0; i < first->len; i++) {
        for (guint k = 0; k < (first == second ? i : second->len); k++) {
            const Vec3 from = polyline_point(first, i), to = polyline_point(second, k);
            if (vec3_distance(from, to) < least && chord_fits(climber, from, to)) {
                least = vec3_distance(from, to);
                best[0] = i;
                best[1] = k;
            }
        }
    }
    for (int end = 0; end < 2 && isfinite(least); end++) {
        GArray *points = end == 0 ? first : second;
        g_array_append_val(chords, g_array_index(points, Vec3, best[end]));
        g_array_remove_index(points, best[end]);
    }
    return isfinite(least);
}

/* Where the curve turns back, two points of one rung are each other's partners. At a rim, one has
 * none. */
static bool join_near(Climber *climber, const GArray *before, const GArray *after, bool must)
{
    g_autoptr(GArray) first = g_array_append_vals(polyline_new(), before->data, before->len);
    g_autoptr(GArray) second = g_array_append_vals(polyline_new(), after->data, after->len);
    g_autoptr(GArray) chords = polyline_new();
    while (take_pair(climber, first, second, chords) || take_pair(climber, first, first, chords) ||
           take_pair(climber, second, second, chords))
        continue;
    if (first->len + second->len > 0 && !must)
        return false;
    for (guint i = 0; i < chords->len; i += 2)
        add_chord(climber, polyline_point(chords, i), polyline_point(chords, i + 1));
    return true;
}

static void climb_between(Climber *climber, Rung before, Rung after)
{
    const Ladder *ladder = climber->ladder;
    const double gap = (after.at - before.at) / interval_width(ladder->range) * ladder->length /
                       climber->options->chord_tolerance;
    if (climber->welder.graph->is_incomplete ||
        (gap < NEAR && join_near(climber, before.points, after.points, gap < NEAREST)))
        return;
    const double at = (before.at + after.at) / 2;
    g_autoptr(GArray) points = cut_at(climber, at);
    if (climber->welder.graph->is_incomplete ||
        join_through(climber, before.points, points, after.points))
        return;
    climb_between(climber, before, (Rung){at, points});
    climb_between(climber, (Rung){at, points}, after);
}

void ladder_climb(const Ladder *ladder, const SolveOptions *options, Graph *graph)
{
    Climber climber = {ladder, options,
                       welder_new(graph, fmin(TOLERANCE_WELD * ladder->length,
                                              NEAREST * options->chord_tolerance)),
                       0};
    Rung before = {ladder->range.lo, cut_at(&climber, ladder->range.lo)};
    for (int i = 1; i <= LADDER_RUNGS; i++) {
        const double at = interval_at(ladder->range, (double)i / LADDER_RUNGS);
        const Rung after = {at, cut_at(&climber, at)};
        climb_between(&climber, before, after);
        g_array_unref(before.points);
        before = after;
    }
    g_array_unref(before.points);
    welder_clear(&climber.welder);
}
