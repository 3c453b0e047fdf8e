#include "lesson/drafting/gaps.h"

#include "geometry/polyline.h"
#include "lesson/drafting/arcs.h"
#include "lesson/drafting/auxiliaries.h"
#include "lesson/drafting/breadth.h"
#include "lesson/drafting/division.h"
#include "lesson/drafting/fillings.h"

/* Shares of the objects' size. An arc that sags more needs a point to be drawn by hand, and one
 * that sags less than the second gets none. */
static const double MOST_SAG = 0.018;
static const double LEAST_SAG = 0.0004;
static const double SAG_WHEN_PLOTTING = 0.036; /* instead of the first, if a point takes a plot */
static const double KEY_SAG = 0.008;           /* for an arc that has only key points at its ends */
/* A ruling or a parallel that belongs to no family is not worth a step for less than this. */
static const double LEAST_SAG_ALONE = 0.004;

/* Auxiliaries that are nearer than this share of the size are hard to tell apart on the paper. */
static const double LEAST_SPACING = 0.014;
/* Where the curve takes only a narrow range of them, this share of the range is enough, down to
 * half of that. */
static const double LEAST_SHARE = 0.1;

/* A gap that is so many times wider than the sag that earns a point gets one, however flat. */
static const double LONGEST_AS_SAG = 3;

/* A bare arc goes before gaps that are up to so many times wider, and is content with a share of
 * the spacing. */
static const double CARE_OF_BARE = 0.35;
static const double URGENCY_OF_BARE = 2;
static const double BARE_WIDTH = 0.013; /* a share of the size */

/* A plane that crosses a gap at a smaller sine only grazes it. */
static const double GRAZING_SINE = 0.25;

/* `care` is the share of the usual spacing that is asked for. */
static bool is_crowded(const Solution *solution, double measure, double care)
{
    const Family *family = solution->task.family;
    Interval range = INTERVAL_EMPTY;
    double nearest = INFINITY;
    for (guint i = 0; i < solution->finds->len; i++) {
        const Find *find = solution_find(solution, i);
        const double taken = family->measure(solution, find->spot.at);
        range = interval_include(range, taken);
        if (find->probe.reason >= REASON_OUTLINE)
            nearest = fmin(nearest, fabs(taken - measure));
    }
    nearest = fmin(nearest, fmin(fabs(range.lo - measure), fabs(range.hi - measure)));
    const double usual = LEAST_SPACING * solution->monge.layout->size;
    return nearest < care * CLAMP(LEAST_SHARE * interval_width(range), usual / 2, usual);
}

static bool lies_between_corners(const CurveArc *arc)
{
    return arc->ends[0] != NULL && arc->ends[1] != NULL &&
           arc->ends[0]->probe.reason == REASON_EDGE && arc->ends[1]->probe.reason == REASON_EDGE;
}

/* Whether it is a wide one with key points at both its ends, and nothing between. */
static bool is_bare(const Solution *solution, const CurveArc *arc, Breadth breadth)
{
    return arc->ends[0] != NULL && arc->ends[1] != NULL &&
           MAX(arc->ends[0]->probe.reason, arc->ends[1]->probe.reason) < REASON_ORDINARY &&
           breadth.width > BARE_WIDTH * solution->monge.layout->size;
}

/* An arc between key points gets a point of its own sooner than others, and one between two corners
 * always, for two points make no curve. */
static double sag_worth_a_point(const Solution *solution, const CurveArc *arc)
{
    const double size = solution->monge.layout->size;
    if (solution->task.needs_count || solution->task.falls_apart || arc->ends[0] == NULL ||
        arc->ends[1] == NULL)
        return INFINITY;
    const Reason reason = MAX(arc->ends[0]->probe.reason, arc->ends[1]->probe.reason);
    return lies_between_corners(arc)  ? LEAST_SAG * size
           : reason < REASON_ORDINARY ? KEY_SAG * size
                                      : INFINITY;
}

static const CurveArc *widest_gap(const Solution *solution, const GArray *arcs, double least_sag,
                                  GArray *breadths)
{
    const CurveArc *widest = NULL;
    double most = 0;
    for (guint i = 0; i < arcs->len; i++) {
        const CurveArc *arc = arc_at(arcs, i);
        const double worth = fmin(least_sag, sag_worth_a_point(solution, arc));
        if (arc->sag <= worth)
            continue;
        const Breadth seen = *breadths_get(breadths, solution, arc);
        /* An arc that bends both ways may look straight at its middle. */
        const double urgency = seen.width * (is_bare(solution, arc, seen) ? URGENCY_OF_BARE : 1);
        if (urgency > most && (seen.sag > worth || seen.width > LONGEST_AS_SAG * worth)) {
            widest = arc;
            most = urgency;
        }
    }
    return widest;
}

/* Whether the gap runs so nearly along the task's planes that one of them would hardly cross it. */
static bool plane_would_graze(const Solution *solution, const CurveArc *gap)
{
    const Task *task = &solution->task;
    const Vec3 chord = vec3_unit(vec3_sub(polyline_point(gap->points, gap->points->len - 1),
                                          polyline_point(gap->points, 0)));
    return solution->has_planes && !task->wants_true_shape && gap->ends[0] != gap->ends[1] &&
           fabs(vec3_dot(chord, task->normal)) < GRAZING_SINE;
}

