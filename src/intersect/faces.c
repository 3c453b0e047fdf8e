#include "intersect/faces.h"

#include "geometry/crossing.h"
#include "geometry/foot.h"
#include "geometry/order.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "intersect/border-points.h"
#include "intersect/carriers.h"
#include "intersect/graph-edit.h"

enum {
    RING_PROBES = 12
};

/* Two faces share an area if it reaches this many welds from a point where their borders meet. */
static const double AREA_REACH = 100;
/* A point that both faces hold lies within this many tolerances of each. */
static const double HELD = 8;
/* The shares of an arc's length between which a point is far from both its ends. */
static const Interval WELL_INSIDE = {0.23, 0.77};
/* An arc bows if it parts from a border by this share of the tolerance, within this many welds. */
static const double LEAST_BOW = 0.25;
static const double LONGEST_BOW = 1e5;

static const Border *border_of(const Face *face, guint index)
{
    return g_ptr_array_index(face->borders, index);
}

static bool both_hold(const FacePair *pair, Vec3 point, double margin)
{
    return face_holds(pair->faces[0], point, margin) && face_holds(pair->faces[1], point, margin);
}

/* Where the user's pieces leave a gap, a border is that far from one of its faces. */
static double margin_of(const FacePair *pair)
{
    return HELD * pair->tolerance + pair->faces[0]->gap + pair->faces[1]->gap;
}

static bool is_common(const FacePair *pair, Vec3 point)
{
    return both_hold(pair, point, margin_of(pair));
}

bool face_pair_borders_on(const FacePair *pair, Vec3 point)
{
    return face_borders_on(pair->faces[0], point, margin_of(pair)) ||
           face_borders_on(pair->faces[1], point, margin_of(pair));
}

/* Returns whether the point is a vertex already. One that lay just outside the faces moves there.
 */
static bool reuse_vertex(const FacePair *pair, Vec3 point)
{
    for (VertexId id = 0; id < pair->graph->vertices->len; id++) {
        Vertex *vertex = graph_vertex(pair->graph, id);
        if (!vertex->is_dropped && vec3_distance(vertex->point, point) <= pair->weld) {
            vertex->kinds |= face_pair_border_kinds(pair, point);
            vertex->is_cut = true;
            if (!is_common(pair, vertex->point))
                vertex->point = point;
            return true;
        }
    }
    return false;
}

/* An inner point that the new vertex repeats is left out. */
static void split_chord(const FacePair *pair, guint index, guint chord, VertexId vertex)
{
    Graph *graph = pair->graph;
    const Vec3 point = graph_vertex(graph, vertex)->point;
    graph_split_arc(graph, index, chord, vertex);
    Arc *near = &g_array_index(graph->arcs, Arc, index);
    Arc *far = &g_array_index(graph->arcs, Arc, graph->arcs->len - 1);
    if (near->count > 0 &&
        vec3_distance(graph_arc_point(graph, near, near->count), point) <= pair->weld)
        near->count--;
    if (far->count > 0 && vec3_distance(graph_arc_point(graph, far, 1), point) <= pair->weld) {
        far->first++;
        far->count--;
    }
}

void face_pair_add_point(const FacePair *pair, Vec3 point)
{
    Graph *graph = pair->graph;
    if (!is_common(pair, point) || reuse_vertex(pair, point))
        return;
    double least = 2 * pair->chord_tolerance + pair->weld;
    guint nearest[] = {G_MAXUINT, 0};
    for (guint i = 0; i < graph->arcs->len; i++) {
        const Arc *arc = graph_arc(graph, i);
        for (guint k = 0; k <= arc->count; k++) {
            const double distance = vec3_distance_to_segment(point, graph_arc_point(graph, arc, k),
                                                             graph_arc_point(graph, arc, k + 1));
            if (distance < least) {
                least = distance;
                nearest[0] = i;
                nearest[1] = k;
            }
        }
    }
    const VertexId vertex = graph_add_vertex(
        graph,
        &(Vertex){.point = point, .kinds = face_pair_border_kinds(pair, point), .is_cut = true});
    if (nearest[0] != G_MAXUINT)
        split_chord(pair, nearest[0], nearest[1], vertex);
}

Line face_pair_inside_arc(const FacePair *pair, const Arc *arc)
{
    const double length = graph_arc_length(pair->graph, arc);
    Interval along = {0, 0};
    Vec3 from = {0, 0, 0};
    Vec3 to = graph_arc_point(pair->graph, arc, 0);
    for (guint k = 0; k <= arc->count && along.hi <= length / G_E; k++) {
        from = to;
        to = graph_arc_point(pair->graph, arc, k + 1);
        along = (Interval){along.hi, along.hi + vec3_distance(from, to)};
    }
    const Vec3 direction = vec3_unit(vec3_sub(to, from));
    if (along.hi < WELL_INSIDE.hi * length)
        return (Line){to, direction};
    if (along.lo > WELL_INSIDE.lo * length)
        return (Line){from, direction};
    const Line across = {vec3_step(from, direction, length / G_E - along.lo), direction};
    const Object *carriers[] = {&pair->faces[0]->carrier, &pair->faces[1]->carrier};
    return (Line){settle_closely(carriers, across, across.origin, pair->tolerance), direction};
}

