#include "lesson/drafting/strokes.h"

#include "board/ancestry.h"
#include "geometry/polyline.h"

static bool is_one_stroke(const Solution *solution, const CurveArc *before, const CurveArc *after)
{
    return before->ends[1] == after->ends[0] && before->branch == after->branch &&
           arcs_are_smooth(arc_heading(before, 1), arc_heading(after, 0)) &&
           (!solution_is_on_edge(solution, polyline_point(after->points, 0)) ||
            (arc_facet(solution, before, 0) == arc_facet(solution, after, 0) &&
             arc_facet(solution, before, 1) == arc_facet(solution, after, 1)));
}

static guint end_of_stroke(const Solution *solution, const GArray *arcs, guint first)
{
    guint end = first + 1;
    while (end < arcs->len && is_one_stroke(solution, arc_at(arcs, end - 1), arc_at(arcs, end)))
        end++;
    return end;
}

static guint best_start(const Solution *solution, const CurveArc *arcs, guint count)
{
    guint best = 0;
    for (guint i = 0; i < count; i++) {
        if (!is_one_stroke(solution, &arcs[(i + count - 1) % count], &arcs[i]))
            return i;
        if (arcs[i].ends[0]->probe.reason < arcs[best].ends[0]->probe.reason)
            best = i;
    }
    return best;
}

void strokes_choose_starts(const Solution *solution, GArray *arcs)
{
    for (guint first = 0, end = 0; first < arcs->len; first = end) {
        end = arcs_end_of_branch(arcs, first);
        CurveArc *run = &g_array_index(arcs, CurveArc, first);
        const guint count = end - first;
        if (run[0].ends[0] == NULL || run[0].ends[0] != run[count - 1].ends[1])
            continue;
        const guint start = best_start(solution, run, count);
        g_autofree CurveArc *before = g_memdup2(run, count * sizeof *run);
        for (guint i = 0; i < count; i++)
            run[i] = before[(start + i) % count];
    }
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
static MoveId join_stroke(const Solution *solution, const CurveArc *arcs, guint count, int view)
{
    const Monge *monge = &solution->monge;
    const MoveId given = arc_given_picture(solution, arcs, view);
    g_autoptr(GArray) points = move_ids_new();
    g_autoptr(GArray) path = g_array_new(FALSE, FALSE, sizeof(Vec2));
    for (guint i = 0; i < count; i++) {
        for (int end = i > 0; end < 2; end++)
            if (arcs[i].ends[end] != NULL)
                g_array_append_vals(
                    points, (MoveId[]){spot_picture(monge, &arcs[i].ends[end]->spot, view)}, 1);
        for (guint k = 0; k < arcs[i].points->len; k++)
            g_array_append_vals(
                path, (Vec2[]){monge_picture(monge, view, polyline_point(arcs[i].points, k))}, 1);
    }
    if (given != NO_MOVE || points->len == 0)
        return given;
    const MoveId ruled =
        rule_through(monge->board, points, path, solution_margin(solution) * monge_scale(monge));
    const Lathe *lathe = ruled == NO_MOVE ? arc_lathe(solution, arcs) : NULL;
    if (lathe != NULL && lathe->true_view == view)
        return board_circle(monge->board, lathe->centre.in[view],
                            (MoveId[]){lathe->centre.in[view], move_id_at(points, 0)});
    return ruled != NO_MOVE ? ruled : board_curve(monge->board, points, path);
}

GArray *strokes_of(const Solution *solution, const GArray *arcs)
{
    const Layout *layout = solution->monge.layout;
    GArray *strokes = g_array_new(FALSE, FALSE, sizeof(CurveStroke));
    for (CurveStroke stroke = {0}; stroke.first < arcs->len; stroke.first = stroke.end) {
        const CurveArc *first = arc_at(arcs, stroke.first);
        for (int side = 0; side < 2; side++)
            stroke.facets[side] = arc_facet(solution, first, side);
        stroke.end = end_of_stroke(solution, arcs, stroke.first);
        for (int view = 0; view < layout->count; view++)
            if ((solution->views.results | solution->views.working) & VIEW_BIT(view))
                stroke.in[view] = join_stroke(solution, first, stroke.end - stroke.first, view);
        g_array_append_val(strokes, stroke);
    }
    return strokes;
}
