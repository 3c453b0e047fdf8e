#include "lesson/drafting/loops.h"

static bool share_an_end(const CurveArc *first, const CurveArc *second)
{
    for (int i = 0; i < 4; i++)
        if (first->ends[i / 2] != NULL && first->ends[i / 2] == second->ends[i % 2])
            return true;
    return first->branch == second->branch && first->ends[0] == NULL && second->ends[1] == NULL;
}

/* A line goes on through a point at which an even number of arcs end. */
static bool has_loose_end(const Solution *solution, const GArray *arcs, const CurveArc *arc)
{
    for (int end = 0; end < 2; end++) {
        guint count = 0;
        for (guint i = 0; i < 2 * arcs->len; i++)
            count += arc_at(arcs, i / 2)->ends[i % 2] == arc->ends[end];
        if (arc->ends[end] != NULL
                ? count % 2 == 1
                : !intersection_branch(solution->task.pair.intersection, arc->branch)->closed)
            return true;
    }
    return false;
}

/* Marks all that hangs together with one arc. Returns whether that has a loose end. */
static bool visit(const Solution *solution, const GArray *arcs, guint index, bool *is_met)
{
    bool is_open = has_loose_end(solution, arcs, arc_at(arcs, index));
    is_met[index] = true;
    for (guint i = 0; i < arcs->len; i++)
        if (!is_met[i] && share_an_end(arc_at(arcs, index), arc_at(arcs, i)))
            is_open |= visit(solution, arcs, i, is_met);
    return is_open;
}

Loops loops_of(const Drafting *drafting)
{
    const Solution *solution = drafting->solution;
    const GArray *arcs = drafting->arcs;
    g_autofree bool *is_met = g_new0(bool, arcs->len + 1);
    Loops loops = {0};
    for (guint i = 0; i < arcs->len; i++) {
        loops.touches |=
            intersection_branch(solution->task.pair.intersection, arc_at(arcs, i)->branch)
                ->touching;
        if (is_met[i])
            continue;
        if (visit(solution, arcs, i, is_met))
            loops.open++;
        else
            loops.closed++;
    }
    for (guint i = 0; i < solution->finds->len; i++) {
        const Find *find = solution_find(solution, i);
        loops.doubles += solution_is_double(solution, find);
        loops.contacts += find->probe.reason != REASON_SHARED && !solution_passes(solution, find);
    }
    return loops;
}

/* Whether an end of one body lies in the other, so that it does not pass through. */
static bool ends_inside(const Solution *solution, int side)
{
    const Shell *other = solution->models[1 - side]->shell;
    const Model *own = solution->models[side];
    Interval heights;
    const Line axis = object_axis(own->shell->object, &heights);
    return own->edges->len > 0 && (other->contains(other, line_at(axis, heights.lo)) ||
                                   other->contains(other, line_at(axis, heights.hi)));
}

Penetration loops_penetration(const Solution *solution, Loops loops)
{
    const SolvedPair *pair = &solution->task.pair;
    if (loops.touches || loops.open > 0 || loops.doubles > 0 || loops.closed == 0 ||
        loops.closed > 2 || !object_is_body(pair->objects[0]) || !object_is_body(pair->objects[1]))
        return PENETRATION_NONE;
    if (loops.closed == 2)
        return PENETRATION_FULL;
    return ends_inside(solution, 0) || ends_inside(solution, 1) || pair->intersection->overlap
               ? PENETRATION_BLIND
               : PENETRATION_PARTIAL;
}
