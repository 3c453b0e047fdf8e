/* In a frame whose z is the first axis and whose y is the common perpendicular, the second axis
 * passes `anchor` along (sine, 0, cosine). A point (w, y, h₁) in the plane of a parallel (r₁, h₁)
 * lies on a parallel (r₂, h₂) of the second surface if it is in that parallel's plane, which fixes
 * w, and at the right distance from the anchor, which then fixes y. Both are a term in the first
 * meridian's point plus a term in the second's. The parallels meet where w² + y² − r₁² = 0. */
#include "intersect/skew.h"

#include "geometry/level.h"
#include "geometry/piece-tree.h"
#include "geometry/tolerance.h"
#include "intersect/graze.h"
#include "intersect/poles.h"
#include "intersect/tracer.h"

#include <float.h>

enum {
    FINE_ELEMENTARY = 4,
    FINE_FREE = 6,
};

/* A hair from a special position, the tolerance alone would let points slide far along the curve.
 */
static const double MOST_SLACK = 8;
/* The part of a segment that is searched exceeds what can meet by this share, of it and of the
 * whole, so that no feature lies on its border. */
static const double SPARE = 0.02;
/* A formula that keeps within this share of the tolerance of a sphere is traced as one. */
static const double ARC_MARGIN = 1e-2;

typedef struct {
    Frame3 frame;
    Vec3 anchor;
    double sine, cosine;
    double middle[2]; /* the heights from which each surface is measured */
    LevelField w[2], y[2];
    LevelField y_at_no_w[2]; /* y is their sum, less `lean` times w */
    double lean;
    double tolerance, size;
} SkewAxes;

typedef struct {
    Field base;
    const SkewAxes *axes; /* two: with the surfaces in their order, and exchanged */
    const Piece *piece[2];
} SkewField;

typedef struct {
    PairSearch base;
    const AxisPair *pair;
    SkewAxes axes[2];
    Tracer *tracer;
} Skew;

static SkewAxes skew_axes_of(const AxisPair *pair, int first)
{
    const Surface surface[] = {pair->surface[first], pair->surface[1 - first]};
    SkewAxes axes = {.frame = frame3_toward(surface_axis(&surface[0]),
                                            vec3_reject(surface[1].frame.z, surface[0].frame.z)),
                     .middle = {interval_middle(surface[0].meridian->box.y),
                                interval_middle(surface[1].meridian->box.y)},
                     .tolerance = pair->tolerance,
                     .size = pair->size};
    axes.frame.origin = line_at(surface_axis(&surface[0]), axes.middle[0]);
    axes.anchor = frame3_local(&axes.frame, line_at(surface_axis(&surface[1]), axes.middle[1]));
    axes.sine = vec3_dot(surface[1].frame.z, axes.frame.x);
    axes.cosine = vec3_dot(surface[1].frame.z, axes.frame.z);

    const Vec3 anchor = axes.anchor;
    const Vec2 origins[] = {{0, axes.middle[0]}, {0, axes.middle[1]}};
    const double lean = anchor.x / anchor.y;
    axes.w[0] = (LevelField){origins[0],
                             0,
                             {0, -axes.cosine / axes.sine},
                             anchor.x + axes.cosine * anchor.z / axes.sine};
    axes.w[1] = (LevelField){origins[1], 0, {0, 1 / axes.sine}, 0};
    axes.lean = lean;
    axes.y_at_no_w[0] = (LevelField){origins[0],
                                     1 / anchor.y,
                                     {0, -anchor.z / anchor.y},
                                     vec3_dot(anchor, anchor) / (2 * anchor.y)};
    axes.y_at_no_w[1] = (LevelField){origins[1], -1 / anchor.y, {0, 0}, 0};
    for (int i = 0; i < 2; i++) {
        axes.y[i] = axes.y_at_no_w[i];
        axes.y[i].gradient.y -= lean * axes.w[i].gradient.y;
        axes.y[i].offset -= lean * axes.w[i].offset;
    }
    return axes;
}

