#include "intersect/graze.h"

#include "geometry/order.h"
#include "geometry/sampler.h"
#include "geometry/tolerance.h"

enum {
    /* The distance from the ring's centre is taken to turn at most once in each of this many parts
     * of one side of a thin conic. */
    SIDE_CELLS = 16,
};

/* A ruling all but lies in a plane if both its ends are within this share of the size of it. */
static const double GRAZING = 1e-6;

/* A cone or a cylinder, and a flat ring. The frame's z is the cone's axis and its x points to the
 * ruling. The ring's plane cuts a sliver off each parallel, whose depth is linear in the ruling's
 * parameter t. So the section is at x = r − depth and y = ±√(depth (2r − depth)). */
typedef struct {
    Frame3 frame;
    const Piece *ruling, *ring;
    int ruled;     /* which of the two surfaces has the ruling */
    Vec3 centre;   /* of the ring, in the frame */
    Jet depth;     /* at t = 0 */
    bool touching; /* the depth is taken to be zero */
    double tolerance;
    const Field *field;
    ArcCollector *collector;
} Graze;

/* One side of the conic. */
typedef struct {
    SampledCurve base;
    const Graze *graze;
    double sign; /* of y */
} GrazeSide;

/* How far a side is outside a circle about the ring's centre. */
typedef struct {
    ScalarFunction base;
    const GrazeSide *side;
    double radius;
} RimDistance;

/* Where a side is cut: on the ruling, and on the ring's piece if it is at a rim. */
typedef struct {
    double t;
    double on_ring; /* or NAN */
} GrazeCut;

static double depth_at(const Graze *graze, double t)
{
    return graze->depth.value + graze->depth.slope * t;
}

/* y², which is negative where the plane misses the parallel. */
static Jet half_width_squared(const Graze *graze, double t)
{
    const Jet depth = {depth_at(graze, t), graze->depth.slope, 0};
    const Jet rest = {2 * piece_at(graze->ruling, t).x - depth.value,
                      2 * graze->ruling->c[1].x - depth.slope, 0};
    return jet_mul(depth, rest);
}

/* In the graze's frame. */
static Vec3 side_point(const GrazeSide *side, double t)
{
    const Vec2 on_ruling = piece_at(side->graze->ruling, t);
    return (Vec3){on_ruling.x - depth_at(side->graze, t),
                  side->sign * sqrt(fmax(half_width_squared(side->graze, t).value, 0)),
                  on_ruling.y};
}

static Sample side_sample(const GrazeSide *side, double t)
{
    return (Sample){frame3_point(&side->graze->frame, side_point(side, t)), {t, 0}};
}

static bool side_between(const SampledCurve *self, const Sample *from, const Sample *to,
                         Sample *middle)
{
    const double t = (from->t[0] + to->t[0]) / 2;
    *middle = side_sample((const GrazeSide *)self, t);
    return t != from->t[0] && t != to->t[0];
}

static Jet rim_distance_at(const ScalarFunction *self, double t)
{
    const RimDistance *rim = (const RimDistance *)self;
    const Graze *graze = rim->side->graze;
    const Vec3 point = side_point(rim->side, t);
    const double width = 2 * fmax(fabs(point.y), TOLERANCE_NOISE * graze->tolerance);
    const Vec3 velocity = {graze->ruling->c[1].x - graze->depth.slope,
                           rim->side->sign * half_width_squared(graze, t).slope / width,
                           graze->ruling->c[1].y};
    const Vec3 spoke = vec3_sub(point, graze->centre);
    return (Jet){vec3_length(spoke) - rim->radius, vec3_dot(vec3_unit(spoke), velocity), 0};
}

