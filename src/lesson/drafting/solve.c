#include "lesson/drafting/solve.h"

#include "lesson/drafting/contour.h"
#include "lesson/drafting/family.h"
#include "lesson/drafting/gaps.h"
#include "lesson/drafting/key-points.h"
#include "lesson/drafting/reading.h"

static Solution *find_key_points(const Task *task, ViewNeeds needs)
{
    g_autoptr(Solution) solution = solution_new(task, needs);
    if (solution != NULL && task->reflects)
        contour_set_out_meridians(solution);
    if (solution == NULL || (task->family != NULL && !task->family->prepare(solution)))
        return NULL;
    solution->has_planes = task->family != NULL && task->family->is_flat;
    return key_points_find(solution) ? g_steal_pointer(&solution) : NULL;
}

/* A point of an edge that cannot even be plotted counts as so many that can. One on an outline
 * counts only if that runs along the projectors, where it could not be read off either. */
enum {
    UNREACHED = 8
};

static guint count_plotted(const Solution *solution)
{
    guint count = 0;
    for (guint i = 0; i < solution->finds->len; i++)
        count += solution_find(solution, i)->way >= WAY_PLOT;
    for (guint i = 0; i < solution->wishes->len; i++) {
        const Find *wish = &g_array_index(solution->wishes, Find, i);
        const bool is_in_profile =
            carrier_is_straight(&wish->line) &&
            directions_are_square(wish->line.straight.line.direction, (Vec3){1, 0, 0});
        count += wish->probe.reason == REASON_EDGE ? UNREACHED : is_in_profile;
    }
    return count;
}

/* A further view is added only if it spares some plotting. */
static Solution *choose_views(const Task *task)
{
    g_autoptr(Solution) plain = find_key_points(task, task->needs);
    if ((plain != NULL && count_plotted(plain) == 0) || !(task->may_need & ~task->needs))
        return g_steal_pointer(&plain);
    g_autoptr(Solution) fuller = find_key_points(task, task->needs | task->may_need);
    if (fuller != NULL && (plain == NULL || count_plotted(fuller) < count_plotted(plain)))
        return g_steal_pointer(&fuller);
    return g_steal_pointer(&plain);
}

static bool is_on_curved_face(const Solution *solution, Vec3 point)
{
    for (int side = 0; side < 2; side++) {
        const Facet *facet =
            model_facet_at(solution->models[side], point, solution_margin(solution));
        if (facet != NULL && facet->kind != FACET_FLAT)
            return true;
    }
    return false;
}

/* Whether a single point of contact lies within a flat end, as that of a ball on the ground. */
static bool touches_an_end(const Solution *solution, const Find *find)
{
    const Object *const *objects = solution->task.pair.objects;
    for (int side = 0; side < 2 && object_is_body(objects[0]) && object_is_body(objects[1]);
         side++) {
        const Facet *facet =
            model_facet_at(solution->models[side], find->spot.at, solution_margin(solution));
        if (facet != NULL && facet->kind == FACET_FLAT &&
            directions_are_parallel(facet->face->frame.z, objects[side]->surface.frame.z))
            return true;
    }
    return false;
}

/* Where an end only lies against the other body, the points are not taught. Those of curved faces
 * and the single ones are still listed. */
static void sort_out_shared(Solution *solution, const GArray *arcs)
{
    for (guint i = solution->finds->len; i > 0 && arcs->len > 0; i--) {
        Find *find = solution_find(solution, i - 1);
        bool is_joined = !solution_passes(solution, find) && !touches_an_end(solution, find);
        for (guint k = 0; k < arcs->len && !is_joined; k++)
            is_joined = arc_at(arcs, k)->ends[0] == find || arc_at(arcs, k)->ends[1] == find;
        if (is_joined)
            continue;
        if (is_on_curved_face(solution, find->spot.at) || !solution_passes(solution, find))
            find->probe = (Probe){REASON_SHARED, find->probe.side, 0};
        else
            solution_forget(solution, i - 1);
    }
}

Drafting *drafting_solve(const Task *task)
{
    Solution *solution = choose_views(task);
    if (solution == NULL)
        return NULL;
    if (task->pair.intersection->method != METHOD_PIERCING)
        gaps_fill(solution);
    Drafting *drafting = g_new(Drafting, 1);
    *drafting = (Drafting){solution, arcs_of(solution), NULL};

    strokes_choose_starts(solution, drafting->arcs);
    drafting->strokes = strokes_of(solution, drafting->arcs);
    sort_out_shared(solution, drafting->arcs);
    reading_grant_wishes(solution, drafting->arcs, drafting->strokes);
    return drafting;
}

void drafting_free(Drafting *drafting)
{
    g_array_unref(drafting->strokes);
    g_array_unref(drafting->arcs);
    solution_free(drafting->solution);
    g_free(drafting);
}
