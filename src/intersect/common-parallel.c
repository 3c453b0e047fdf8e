#include "intersect/common-parallel.h"

#include "geometry/order.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "intersect/graph-edit.h"
#include "intersect/poles.h"

/* A share of the size. */
static const double WIDEST_BAND = 0.02;
/* A curve that is out of the band within this many reaches leaves the circle at a point. */
static const double STEEP_EXIT = 8;
/* The share of the chord tolerance that is spent on the circle. The rest allows for its twin. */
static const double CIRCLE_SAG = 0.7;

/* A vertex on the circle. */
typedef struct {
    double angle;
    VertexId vertex;
} Anchor;

typedef struct {
    Graph *graph;
    const Surface *surface; /* either of the two */
    double chord_tolerance;
    Frame3 frame; /* at the circle's centre, with x in the plane of the axes */
    double radius;
    double reach;       /* points on it that are this near each other are one */
    double band;        /* what is this near the circle is part of it */
    SpecialKinds kinds; /* of every vertex on it */
    GArray *anchors;    /* Anchor */
    Circle twin;        /* another such parallel within the band, whose own band counts too */
} CommonParallel;

static Vec3 point_at(const CommonParallel *circle, double angle)
{
    const Vec2 spoke = vec2_scale(vec2_polar(angle), circle->radius);
    return frame3_point(&circle->frame, (Vec3){spoke.x, spoke.y, 0});
}

static Circle circle_of(const CommonParallel *circle)
{
    return (Circle){circle->frame.origin, circle->frame.z, circle->radius};
}

static double distance_from_circle(Circle circle, Vec3 point)
{
    const Line axis = {circle.centre, circle.normal};
    return hypot(vec3_length(line_offset(axis, point)) - circle.radius, line_height(axis, point));
}

static double distance_from(const CommonParallel *circle, Vec3 point)
{
    return fmin(distance_from_circle(circle_of(circle), point),
                distance_from_circle(circle->twin, point));
}

static bool is_in_band(const CommonParallel *circle, Vec3 point)
{
    return distance_from(circle, point) <= circle->band;
}

/* With coplanar axes, the distance is greatest in their plane or square to it. */
static bool lies_on(const CommonParallel *circle, const Surface *surface, double margin)
{
    for (int quarter = 0; quarter <= 2; quarter++)
        if (surface_foot(surface, point_at(circle, quarter * G_PI_2)).distance > margin)
            return false;
    return true;
}

/* Whether the surfaces are still within the tolerance of each other, `distance` along the meridian.
 * That may have a corner at the circle, so it is looked for in four directions, at the end `side`
 * (±1) of the diameter in the plane of the axes. */
static bool coincide_at(const CommonParallel *circle, const AxisPair *axes, double distance,
                        int side)
{
    for (int quarter = 0; quarter < 4; quarter++) {
        const Vec2 step = vec2_scale(vec2_polar(quarter * G_PI_2), distance);
        const Vec3 beside =
            frame3_point(&circle->frame, (Vec3){side * (circle->radius + step.x), 0, step.y});
        const Vec3 on_first = surface_foot(&axes->surface[0], beside).point;
        if (vec3_distance(on_first, point_at(circle, side > 0 ? 0 : G_PI)) > distance / 2 &&
            surface_foot(&axes->surface[1], on_first).distance <= 4 * axes->tolerance)
            return true;
    }
    return false;
}

/* Equal meridians part only as fast as their axes do, and then the band is wide. */
static double band_about(const CommonParallel *circle, const AxisPair *axes)
{
    double band = circle->reach;
    while (band < WIDEST_BAND * axes->size &&
           (coincide_at(circle, axes, band, 1) || coincide_at(circle, axes, band, -1)))
        band *= 2;
    return band;
}

static VertexId add_anchor(const CommonParallel *circle, double angle, SpecialKinds kinds)
{
    const Vertex vertex = {.point = point_at(circle, angle), .kinds = circle->kinds | kinds};
    const Anchor anchor = {angle, graph_add_vertex(circle->graph, &vertex)};
    g_array_append_val(circle->anchors, anchor);
    return anchor.vertex;
}