/* y is worked out from the rounded w, so that the two errors cancel where it matters. */
static inline Vec2 foot_of(const SkewAxes *axes, const Vec2 on[2])
{
    const double w = level_at(&axes->w[0], on[0]) + level_at(&axes->w[1], on[1]);
    return (Vec2){w, level_at(&axes->y_at_no_w[0], on[0]) + level_at(&axes->y_at_no_w[1], on[1]) -
                         axes->lean * w};
}

/* The function is the same whichever surface comes first, but it has more digits when that is the
 * one with the smaller parallel. Near a pole the other order has only half of them. */
static int smaller_parallel(Vec2 first, Vec2 second)
{
    return fabs(second.x) < fabs(first.x);
}

static FieldJet skew_at(const Field *self, const double t[2])
{
    const SkewField *field = (const SkewField *)self;
    const PieceJet jets[] = {piece_jet(field->piece[0], t[0]), piece_jet(field->piece[1], t[1])};
    const int first = smaller_parallel(jets[0].point, jets[1].point);
    const SkewAxes *axes = &field->axes[first];
    const PieceJet *on[] = {&jets[first], &jets[1 - first]};
    const Jet w[] = {level_jet(&axes->w[0], on[0]), level_jet(&axes->w[1], on[1])};
    const Jet y[] = {level_jet(&axes->y[0], on[0]), level_jet(&axes->y[1], on[1])};
    const Vec2 sum = foot_of(axes, (Vec2[]){on[0]->point, on[1]->point});
    const Jet r = {on[0]->point.x, on[0]->velocity.x, on[0]->acceleration.x};
    const Jet square = jet_mul(r, r);
    FieldJet jet = {.value = vec2_dot(sum, sum) - square.value,
                    .twist = 2 * (w[0].slope * w[1].slope + y[0].slope * y[1].slope)};
    for (int i = 0; i < 2; i++) {
        jet.slope[i ^ first] = 2 * (sum.x * w[i].slope + sum.y * y[i].slope);
        jet.bend[i ^ first] = 2 * (w[i].slope * w[i].slope + y[i].slope * y[i].slope +
                                   sum.x * w[i].bend + sum.y * y[i].bend);
    }
    jet.slope[first] -= square.slope;
    jet.bend[first] -= square.bend;
    return jet;
}

static Jet skew_along(const Field *self, const double t[2], int parameter)
{
    const SkewField *field = (const SkewField *)self;
    const PieceJet moving = piece_jet(field->piece[parameter], t[parameter]);
    const Vec2 still = piece_at(field->piece[1 - parameter], t[1 - parameter]);
    const int first = parameter == 0 ? smaller_parallel(moving.point, still)
                                     : smaller_parallel(still, moving.point);
    const int place = parameter ^ first;
    const SkewAxes *axes = &field->axes[first];
    const Vec2 on[] = {place == 0 ? moving.point : still, place == 0 ? still : moving.point};
    const Jet w = level_jet(&axes->w[place], &moving);
    const Jet y = level_jet(&axes->y[place], &moving);
    const Vec2 sum = foot_of(axes, on);
    const Jet r = place == 0 ? (Jet){on[0].x, moving.velocity.x, moving.acceleration.x}
                             : (Jet){on[0].x, 0, 0};
    const Jet square = jet_mul(r, r);
    return (Jet){vec2_dot(sum, sum) - square.value,
                 2 * (sum.x * w.slope + sum.y * y.slope) - square.slope,
                 2 * (w.slope * w.slope + y.slope * y.slope + sum.x * w.bend + sum.y * y.bend) -
                     square.bend};
}