SpecialKinds face_pair_border_kinds(const FacePair *pair, Vec3 point)
{
    SpecialKinds kinds = 0;
    for (int side = 0; side < 2; side++) {
        const Face *face = pair->faces[side];
        for (guint i = 0; i < face->borders->len && !face->kind->is_endless; i++) {
            const Border *border = border_of(face, i);
            if (!border->is_smooth && plane_curve_passes(&border->curve, point, pair->weld))
                kinds |= border_is_rim(border) ? SPECIAL_RIM : SPECIAL_EDGE;
        }
    }
    return kinds;
}

/* A line that lies in a flat face crosses its borders where the plane square to the face does. */
static Object crossed_by_borders(const Face *face, const Face *other)
{
    if (!object_is_line(&other->carrier))
        return other->carrier;
    const Line line = other->carrier.line;
    const Vec3 normal = face->kind->foot(face, line.origin).normal;
    return object_of_plane((Line){line.origin, vec3_unit(vec3_cross(normal, line.direction))});
}

/* A curve can also leave a cone through its apex. */
static void cut_at_borders(const FacePair *pair, int side)
{
    const Face *face = pair->faces[side];
    const Object other = crossed_by_borders(face, pair->faces[1 - side]);
    g_autoptr(GArray) points = polyline_new();
    for (guint i = 0; i < face->borders->len; i++)
        border_points_find(&border_of(face, i)->curve, &other, pair->tolerance, points);
    for (guint end = 0; end < 2 && face->run != NULL; end++) {
        const Vec2 joint = meridian_joint(face->run, end * meridian_length(face->run));
        if (fabs(joint.x) <= pair->weld)
            g_array_append_vals(
                points,
                (Vec3[]){shear_point(&face->carrier.shear,
                                     surface_point(&face->carrier.surface, joint, 0))},
                1);
    }
    for (guint i = 0; i < points->len; i++)
        face_pair_add_point(pair, polyline_point(points, i));
}

/* The curve leaves a face only where it was cut, so what lies beyond another vertex goes on there.
 */
static void remove_overrun(const FacePair *pair, guint index)
{
    for (int end = 0; end < 2; end++) {
        Vertex *vertex = graph_vertex(pair->graph, graph_arc(pair->graph, index)->end[end]);
        if (!vertex->is_cut && vertex->kinds == 0)
            vertex->is_dropped = true;
    }
    g_array_remove_index_fast(pair->graph->arcs, index);
}

/* How far the point is from the nearest border of either face. */
static double distance_to_borders(const FacePair *pair, Vec3 point)
{
    double distance = INFINITY;
    for (int side = 0; side < 2; side++)
        for (guint i = 0; i < pair->faces[side]->borders->len; i++)
            distance = fmin(distance,
                            plane_curve_distance(&border_of(pair->faces[side], i)->curve, point));
    return distance;
}

bool face_pair_arc_bows(const FacePair *pair, const Arc *arc, Vec3 inside)
{
    const Vec3 ends[] = {graph_vertex(pair->graph, arc->end[0])->point,
                         graph_vertex(pair->graph, arc->end[1])->point};
    if (arc->touching || graph_arc_length(pair->graph, arc) > LONGEST_BOW * pair->weld)
        return false;
    const Vec3 normals[] = {pair->faces[0]->kind->foot(pair->faces[0], inside).normal,
                            pair->faces[1]->kind->foot(pair->faces[1], inside).normal};
    if (vec3_length(vec3_cross(normals[0], normals[1])) < WELL_CONDITIONED)
        return false;
    const double at_ends =
        fmax(distance_to_borders(pair, ends[0]), distance_to_borders(pair, ends[1]));
    return distance_to_borders(pair, inside) > at_ends + LEAST_BOW * pair->tolerance;
}

/* An arc that leaves a face along its border's tangent stays very near the border for some way. */
static bool is_overrun(const FacePair *pair, const Arc *arc)
{
    const Vertex *ends[] = {graph_vertex(pair->graph, arc->end[0]),
                            graph_vertex(pair->graph, arc->end[1])};
    if (!is_common(pair, ends[0]->point) || !is_common(pair, ends[1]->point))
        return true;
    const Vec3 inside = face_pair_inside_arc(pair, arc).origin;
    if (face_pair_arc_bows(pair, arc, inside))
        return !both_hold(pair, inside, LEAST_BOW * pair->tolerance);
    return !is_common(pair, inside) ||
           ((ends[0]->is_dropped || ends[1]->is_dropped) && face_pair_borders_on(pair, inside));
}