/* The vertex on the circle that stands for a point in the band. */
static VertexId anchor_for(const CommonParallel *circle, Vec3 point)
{
    const Vec3 local = frame3_local(&circle->frame, point);
    const double angle = atan2(local.y, local.x);
    for (guint i = 0; i < circle->anchors->len; i++) {
        const Anchor *anchor = &g_array_index(circle->anchors, Anchor, i);
        if (fabs(remainder(anchor->angle - angle, 2 * G_PI)) * circle->radius <= circle->reach)
            return anchor->vertex;
    }
    return add_anchor(circle, angle, 0);
}

/* Follows the meridian from a vertex on the circle, until one chord can reach `target`. Returns the
 * vertex at which it stops. */
static VertexId bridge_band(const CommonParallel *circle, VertexId anchor, Vec3 target,
                            bool touching)
{
    const Vec3 start = graph_vertex(circle->graph, anchor)->point;
    const double sag = surface_foot(circle->surface, vec3_lerp(start, target, 0.5)).distance;
    const guint chords = (guint)ceil(sqrt(2 * sag / circle->chord_tolerance));
    if (chords < 2)
        return anchor;
    const Vertex last = {
        .point = surface_foot(circle->surface, vec3_lerp(target, start, 1.0 / chords)).point};
    const VertexId stop = graph_add_vertex(circle->graph, &last);
    Vec3 *points = graph_add_arc(circle->graph, anchor, stop, chords - 2, touching);
    for (guint k = 1; k + 1 < chords; k++)
        points[k - 1] =
            surface_foot(circle->surface, vec3_lerp(start, target, (double)k / chords)).point;
    return stop;
}

/* Where a chord leaves the band. A curve that leaves at a tiny angle has many of its points in the
 * band, and which of them is the last says nothing. */
static Vec3 exit_from_band(const CommonParallel *circle, Vec3 inside, Vec3 outside)
{
    const double near = distance_from(circle, inside);
    const Vec3 exit =
        vec3_lerp(inside, outside, (circle->band - near) / (distance_from(circle, outside) - near));
    return vec3_distance(inside, exit) <= STEEP_EXIT * circle->reach ? inside : exit;
}

/* The vertex for point `index`, at which a part of the arc ends; `inner` is the part's next point.
 * A wide band is crossed along the meridian. */
static VertexId end_at(const CommonParallel *circle, const Arc *arc, guint index, guint inner)
{
    const Vec3 inside = graph_arc_point(circle->graph, arc, index);
    const Vec3 outside = graph_arc_point(circle->graph, arc, inner);
    if (!is_in_band(circle, inside))
        return arc->end[index > 0];
    const VertexId anchor = anchor_for(circle, exit_from_band(circle, inside, outside));
    return circle->band <= circle->reach ? anchor
                                         : bridge_band(circle, anchor, outside, arc->touching);
}

/* Adds the parts of an arc that are outside the band, each with its ends on the circle. */
static void add_outer_parts(const CommonParallel *circle, const Arc *arc)
{
    guint from = 0;
    bool leaves_band = !is_in_band(circle, graph_arc_point(circle->graph, arc, 0));
    for (guint to = 1; to <= arc->count + 1; to++) {
        const bool is_inside = is_in_band(circle, graph_arc_point(circle->graph, arc, to));
        leaves_band |= !is_inside;
        if (!is_inside && to <= arc->count)
            continue;
        if (leaves_band) {
            Arc part = {
                .first = arc->first + from, .count = to - from - 1, .touching = arc->touching};
            part.end[0] = end_at(circle, arc, from, from + 1);
            part.end[1] = end_at(circle, arc, to, to - 1);
            g_array_append_val(circle->graph->arcs, part);
        }
        from = to;
        leaves_band = false;
    }
}

static void add_circle_arcs(const CommonParallel *circle)
{
    g_array_sort(circle->anchors, compare_doubles);
    const guint count = circle->anchors->len;
    for (guint i = 0; i < count; i++) {
        const Anchor *from = &g_array_index(circle->anchors, Anchor, i);
        const Anchor *to = &g_array_index(circle->anchors, Anchor, (i + 1) % count);
        const Interval angles = {from->angle, to->angle + (i + 1 == count ? 2 * G_PI : 0)};
        const guint chords = polyline_arc_chords(circle->radius, interval_width(angles),
                                                 CIRCLE_SAG * circle->chord_tolerance);
        Vec3 *points = graph_add_arc(circle->graph, from->vertex, to->vertex, chords - 1, true);
        for (guint k = 1; k < chords; k++)
            points[k - 1] = point_at(circle, interval_at(angles, (double)k / chords));
    }
}