static FieldBounds skew_over(const Field *self, const Cell *cell)
{
    const SkewField *field = (const SkewField *)self;
    Box2 value[2], slope[2], bend[2];
    JetBounds square = {0};
    /* Two spheres may all but coincide, and then only exact bounds tell them apart. */
    const bool are_arcs = field->piece[0]->kind == PIECE_ARC && field->piece[1]->kind == PIECE_ARC;
    for (int i = 1; i >= 0; i--) {
        const PieceBounds bounds = piece_bounds(field->piece[i], cell->range[i]);
        const PieceJet middle = piece_jet(field->piece[i], interval_middle(cell->range[i]));
        const JetBounds w =
            jet_bounds_tighten(level_bounds(&field->axes->w[i], &bounds),
                               level_jet(&field->axes->w[i], &middle), cell->range[i]);
        const JetBounds y =
            are_arcs ? level_bounds_on_arc(&field->axes->y[i], field->piece[i], cell->range[i])
                     : jet_bounds_tighten(level_bounds(&field->axes->y[i], &bounds),
                                          level_jet(&field->axes->y[i], &middle), cell->range[i]);
        value[i] = (Box2){w.value, y.value};
        slope[i] = (Box2){w.slope, y.slope};
        bend[i] = (Box2){w.bend, y.bend};
        if (i == 0)
            square = jet_bounds_square(
                (JetBounds){bounds.point.x, bounds.velocity.x, bounds.acceleration.x});
    }
    const Box2 sum = {interval_add(value[0].x, value[1].x), interval_add(value[0].y, value[1].y)};
    FieldBounds bounds = {.value = interval_sub(box2_square(sum), square.value),
                          .twist = interval_scale(box2_dot_box(slope[0], slope[1]), 2)};
    for (int i = 0; i < 2; i++) {
        bounds.slope[i] = interval_scale(box2_dot_box(sum, slope[i]), 2);
        bounds.bend[i] =
            interval_scale(interval_add(box2_square(slope[i]), box2_dot_box(sum, bend[i])), 2);
    }
    bounds.slope[0] = interval_sub(bounds.slope[0], square.slope);
    bounds.bend[0] = interval_sub(bounds.bend[0], square.bend);
    return bounds;
}

/* A parallel of each surface, the smaller first. */
typedef struct {
    int first; /* the surface of the smaller */
    const SkewAxes *axes;
    Vec2 on[2];  /* their points of the meridians */
    Vec3 centre; /* of the second, from that of the first, in the axes' frame */
} Parallels;

static Parallels parallels_at(const SkewField *field, const double t[2])
{
    const Vec2 on[] = {piece_at(field->piece[0], t[0]), piece_at(field->piece[1], t[1])};
    const int first = smaller_parallel(on[0], on[1]);
    const SkewAxes *axes = &field->axes[first];
    const double heights[] = {on[first].y - axes->middle[0], on[1 - first].y - axes->middle[1]};
    return (Parallels){first,
                       axes,
                       {on[first], on[1 - first]},
                       vec3_step(vec3_sub(axes->anchor, (Vec3){0, 0, heights[0]}),
                                 (Vec3){axes->sine, 0, axes->cosine}, heights[1])};
}

/* A line normal · (w, y) = offset in the plane of the first parallel. */
typedef struct {
    Vec2 normal;
    double offset;
} Trace;

static double miss(const Trace traces[2], Vec2 point)
{
    return fabs(vec2_dot(traces[0].normal, point) - traces[0].offset) +
           fabs(vec2_dot(traces[1].normal, point) - traces[1].offset);
}

/* When the axes all but meet, or are all but parallel, one of w and y has few digits. The point is
 * then where the first parallel cuts either of the two lines that define them. */
static Vec2 steady_foot(const Parallels *parallels)
{
    const SkewAxes *axes = parallels->axes;
    const Vec2 *on = parallels->on;
    const Vec3 centre = parallels->centre;
    const Vec2 foot = foot_of(axes, on);
    const double radius = fabs(on[0].x);
    const double reach = MAX(fabs(on[1].x), radius) + axes->tolerance;
    const Trace traces[] = {
        {{axes->sine, 0}, axes->sine * centre.x + axes->cosine * centre.z},
        {{centre.x / reach, centre.y / reach},
         (radius * radius - on[1].x * on[1].x + vec3_dot(centre, centre)) / (2 * reach)}};
    Vec2 best = vec2_scale(vec2_unit(foot), radius);
    double firmest =
        fabs(vec2_cross(traces[0].normal, traces[1].normal)) / (1 + vec2_length(traces[1].normal));
    for (int i = 0;
         i < 2 && (firmest < WELL_CONDITIONED || miss(traces, best) > axes->tolerance / 4); i++) {
        const Vec2 normal = vec2_unit(traces[i].normal);
        const double along =
            CLAMP(traces[i].offset / vec2_length(traces[i].normal), -radius, radius);
        const double across =
            copysign(sqrt((radius - along) * (radius + along)), vec2_cross(normal, foot));
        const Vec2 point = vec2_step(vec2_scale(normal, along), vec2_perpendicular(normal), across);
        const double firmness = vec2_length(traces[i].normal) * fabs(across) / radius;
        const bool both_fit = MAX(miss(traces, point), miss(traces, best)) <= axes->tolerance / 4;
        if (both_fit ? firmness > firmest : miss(traces, point) < miss(traces, best)) {
            best = point;
            firmest = firmness;
        }
    }
    return best;
}