static void drop_overrun(const FacePair *pair)
{
    Graph *graph = pair->graph;
    g_autofree guint *degrees = graph_count_degrees(graph);
    for (VertexId id = 0; id < graph->vertices->len; id++) {
        Vertex *vertex = graph_vertex(graph, id);
        vertex->is_dropped |= !is_common(pair, vertex->point);
        /* A border that is itself a branch gives no cut where another branch crosses it. */
        vertex->is_cut |= degrees[id] > 2;
    }
    for (guint before = G_MAXUINT; graph->arcs->len < before;) {
        before = graph->arcs->len;
        for (guint i = before; i > 0; i--)
            if (is_overrun(pair, graph_arc(graph, i - 1)))
                remove_overrun(pair, i - 1);
    }
}

static bool share_area_near(const FacePair *pair, Vec3 point)
{
    const Frame3 frame =
        frame3_about((Line){point, pair->faces[0]->kind->foot(pair->faces[0], point).normal});
    for (int i = 0; i < RING_PROBES; i++) {
        const Vec2 spoke =
            vec2_scale(vec2_polar(2 * G_PI * (i + 1 / G_E) / RING_PROBES), AREA_REACH * pair->weld);
        SurfaceFoot reached;
        if (face_step(pair->faces[0], point, frame3_vector(&frame, (Vec3){spoke.x, spoke.y, 0}),
                      &reached) &&
            face_holds(pair->faces[1], reached.point, HELD * pair->tolerance))
            return true;
    }
    return false;
}

/* Appends to `cuts` (double) the parameters at which a curve in a flat face crosses its borders. */
static void add_border_crossings(const PlaneCurve *curve, const Face *face, double tolerance,
                                 GArray *cuts)
{
    const Piece own = plane_curve_in(curve, &face->frame);
    g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(Crossing));
    for (guint i = 0; i < face->borders->len; i++) {
        const Piece border = plane_curve_in(&border_of(face, i)->curve, &face->frame);
        crossings_find(&own, &border, tolerance, crossings);
    }
    for (guint i = 0; i < crossings->len; i++)
        g_array_append_val(cuts, g_array_index(crossings, Crossing, i).t[0]);
}

/* The border is tried once between every two points at which it may enter the other face. */
static bool share_area_along(const FacePair *pair, const PlaneCurve *border, const Face *other)
{
    g_autoptr(GArray) cuts = g_array_new(FALSE, FALSE, sizeof(double));
    g_array_append_vals(cuts, (double[]){border->piece.range.lo, border->piece.range.hi}, 2);
    if (other->region != NULL)
        add_border_crossings(border, other, pair->tolerance, cuts);
    g_array_sort(cuts, compare_doubles);
    for (guint i = 1; i < cuts->len; i++) {
        const Interval stretch = {g_array_index(cuts, double, i - 1),
                                  g_array_index(cuts, double, i)};
        const Vec3 point = plane_curve_point(border, interval_at(stretch, 1 / G_E));
        if (both_hold(pair, point, pair->weld) && share_area_near(pair, point))
            return true;
    }
    return false;
}

/* Of faces with one carrier: a common area is bounded by stretches of their borders. */
static bool share_area(const FacePair *pair)
{
    for (int side = 0; side < 2; side++)
        for (guint i = 0; i < pair->faces[side]->borders->len; i++)
            if (share_area_along(pair, &border_of(pair->faces[side], i)->curve,
                                 pair->faces[1 - side]))
                return true;
    return pair->faces[0]->borders->len + pair->faces[1]->borders->len == 0;
}

FacePair face_pair_solve(const Face *first, const Face *second, const SolveOptions *options)
{
    const Box3 both = box3_hull(first->box, second->box);
    const Box3 smaller =
        box3_diagonal(first->box) < box3_diagonal(second->box) ? first->box : second->box;
    const double breadth = fmax(first->breadth, second->breadth);
    const double size = breadth > 0 ? breadth : box3_diagonal(both);
    const FacePair pair = {{first, second},
                           graph_new(),
                           tolerance_for(size, vec3_length(box3_centre(both))),
                           TOLERANCE_WELD * size,
                           options->chord_tolerance};
    SolveOptions within = *options;
    within.region = (Ball){box3_centre(smaller), box3_diagonal(smaller)};
    g_auto(Plan) plan = plan_for(&first->carrier, &second->carrier);
    bool overruns[2];
    carriers_intersect(&plan, &within, pair.graph, overruns);
    if (!overruns[0] && !overruns[1])
        return pair;

    for (int side = 0; side < 2; side++)
        if (overruns[side] && pair.graph->arcs->len > 0)
            cut_at_borders(&pair, side);
    drop_overrun(&pair);
    pair.graph->overlap = pair.graph->overlap && share_area(&pair);
    return pair;
}

void face_pair_clear(FacePair *pair)
{
    g_clear_pointer(&pair->graph, graph_free);
}