/* Moves the gap's middle to where a point is best seen, and least crowds the other auxiliaries.
 * False if it would crowd them all the same. */
static bool aim(const Solution *solution, CurveArc *gap, Breadth breadth)
{
    const double care = is_bare(solution, gap, breadth) && !solution->task.plots ? CARE_OF_BARE : 1;
    static const double shares[] = {0.5, 0.62, 0.38};
    const Family *family = solution->task.family;
    for (size_t i = 0; i < G_N_ELEMENTS(shares); i++) {
        gap->middle = breadth_point_at(solution, gap, breadth.view, shares[i]);
        if (family == NULL || !is_crowded(solution, family->measure(solution, gap->middle), care))
            return true;
    }
    gap->middle = breadth_point_at(solution, gap, breadth.view, shares[0]);
    return false;
}

static bool fill(Solution *solution, const CurveArc *arc, Breadth breadth, bool may_crowd)
{
    const Task *task = &solution->task;
    const double most_sag =
        (task->plots ? SAG_WHEN_PLOTTING : MOST_SAG) * solution->monge.layout->size;
    const bool may_wait = !may_crowd && breadth.sag <= most_sag;
    CurveArc aimed = *arc;
    const CurveArc *gap = &aimed;
    const bool needs_any = solution->has_planes && !task->needs_count && !task->wants_true_shape &&
                           is_bare(solution, arc, breadth);
    if (!aim(solution, &aimed, breadth) && may_wait)
        return needs_any && fill_by_generator(solution, gap, false);
    if (task->falls_apart && fill_by_known_line(solution, gap))
        return true;
    if ((!may_wait || needs_any) && !task->needs_count && plane_would_graze(solution, gap) &&
        fill_by_generator(solution, gap, false))
        return true;
    if (task->family != NULL && fill_by_family(solution, gap))
        return true;
    /* A second method is not worth explaining for a gap that the hand can bridge. */
    if (may_wait && !needs_any && task->family != NULL && !task->falls_apart &&
        !lies_between_corners(gap))
        return false;
    const bool may_plot = task->family == NULL || may_crowd || lies_between_corners(gap) ||
                          breadth.sag > SAG_WHEN_PLOTTING * solution->monge.layout->size;
    return fill_by_generator(solution, gap, false) ||
           (may_plot && fill_by_generator(solution, gap, true));
}

static guint count_of_family(const Solution *solution)
{
    guint count = 0;
    for (guint i = 0; i < solution->auxiliaries->len; i++)
        count += solution->task.family == NULL || !isnan(solution_auxiliary(solution, i)->measure);
    return count;
}

static bool take_first(Solution *solution)
{
    const Task *task = &solution->task;
    if (task->family == NULL || task->falls_apart)
        return false;
    const double measure = auxiliary_choose_first(solution);
    const guint known = solution->finds->len;
    if (!isnan(measure))
        auxiliary_work(solution, measure);
    if (solution->finds->len == known)
        g_array_set_size(solution->auxiliaries, 0);
    else if (!task->wants_true_shape)
        auxiliary_add_twin(solution);
    return solution->finds->len > known;
}

/* The sag from which a gap is filled now; infinite if none is. */
static double least_sag(const Solution *solution)
{
    const Task *task = &solution->task;
    if (task->falls_apart || count_of_family(solution) >= task->count + solution->has_first)
        return task->may_take_more || task->falls_apart ? MOST_SAG : INFINITY;
    if (!task->may_take_more)
        return 0;
    return task->family != NULL ? LEAST_SAG : LEAST_SAG_ALONE;
}

/* A gap that cannot be filled is left with no width. */
static void fill_widest(Solution *solution, bool may_crowd)
{
    g_autoptr(GArray) breadths = breadths_new();
    for (;;) {
        g_autoptr(GArray) arcs = arcs_of(solution);
        const CurveArc *gap = widest_gap(
            solution, arcs, least_sag(solution) * solution->monge.layout->size, breadths);
        if (gap == NULL)
            return;
        Breadth *breadth = breadths_get(breadths, solution, gap);
        if (!fill(solution, gap, *breadth, may_crowd))
            breadth->width = 0;
    }
}

static bool has_gap(const Solution *solution)
{
    g_autoptr(GArray) arcs = arcs_of(solution);
    g_autoptr(GArray) breadths = breadths_new();
    for (guint i = 0; i < arcs->len; i++)
        if (arc_at(arcs, i)->sag > 0 &&
            breadths_get(breadths, solution, arc_at(arcs, i))->width > 0)
            return true;
    return false;
}

void gaps_fill(Solution *solution)
{
    const Task *task = &solution->task;
    const bool needs_points = has_gap(solution);
    if (task->divides_base && needs_points && division_fill(solution)) {
        solution->task.count = 0;
        if (task->family == NULL)
            fill_widest(solution, false);
        return;
    }
    solution->has_first = needs_points && take_first(solution);
    if (task->family == NULL || task->falls_apart || task->chosen->len == 0) {
        fill_widest(solution, false);
        if (task->needs_count)
            fill_widest(solution, true);
        return;
    }
    for (guint i = 0; i < task->chosen->len; i++)
        auxiliary_work(solution, g_array_index(task->chosen, double, i));
}