static Vec3 skew_point(const Field *self, const double t[2])
{
    const Parallels parallels = parallels_at((const SkewField *)self, t);
    const Vec2 foot = steady_foot(&parallels);
    return frame3_point(&parallels.axes->frame,
                        (Vec3){foot.x, foot.y, parallels.on[0].y - parallels.axes->middle[0]});
}

/* How far the point that is taken on the first parallel lies from the second. */
static double gap_between(const Parallels *parallels)
{
    const Vec2 foot = steady_foot(parallels);
    const Vec3 offset = vec3_sub((Vec3){foot.x, foot.y, 0}, parallels->centre);
    const Vec3 axis = {parallels->axes->sine, 0, parallels->axes->cosine};
    return vec2_length((Vec2){vec3_length(vec3_reject(offset, axis)) - fabs(parallels->on[1].x),
                              vec3_dot(offset, axis)});
}

/* What the field changes by when the first meridian moves by the tolerance. Near a pole that
 * estimate is too kind, so there is no slack where the parallels are measured to be apart. */
static double skew_slack(const Field *self, const double t[2])
{
    const SkewField *field = (const SkewField *)self;
    const Parallels parallels = parallels_at(field, t);
    const SkewAxes *axes = parallels.axes;
    const Vec2 *on = parallels.on;
    if (gap_between(&parallels) > 2 * axes->tolerance)
        return 0;
    const Vec2 foot = foot_of(axes, on);
    const Vec2 of_y = level_gradient(&axes->y[0], on[0]);
    const Vec2 gradient =
        vec2_step(vec2_step((Vec2){-on[0].x, 0}, axes->w[0].gradient, foot.x), of_y, foot.y);
    const double spread =
        1 + vec2_dot(axes->w[0].gradient, axes->w[0].gradient) + vec2_dot(of_y, of_y);
    const double rounding = DBL_EPSILON * axes->size;
    /* At a contact the gradient is normal to the meridian. So its radial part tells its length,
     * where nearly parallel axes leave no digits in the other. A flat piece has no radial part. */
    const double climb = piece_tangent(field->piece[parallels.first], t[parallels.first]).y;
    const double by_radius = fabs(climb) > TOLERANCE_TANGENT ? fabs(gradient.x / climb) : INFINITY;
    const double steepness = fmin(vec2_length(gradient), fmax(by_radius, fabs(on[0].x)));
    const double slack = axes->tolerance * (2 * steepness + axes->tolerance);
    return MIN(slack, MOST_SLACK * self->usual_slack) +
           rounding * (rounding * spread + 4 * fabs(on[0].x));
}

static bool may_meet(const PairSearch *self, Box2 first, Box2 second)
{
    const SkewAxes *axes = &((const Skew *)self)->axes[0];
    const PieceBounds boxes[] = {{.point = box2_widen(first, axes->tolerance)}, {.point = second}};
    const Box2 foot = {interval_add(level_bounds(&axes->w[0], &boxes[0]).value,
                                    level_bounds(&axes->w[1], &boxes[1]).value),
                       interval_add(level_bounds(&axes->y[0], &boxes[0]).value,
                                    level_bounds(&axes->y[1], &boxes[1]).value)};
    return !interval_avoids_zero(interval_sub(box2_square(foot), interval_square(boxes[0].point.x)),
                                 0);
}

