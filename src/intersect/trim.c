#include "intersect/trim.h"

#include "geometry/foot.h"
#include "geometry/roots.h"
#include "geometry/tolerance.h"
#include "intersect/graph-edit.h"

enum {
    SWEEP_PROBES = 360,
    DIP_PROBES = 10, /* each half as far from the end of a chord */
};

/* No arc strays from one of its chords by more than this share of the chord's length. */
static const double DEEPEST_BULGE = 0.25;

typedef struct {
    Graph *graph;
    const Object *const *objects;
    const Surface *surface;
    double tolerance;
    Line plane; /* the end of the sweep that is being cut */
} Trimmer;

/* The height of the true curve above the plane, from one end of a chord (0) to the other (1). */
typedef struct {
    ScalarFunction base;
    const Trimmer *trimmer;
    Vec3 from, to;
} ChordHeight;

static const Interval WHOLE_CHORD = {0, 1};

static Vec3 point_over(const ChordHeight *chord, double share)
{
    const Line across = {vec3_lerp(chord->from, chord->to, share),
                         vec3_unit(vec3_sub(chord->to, chord->from))};
    return settle_closely(chord->trimmer->objects, across, across.origin,
                          chord->trimmer->tolerance);
}

static Jet height_at(const ScalarFunction *self, double share)
{
    const ChordHeight *chord = (const ChordHeight *)self;
    const Trimmer *trimmer = chord->trimmer;
    const Vec3 point = point_over(chord, share);
    const Vec3 along = vec3_sub(chord->to, chord->from);
    const Vec3 tangent = vec3_cross(object_foot(trimmer->objects[0], point).normal,
                                    object_foot(trimmer->objects[1], point).normal);
    const double pace = vec3_dot(along, along) / vec3_dot(tangent, along);
    return (Jet){line_height(trimmer->plane, point),
                 pace * vec3_dot(tangent, trimmer->plane.direction), 0};
}

/* Just inside an end of the chord, since that may be an apex, where the curve has no tangent. */
static double slope_by_end(const ChordHeight *chord, int end)
{
    return height_at(&chord->base, fabs(end - DIFFERENCE_STEP)).slope;
}

static ChordHeight chord_of(const Trimmer *trimmer, const Arc *arc, guint index)
{
    return (ChordHeight){{height_at, NULL},
                         trimmer,
                         graph_arc_point(trimmer->graph, arc, index),
                         graph_arc_point(trimmer->graph, arc, index + 1)};
}

static int side_of(const Trimmer *trimmer, Vec3 point)
{
    const double height = line_height(trimmer->plane, point);
    return (height > trimmer->tolerance) - (height < -trimmer->tolerance);
}

static bool is_on_both(const Trimmer *trimmer, Vec3 point)
{
    return object_foot(trimmer->objects[0], point).distance <= trimmer->tolerance &&
           object_foot(trimmer->objects[1], point).distance <= trimmer->tolerance;
}

/* A curve that is tangent to the plane at one end of a chord may be beyond it close by, although
 * no slope shows that. */
static bool find_dip_by_end(const ChordHeight *chord, int side, Vec3 *dip)
{
    const Trimmer *trimmer = chord->trimmer;
    const int end = side_of(trimmer, chord->to) == 0;
    if (fabs(slope_by_end(chord, end)) > WELL_CONDITIONED * vec3_distance(chord->from, chord->to))
        return false;
    for (int i = 1; i <= DIP_PROBES; i++) {
        *dip = point_over(chord, fabs(end - ldexp(1, -i)));
        if (side_of(trimmer, *dip) == -side && is_on_both(trimmer, *dip))
            return true;
    }
    return false;
}

/* Where the curve turns back, if it reaches the plane although its chord stays on one side. */
static bool find_graze(const ChordHeight *chord, Vec3 *turn)
{
    const Trimmer *trimmer = chord->trimmer;
    const int side = side_of(trimmer, vec3_lerp(chord->from, chord->to, 0.5));
    const double clearance = fmin(side * line_height(trimmer->plane, chord->from),
                                  side * line_height(trimmer->plane, chord->to));
    if (side != 0 && clearance <= trimmer->tolerance && find_dip_by_end(chord, side, turn))
        return true;
    if (side == 0 || clearance > DEEPEST_BULGE * vec3_distance(chord->from, chord->to) ||
        !(side * slope_by_end(chord, 0) < 0 && side * slope_by_end(chord, 1) > 0))
        return false;
    *turn = point_over(chord, roots_refine_turn(&chord->base, WHOLE_CHORD, side > 0, NAN));
    if (clearance <= trimmer->tolerance)
        return side_of(trimmer, *turn) == -side && is_on_both(trimmer, *turn);
    return side_of(trimmer, *turn) != side && is_on_both(trimmer, *turn);
}

