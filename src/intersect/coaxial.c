#include "intersect/coaxial.h"

#include "geometry/crossing.h"
#include "geometry/piece-tree.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "intersect/poles.h"
#include "intersect/weld.h"

typedef struct {
    PairSearch base;
    const AxisPair *axes;
    const SolveOptions *options;
    Welder welder;
    bool has_tiny_circle; /* which may be a point of contact at a pole */
} Coaxial;

static bool may_meet(const PairSearch *self, Box2 first, Box2 second)
{
    const AxisPair *axes = ((const Coaxial *)self)->axes;
    const Frame2 *frame = &axes->meridian_frame[1];
    const Box2 placed = {interval_abs(second.x),
                         interval_shift(interval_scale(second.y, frame->y.y), frame->origin.y)};
    return box2_overlaps(box2_widen((Box2){interval_abs(first.x), first.y}, axes->tolerance),
                         placed);
}

/* The inner points of the circle through a point of the plane: from there round the front, and on
 * round the back. One quarter is stepped through, and the others mirror it. */
static void fill_circle(Frame3 plane, Vec2 right, guint chords, Vec3 *front, Vec3 *back)
{
    const Vec3 centre = vec3_step(plane.origin, plane.z, right.y);
    const Vec2 turn = vec2_polar(G_PI / chords);
    Vec2 spoke = {right.x, 0};
    for (gsize near = 0, far = chords - 2; near < chords / 2; near++, far--) {
        spoke = vec2_step(vec2_scale(spoke, turn.x), vec2_perpendicular(spoke), turn.y);
        const Vec3 along = vec3_scale(plane.x, spoke.x);
        const Vec3 depth = vec3_scale(plane.y, spoke.y);
        front[near] = vec3_sub(vec3_add(centre, along), depth);
        front[far] = vec3_sub(vec3_sub(centre, along), depth);
        back[near] = vec3_add(vec3_sub(centre, along), depth);
        back[far] = vec3_add(vec3_add(centre, along), depth);
    }
}

/* The circle has two vertices: its contour points, where it passes through the plane. */
static void add_circle(Coaxial *coaxial, Vec2 crossing, bool touching)
{
    Graph *graph = coaxial->welder.graph;
    const AxisPair *axes = coaxial->axes;
    const double radius = fabs(crossing.x) > 2 * axes->tolerance ? fabs(crossing.x) : 0;
    const guint known = graph->vertices->len;
    const VertexId right = welder_vertex(
        &coaxial->welder, axis_pair_point(axes, (Vec2){radius, crossing.y}, 0), SPECIAL_CONTOUR);
    const VertexId left = welder_vertex(
        &coaxial->welder, axis_pair_point(axes, (Vec2){-radius, crossing.y}, 0), SPECIAL_CONTOUR);
    if (right < known || right == left)
        return;
    graph_vertex(graph, left)->rank = 1;
    coaxial->has_tiny_circle |= radius <= TOLERANCE_FLAT_CONTACT * axes->size;

    const guint chords = polyline_arc_chords(radius, G_PI, coaxial->options->chord_tolerance);
    graph_add_arc(graph, right, left, chords - 1, touching);
    Vec3 *back = graph_add_arc(graph, left, right, chords - 1, touching);
    fill_circle(axes->plane, (Vec2){radius, crossing.y}, chords, back - (chords - 1), back);
    for (guint i = graph->arcs->len - 2; i < graph->arcs->len; i++)
        g_array_index(graph->arcs, Arc, i).spacing = 2 * radius * sin(G_PI_2 / chords);
}

static void visit(PairSearch *self, guint first, guint second)
{
    Coaxial *coaxial = (Coaxial *)self;
    const AxisPair *axes = coaxial->axes;
    const Piece *a = meridian_piece(axes->surface[0].meridian, first);
    g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(Crossing));
    for (int reflected = 0; reflected < 2; reflected++) {
        const Frame2 frame = axis_pair_meridian_frame(axes, 1, reflected);
        const Piece b = piece_placed(meridian_piece(axes->surface[1].meridian, second), &frame);
        coaxial->welder.graph->overlap |=
            crossings_find(a, &b, axes->tolerance, g_array_set_size(crossings, 0));
        for (guint i = 0; i < crossings->len; i++) {
            const Crossing *crossing = &g_array_index(crossings, Crossing, i);
            const double sine =
                vec2_cross(piece_tangent(a, crossing->t[0]), piece_tangent(&b, crossing->t[1]));
            add_circle(coaxial, crossing->point, fabs(sine) < TOLERANCE_TANGENT);
        }
    }
}

void coaxial_intersect(const AxisPair *axes, const SolveOptions *options, Graph *graph)
{
    Coaxial coaxial = {
        {may_meet, visit}, axes, options, welder_new(graph, TOLERANCE_WELD * axes->size), false};
    piece_pairs_visit(axes->surface[0].meridian, axes->surface[1].meridian, &coaxial.base);
    welder_clear(&coaxial.welder);
    if (coaxial.has_tiny_circle)
        poles_contract(axes, graph);
}