/* How far a point within `radius` of one axis can be from the common perpendicular's plane through
 * that axis, if it is also within `other` of the axis that is `distance` away. */
static double half_chord(double radius, double other, double distance)
{
    const double nearest = fmax(distance - other, 0);
    return sqrt(fmax((radius - nearest) * (radius + nearest), 0));
}

/* The part of the piece `side` whose parallels can reach the other piece's. Seen along the common
 * perpendicular, all common points lie where two bands about the axes cross. */
static Interval range_in_reach(const SkewField *field, int side)
{
    const Piece *piece = field->piece[side];
    const SkewAxes *axes = &field->axes[side];
    if (piece->kind != PIECE_SEGMENT || fabs(piece->c[1].y) <= axes->tolerance)
        return piece->range;
    double radii[2];
    for (int i = 0; i < 2; i++) {
        const Piece *each = field->piece[i ^ side];
        radii[i] = interval_magnitude(piece_bounds(each, each->range).point.x) + axes->tolerance;
    }
    const double distance = fabs(axes->anchor.y);
    const double reach = (half_chord(radii[0], radii[1], distance) * fabs(axes->cosine) +
                          half_chord(radii[1], radii[0], distance)) /
                         fabs(axes->sine);
    const double height =
        axes->middle[0] + axes->anchor.z - axes->anchor.x * axes->cosine / axes->sine;
    const double middle = (height - piece->c[0].y) / piece->c[1].y;
    const double half = (1 + SPARE) * reach / fabs(piece->c[1].y) + SPARE;
    return interval_meet(piece->range, (Interval){middle - half, middle + half});
}

static void visit(PairSearch *self, guint first, guint second)
{
    Skew *skew = (Skew *)self;
    const Meridian *meridians[] = {skew->pair->surface[0].meridian,
                                   skew->pair->surface[1].meridian};
    /* The bounds of a formula cannot tell a sphere from another that all but coincides with it. */
    const double margin = ARC_MARGIN * skew->pair->tolerance;
    const Piece pieces[] = {level_as_arc(meridian_piece(meridians[0], first), margin),
                            level_as_arc(meridian_piece(meridians[1], second), margin)};
    SkewField field = {{.at = skew_at,
                        .along = skew_along,
                        .over = skew_over,
                        .slack = skew_slack,
                        .point = skew_point,
                        .usual_slack = skew->pair->tolerance * skew->pair->size},
                       skew->axes,
                       {&pieces[0], &pieces[1]}};
    field.base.fine_depth =
        field.piece[0]->kind == PIECE_FORMULA || field.piece[1]->kind == PIECE_FORMULA
            ? FINE_FREE
            : FINE_ELEMENTARY;
    field_set_borders(&field.base, 0, meridians[0], first);
    field_set_borders(&field.base, 1, meridians[1], second);
    field.base.domain = (Cell){{pieces[0].range, pieces[1].range}};
    if (graze_intersect(skew->pair, pieces, &field.base, tracer_collector(skew->tracer)))
        return;
    const Cell window = {{range_in_reach(&field, 0), range_in_reach(&field, 1)}};
    if (interval_width(window.range[0]) > 0 && interval_width(window.range[1]) > 0)
        tracer_trace(skew->tracer, &field.base, &window);
}

void skew_intersect(const AxisPair *axes, const SolveOptions *options, Graph *graph)
{
    Skew skew = {{may_meet, visit},
                 axes,
                 {skew_axes_of(axes, 0), skew_axes_of(axes, 1)},
                 tracer_new(graph, axes->size, options)};
    g_autoptr(GArray) poles = poles_on_both(axes);
    do {
        piece_pairs_visit(axes->surface[0].meridian, axes->surface[1].meridian, &skew.base);
        for (guint i = 0; i < poles->len; i++)
            tracer_add_singularity(skew.tracer, g_array_index(poles, Ball, i));
    } while (tracer_begin_again(skew.tracer));
    tracer_finish(skew.tracer);
}