/* Appends to `cuts` (GrazeCut) where the side meets the rim that the ring has at `on_ring`. */
static void cut_at_rim(const GrazeSide *side, Interval range, double on_ring, GArray *cuts)
{
    const RimDistance rim = {
        {rim_distance_at, NULL}, side, fabs(piece_at(side->graze->ring, on_ring).x)};
    if (rim.radius <= side->graze->tolerance)
        return;
    g_autoptr(GArray) turns = g_array_new(FALSE, FALSE, sizeof(double));
    g_autoptr(GArray) roots = g_array_new(FALSE, FALSE, sizeof(Root));
    for (int i = 0; i < SIDE_CELLS; i++) {
        const Interval cell = {interval_at(range, (double)i / SIDE_CELLS),
                               interval_at(range, (i + 1.0) / SIDE_CELLS)};
        const bool falls = rim_distance_at(&rim.base, cell.lo).slope < 0;
        if (falls != (rim_distance_at(&rim.base, cell.hi).slope < 0))
            g_array_append_vals(turns, (double[]){roots_refine_turn(&rim.base, cell, falls, NAN)},
                                1);
    }
    roots_between_turns(&rim.base, range, turns, side->graze->tolerance, roots);
    for (guint i = 0; i < roots->len; i++)
        g_array_append_vals(cuts, &(GrazeCut){g_array_index(roots, Root, i).t, on_ring}, 1);
}

static bool is_in_ring(const GrazeSide *side, double t)
{
    const Piece *ring = side->graze->ring;
    return interval_holds(interval_between(fabs(piece_start(ring).x), fabs(piece_end(ring).x)),
                          vec3_distance(side_point(side, t), side->graze->centre));
}

static VertexId vertex_at_cut(const GrazeSide *side, GrazeCut cut)
{
    const Graze *graze = side->graze;
    double t[2];
    t[graze->ruled] = cut.t;
    t[1 - graze->ruled] = isnan(cut.on_ring) ? interval_middle(graze->ring->range) : cut.on_ring;
    return arc_collector_vertex(graze->collector, graze->field, t, side_sample(side, cut.t).point,
                                false);
}

static void add_side_arc(const GrazeSide *side, GrazeCut from, GrazeCut to)
{
    ArcCollector *collector = side->graze->collector;
    const VertexId ends[] = {vertex_at_cut(side, from), vertex_at_cut(side, to)};
    if (ends[0] == ends[1])
        return;
    const Sample samples[] = {side_sample(side, from.t), side_sample(side, to.t)};
    sampler_run(&side->base, &samples[0], &samples[1], collector->chord_tolerance,
                g_array_set_size(collector->samples, 0));
    const guint count = collector->samples->len - 2;
    Vec3 *points =
        graph_add_arc(collector->welder.graph, ends[0], ends[1], count, side->graze->touching);
    for (guint i = 0; i < count; i++)
        points[i] = g_array_index(collector->samples, Sample, i + 1).point;
}

/* Adds as much of one side, over a range in which it is real, as the ring holds. */
static void add_side(const Graze *graze, Interval range, double sign)
{
    const GrazeSide side = {{side_between, NULL}, graze, sign};
    g_autoptr(GArray) cuts = g_array_new(FALSE, FALSE, sizeof(GrazeCut));
    cut_at_rim(&side, range, graze->ring->range.lo, cuts);
    cut_at_rim(&side, range, graze->ring->range.hi, cuts);
    for (guint i = 0; i < cuts->len; i++)
        vertex_at_cut(&side, g_array_index(cuts, GrazeCut, i));
    g_array_append_vals(cuts, (GrazeCut[]){{range.lo, NAN}, {range.hi, NAN}}, 2);
    g_array_sort(cuts, compare_doubles);
    for (guint i = 1; i < cuts->len; i++) {
        const GrazeCut from = g_array_index(cuts, GrazeCut, i - 1);
        const GrazeCut to = g_array_index(cuts, GrazeCut, i);
        if (is_in_ring(&side, (from.t + to.t) / 2))
            add_side_arc(&side, from, to);
    }
}

/* The conic turns back where the plane meets the ruling, and where it meets the opposite one. */
static void add_conic(const Graze *graze)
{
    const Piece *ruling = graze->ruling;
    const Jet depth = graze->depth;
    const double tips[] = {-depth.value / depth.slope,
                           (depth.value - 2 * ruling->c[0].x) / (2 * ruling->c[1].x - depth.slope)};
    g_autoptr(GArray) ends = g_array_new(FALSE, FALSE, sizeof(double));
    g_array_append_vals(ends, (double[]){ruling->range.lo, ruling->range.hi}, 2);
    for (size_t i = 0; i < G_N_ELEMENTS(tips); i++)
        if (tips[i] > ruling->range.lo && tips[i] < ruling->range.hi)
            g_array_append_val(ends, tips[i]);
    g_array_sort(ends, compare_doubles);
    for (guint i = 1; i < ends->len; i++) {
        const Interval range = {g_array_index(ends, double, i - 1), g_array_index(ends, double, i)};
        if (graze->touching) {
            add_side(graze, range, 0);
        } else if (half_width_squared(graze, interval_middle(range)).value > 0) {
            add_side(graze, range, 1);
            add_side(graze, range, -1);
        }
    }
}