/* Where the curve passes through the plane, when the ends of its chord are on either side. */
static Vec3 find_passage(const ChordHeight *chord, bool touching)
{
    const Trimmer *trimmer = chord->trimmer;
    const double before = line_height(trimmer->plane, chord->from);
    const double share = before / (before - line_height(trimmer->plane, chord->to));
    const Vec3 guess =
        touching ? vec3_lerp(chord->from, chord->to, share)
                 : point_over(chord, roots_refine(&chord->base, WHOLE_CHORD, before < 0, share));
    return settle_on_both(trimmer->objects, trimmer->plane, guess, trimmer->tolerance);
}

/* Cuts the arc in chord `k`, or at that chord's end, if the curve meets the plane there. */
static bool cut_chord(const Trimmer *trimmer, guint index, guint k)
{
    Graph *graph = trimmer->graph;
    const Arc *arc = graph_arc(graph, index);
    const ChordHeight chord = chord_of(trimmer, arc, k);
    const int sides[] = {side_of(trimmer, chord.from), side_of(trimmer, chord.to)};
    Vertex cut = {0};
    if (sides[0] * sides[1] < 0) {
        cut.point = find_passage(&chord, arc->touching);
    } else if (arc->touching || !find_graze(&chord, &cut.point)) {
        if (sides[0] == 0 || sides[1] != 0 || k == arc->count)
            return false;
        graph_split_arc(graph, index, k + 1, graph_add_vertex(graph, &(Vertex){.point = chord.to}));
        g_array_index(graph->arcs, Arc, index).count--;
        return true;
    }
    graph_split_arc(graph, index, k, graph_add_vertex(graph, &cut));
    /* A turn beyond the plane leaves a passage in the shortened chord. */
    if (sides[0] * side_of(trimmer, cut.point) < 0 && sides[0] * sides[1] >= 0)
        cut_chord(trimmer, index, k);
    return true;
}

/* Each arc is cut where it first meets the plane. The rest goes to the end of the list, and so
 * gets its turn. */
static void cut_arcs(const Trimmer *trimmer)
{
    for (guint i = 0; i < trimmer->graph->arcs->len; i++)
        for (guint k = 0; k <= graph_arc(trimmer->graph, i)->count; k++)
            if (cut_chord(trimmer, i, k))
                break;
}

/* Whether the middle of the arc is within `margin` of the swept part. */
static bool sweeps_arc(const Trimmer *trimmer, const Arc *arc, double margin)
{
    const ChordHeight middle = chord_of(trimmer, arc, arc->count / 2);
    return surface_sweeps(trimmer->surface, vec3_lerp(middle.from, middle.to, 0.5), margin);
}

/* A point is special where the curve ends on the rim, touches it or leaves it, but not where the
 * curve merely goes on along it. */
static void mark_vertices(const Trimmer *trimmer)
{
    const Graph *graph = trimmer->graph;
    g_autofree guint *along_rim = g_new0(guint, graph->vertices->len + 1);
    for (guint i = 0; i < graph->arcs->len; i++) {
        const Arc *arc = graph_arc(graph, i);
        if (!sweeps_arc(trimmer, arc, -trimmer->tolerance)) {
            along_rim[arc->end[0]]++;
            along_rim[arc->end[1]]++;
        }
    }
    for (VertexId id = 0; id < graph->vertices->len; id++) {
        Vertex *vertex = graph_vertex(graph, id);
        vertex->is_dropped |= !surface_sweeps(trimmer->surface, vertex->point, trimmer->tolerance);
        if (along_rim[id] != 2 &&
            !surface_sweeps(trimmer->surface, vertex->point, -trimmer->tolerance))
            vertex->kinds |= SPECIAL_RIM;
    }
}

/* Solved whole, two coaxial surfaces overlap even if their sweeps do not. */
static bool sweeps_overlap(const Surface *surface, const Object *other)
{
    if (other->kind != OBJECT_SURFACE)
        return true;
    const Box2 box = surface->meridian->box;
    const Vec2 widest = {box.x.hi > -box.x.lo ? box.x.hi : box.x.lo, interval_middle(box.y)};
    for (int i = 0; i < SWEEP_PROBES; i++) {
        const double angle = interval_at(surface->sweep, (i + 0.5) / SWEEP_PROBES);
        if (surface_sweeps(&other->surface, surface_point(surface, widest, angle), 0))
            return true;
    }
    return false;
}

void trim_to_sweep(Graph *graph, const Object *const objects[2], int side)
{
    const Surface *surface = &objects[side]->surface;
    const Ball ball = surface_ball(surface);
    Trimmer trimmer = {.graph = graph,
                       .objects = objects,
                       .surface = surface,
                       .tolerance = tolerance_for(2 * ball.radius, vec3_length(ball.centre))};
    for (int end = 0; end < 2; end++) {
        trimmer.plane = surface_end_plane(surface, end);
        cut_arcs(&trimmer);
    }
    for (guint i = graph->arcs->len; i > 0; i--)
        if (!sweeps_arc(&trimmer, graph_arc(graph, i - 1), trimmer.tolerance))
            g_array_remove_index_fast(graph->arcs, i - 1);
    mark_vertices(&trimmer);
    graph->overlap = graph->overlap && sweeps_overlap(surface, objects[1 - side]);
}