static void merge(CommonParallel *circle)
{
    Graph *graph = circle->graph;
    g_autoptr(GArray) anchors = g_array_new(FALSE, FALSE, sizeof(Anchor));
    g_autoptr(GArray) arcs = g_array_copy(graph->arcs);
    circle->anchors = anchors;
    for (VertexId id = 0; id < graph->vertices->len; id++)
        graph_vertex(graph, id)->is_dropped |= is_in_band(circle, graph_vertex(graph, id)->point);
    add_anchor(circle, 0, SPECIAL_CONTOUR);
    add_anchor(circle, G_PI, SPECIAL_CONTOUR);
    g_array_set_size(graph->arcs, 0);
    for (guint i = 0; i < arcs->len; i++)
        add_outer_parts(circle, &g_array_index(arcs, Arc, i));
    add_circle_arcs(circle);
    circle->anchors = NULL;
}

static CommonParallel parallel_of(const AxisPair *axes, int side, const Node *node, Graph *graph)
{
    const Frame2 *meridian = &axes->meridian_frame[side];
    const double radius = vec2_dot(vec2_sub(node->point, meridian->origin), meridian->x);
    const Line axis = {axis_pair_point(axes, vec2_step(node->point, meridian->x, -radius), 0),
                       axes->surface[side].frame.z};
    return (CommonParallel){.graph = graph,
                            .surface = &axes->surface[side],
                            .frame = frame3_toward(axis, axes->plane.x),
                            .radius = fabs(radius),
                            .reach = TOLERANCE_COMMON_PARALLEL * axes->size,
                            .kinds = node->kinds & (SPECIAL_RIM | SPECIAL_EDGE)};
}

/* A pole on both surfaces takes in its band, as far as chords from the pole can span it. */
static void merge_poles(const AxisPair *axes, double chord_tolerance, Graph *graph)
{
    g_autoptr(GArray) poles = poles_on_both(axes);
    for (guint i = 0; i < poles->len; i++) {
        Ball pole = g_array_index(poles, Ball, i);
        const CommonParallel point = {
            .frame = frame3_toward((Line){pole.centre, axes->plane.z}, axes->plane.x),
            .reach = pole.radius};
        pole.radius = fmax(pole.radius,
                           fmin(band_about(&point, axes), sqrt(chord_tolerance * axes->size) / 2));
        graph_contract(graph, pole);
    }
}

/* Each surface may offer a parallel at one place. They are merged as one, so that it makes no
 * difference which comes first. */
static void add_parallel(GArray *circles, const CommonParallel *found)
{
    for (guint i = 0; i < circles->len; i++) {
        CommonParallel *known = &g_array_index(circles, CommonParallel, i);
        const double band = fmax(known->band, found->band);
        if (distance_from(known, point_at(found, 0)) <= band &&
            distance_from(known, point_at(found, G_PI)) <= band) {
            known->twin = circle_of(found);
            known->band = band;
            known->kinds |= found->kinds;
            return;
        }
    }
    g_array_append_vals(circles, found, 1);
}

void common_parallels_merge(const AxisPair *axes, const Chain chains[2], double chord_tolerance,
                            Graph *graph)
{
    if (axes->position != AXES_MEET || axes->angle > TOLERANCE_KINK || graph->overlap)
        return;
    merge_poles(axes, chord_tolerance, graph);
    g_autoptr(GArray) circles = g_array_new(FALSE, FALSE, sizeof(CommonParallel));
    for (int side = 0; side < 2; side++) {
        for (guint i = 0; i < chains[side].nodes->len; i++) {
            CommonParallel circle = parallel_of(axes, side, chain_node(&chains[side], i), graph);
            if (circle.radius <= TOLERANCE_FLAT_CONTACT * axes->size ||
                !lies_on(&circle, &axes->surface[1 - side], 4 * axes->tolerance))
                continue;
            circle.band = band_about(&circle, axes);
            circle.chord_tolerance = chord_tolerance;
            circle.twin = circle_of(&circle);
            add_parallel(circles, &circle);
        }
    }
    for (guint i = 0; i < circles->len; i++)
        merge(&g_array_index(circles, CommonParallel, i));
}