/* The farthest that a part of the ruling is from the plane, whose normal is given in the frame. */
static double widest_gap(const Graze *graze, Vec3 normal, Interval range)
{
    return fabs(normal.x) * fmax(fabs(depth_at(graze, range.lo)), fabs(depth_at(graze, range.hi)));
}

/* The part of the ruling that is no farther along it from the ring's centre than the rim is. */
static Interval range_by_ring(const Graze *graze)
{
    const Piece *ruling = graze->ruling;
    const Vec2 centre = {graze->centre.x, graze->centre.z};
    const double length = vec2_length(ruling->c[1]);
    const double middle =
        vec2_dot(vec2_sub(centre, ruling->c[0]), ruling->c[1]) / (length * length);
    const double half =
        fmax(fabs(piece_start(graze->ring).x), fabs(piece_end(graze->ring).x)) / length;
    return (Interval){interval_clamp(ruling->range, middle - half),
                      interval_clamp(ruling->range, middle + half)};
}

/* Completes the graze for the ruling that lies toward `outward`, if that is all but in the plane.
 */
static bool try_ruling(Graze *graze, const AxisPair *axes, Vec3 outward)
{
    const Surface *flat = &axes->surface[1 - graze->ruled];
    const Piece *ruling = graze->ruling;
    graze->frame = frame3_toward(surface_axis(&axes->surface[graze->ruled]), outward);
    graze->centre =
        frame3_local(&graze->frame, line_at(surface_axis(flat), piece_start(graze->ring).y));
    const Vec3 normal = frame3_local_vector(&graze->frame, flat->frame.z);
    const Vec3 start = {ruling->c[0].x, 0, ruling->c[0].y};
    const Vec3 along = {ruling->c[1].x, 0, ruling->c[1].y};
    graze->depth = (Jet){vec3_dot(vec3_sub(start, graze->centre), normal) / normal.x,
                         vec3_dot(along, normal) / normal.x, 0};
    if (widest_gap(graze, normal, ruling->range) > GRAZING * axes->size)
        return false;
    graze->touching = widest_gap(graze, normal, range_by_ring(graze)) <= axes->tolerance;
    if (graze->touching)
        graze->depth = (Jet){0, 0, 0};
    return true;
}

/* Whether a segment is level and keeps to one side of the axis. */
static bool sweeps_ring(const Piece *segment, double tolerance)
{
    return fabs(piece_end(segment).y - piece_start(segment).y) <= TOLERANCE_NOISE * tolerance &&
           piece_start(segment).x * piece_end(segment).x >= 0;
}

bool graze_intersect(const AxisPair *axes, const Piece pieces[2], const Field *field,
                     ArcCollector *collector)
{
    if (pieces[0].kind != PIECE_SEGMENT || pieces[1].kind != PIECE_SEGMENT ||
        axes->angle < WELL_CONDITIONED)
        return false;
    const int ruled = sweeps_ring(&pieces[0], axes->tolerance);
    if (!sweeps_ring(&pieces[1 - ruled], axes->tolerance))
        return false;
    Graze graze = {.ruling = &pieces[ruled],
                   .ring = &pieces[1 - ruled],
                   .ruled = ruled,
                   .tolerance = axes->tolerance,
                   .field = field,
                   .collector = collector};
    const Vec3 outward =
        vec3_reject(axes->surface[1 - ruled].frame.z, axes->surface[ruled].frame.z);
    if (!try_ruling(&graze, axes, outward) && !try_ruling(&graze, axes, vec3_scale(outward, -1)))
        return false;
    add_conic(&graze);
    return true;
}
