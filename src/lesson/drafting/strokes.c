#include "lesson/drafting/strokes.h"

#include "board/ancestry.h"
#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"

static guint end_of_stroke(const Solution *solution, const GArray *arcs, guint first)
{
    guint end = first + 1;
    while (end < arcs->len && arc_at(arcs, end)->branch == arc_at(arcs, first)->branch &&
           solution_find(solution, arc_at(arcs, end)->ends[0])->probe.reason != REASON_EDGE)
        end++;
    return end;
}

/* The two of `points` (MoveId) that are farthest apart, if all of `path` lies on their line. */
static MoveId rule_through(Board *board, const GArray *points, const GArray *path, double margin)
{
    MoveId ends[] = {g_array_index(points, MoveId, 0), g_array_index(points, MoveId, 0)};
    for (int pass = 0; pass < 2; pass++)
        for (guint i = 0; i < points->len; i++)
            if (vec2_distance(board_point(board, g_array_index(points, MoveId, i)),
                              board_point(board, ends[pass])) >
                vec2_distance(board_point(board, ends[0]), board_point(board, ends[1])))
                ends[1 - pass] = g_array_index(points, MoveId, i);
    const Vec2 along =
        vec2_unit(vec2_sub(board_point(board, ends[1]), board_point(board, ends[0])));
    for (guint i = 0; i < path->len; i++)
        if (fabs(vec2_cross(vec2_sub(g_array_index(path, Vec2, i), board_point(board, ends[0])),
                            along)) > margin)
            return NO_MOVE;
    return board_join(board, ends[0], ends[1]);
}

/* With the ruler, the compass or the French curve, as its picture asks. */
static MoveId join_stroke(const Solution *solution, const Arc *arcs, guint count, int view)
{
    Board *board = solution->monge.board;
    g_autoptr(GArray) points = move_ids_new();
    g_autoptr(GArray) path = g_array_new(FALSE, FALSE, sizeof(Vec2));
    for (guint i = 0; i < count; i++) {
        for (int end = i > 0; end < 2; end++)
            g_array_append_val(points, solution_find(solution, arcs[i].ends[end])->spot.in[view]);
        for (guint k = 0; k < arcs[i].points->len; k++)
            g_array_append_vals(
                path,
                (Vec2[]){monge_picture(&solution->monge, view, polyline_point(arcs[i].points, k))},
                1);
    }
    const Lathe *lathe = NULL;

    const MoveId ruled = rule_through(board, points, path,
                                      part_contact_width(solution->part) *
                                          layout_view(&solution->layout, view)->scale);
    if (ruled == NO_MOVE && arc_compass_view(solution, arcs, &lathe) == view)
        return board_circle(board, lathe->centre.in[view],
                            (MoveId[]){lathe->centre.in[view], g_array_index(points, MoveId, 0)});
    return ruled != NO_MOVE ? ruled : board_curve(board, points, path);
}

GArray *strokes_of(const Solution *solution, const GArray *arcs)
{
    GArray *strokes = g_array_new(FALSE, FALSE, sizeof(CurveStroke));
    for (CurveStroke stroke = {0}; stroke.first < arcs->len; stroke.first = stroke.end) {
        stroke.end = end_of_stroke(solution, arcs, stroke.first);
        for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
            stroke.in[view] =
                join_stroke(solution, arc_at(arcs, stroke.first), stroke.end - stroke.first, view);
        g_array_append_val(strokes, stroke);
    }
    return strokes;
}

/* It is read in whichever view has a curve, and carried to the other. */
static void read_point(Solution *solution, const CurveStroke *stroke, Vec3 point, Probe probe)
{
    const Monge *monge = &solution->monge;
    Find find = {{.at = point}, probe, .way = WAY_PLOT};
    MoveId *in = find.spot.in;
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        in[view] = board_read(monge->board, stroke->in[view], monge_picture(monge, view, point));
    const int from = in[probe.index] != NO_MOVE ? (int)probe.index : 1 - (int)probe.index;
    const int to = 1 - from;
    const MoveId carried =
        monge_cross(monge, to, monge_projector(monge, in[from], from, to), stroke->in[to], point);
    if (carried != NO_MOVE &&
        (in[to] == NO_MOVE || vec2_distance(board_point(monge->board, carried),
                                            board_point(monge->board, in[to])) <= READING_ERROR))
        in[to] = carried;
    if (in[from] != NO_MOVE && in[to] != NO_MOVE &&
        solution_locate(solution, point) == solution->finds->len)
        g_array_append_val(solution->finds, find);
}

/* The outline is where the face turns away from the viewer. */
static void read_arc(Solution *solution, const Arc *arc, const CurveStroke *stroke, Probe probe)
{
    const Facet *facet = arc_facet(solution, arc, probe.side);
    const Vec3 toward = layout_view(&solution->layout, (int)probe.index)->toward;
    double facings[2] = {0, 0};
    for (guint i = 0; facet != NULL && facet->kind == FACET_TORUS && i < arc->points->len; i++) {
        const Vec3 ends[] = {polyline_point(arc->points, MAX(i, 1) - 1),
                             polyline_point(arc->points, i)};
        facings[0] = facings[1];
        facings[1] = vec3_dot(face_carrier_foot(facet->face, ends[1]).normal, toward);
        if (i == 0 || (facings[0] < 0) == (facings[1] < 0) ||
            fabs(facings[0] - facings[1]) < TOLERANCE_VIEW)
            continue;
        const Vec3 rough = vec3_lerp(ends[0], ends[1], facings[0] / (facings[0] - facings[1]));
        const Line across = {rough, vec3_unit(vec3_sub(ends[1], ends[0]))};
        read_point(solution, stroke,
                   settle_on_both(solution->objects, across, rough, solution->part->tolerance),
                   probe);
    }
}

void strokes_read_outlines(Solution *solution, const GArray *arcs, const GArray *strokes)
{
    for (guint view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        for (guint i = 0; i < strokes->len && (solution->unread & VIEW_BIT(view)); i++) {
            const CurveStroke *stroke = &g_array_index(strokes, CurveStroke, i);
            for (guint k = stroke->first; k < stroke->end; k++)
                for (int side = 0; side < 2; side++)
                    read_arc(solution, arc_at(arcs, k), stroke,
                             (Probe){REASON_OUTLINE, side, view, 0});
        }
    }
}
