#include "lesson/drafting/gaps.h"

#include "geometry/polyline.h"
#include "lesson/drafting/arcs.h"
#include "lesson/drafting/auxiliaries.h"
#include "lesson/drafting/division.h"
#include "lesson/drafting/follow.h"
#include "lesson/drafting/generators.h"
#include "lesson/drafting/lathe.h"

/* Shares of the objects' size. An arc that sags more needs a point to be drawn by hand, and one
 * that sags less than the second gets none. */
static const double MOST_SAG = 0.018;
static const double LEAST_SAG = 0.0004;
static const double KEY_SAG = 0.008; /* for an arc that has only key points at its ends */
/* A ruling or a parallel that belongs to no family is not worth a step for less than this. */
static const double LEAST_SAG_ALONE = 0.004;

/* Auxiliaries that are nearer than this share of the size are hard to tell apart on the paper. */
static const double LEAST_SPACING = 0.008;

/* Half a gap's length counts for this much sag, so that long flat stretches get points too. */
static const double LENGTH_AS_SAG = 0.25;

/* An auxiliary may miss the middle of its gap by this share of the way to the nearer end. */
static const double LEEWAY = 0.3;
static const double NARROWING = 8;
static const double GRAZING_SINE = 0.25;

/* In moves: on a cylinder a drafter thinks of rulings first. */
static const double COST_OF_CYLINDER_S_PARALLEL = 12;

enum {
    NARROWINGS = 3
};

/* One way to fill a gap by a ruling or a parallel, and what it costs for the point in the gap. */
typedef struct {
    Generator generator;
    const Facet *facet;
    int side;
    double effort;
} Filling;

static double to_nearer_end(const CurveArc *gap)
{
    return fmin(vec3_distance(gap->middle, polyline_point(gap->points, 0)),
                vec3_distance(gap->middle, polyline_point(gap->points, gap->points->len - 1)));
}

/* The one of `points` (Vec3) that lies in the gap, well clear of its ends. */
static bool fills_gap(const Solution *solution, const CurveArc *gap, const GArray *points,
                      Vec3 *point)
{
    for (guint i = 0; i < points->len; i++) {
        *point = polyline_point(points, i);
        if (vec3_distance(*point, gap->middle) < to_nearer_end(gap) / 2 &&
            polyline_distance(gap->points, *point) <= solution_margin(solution))
            return true;
    }
    return false;
}

static bool is_crowded(const Solution *solution, double measure)
{
    const Family *family = solution->task.family;
    for (guint i = 0; i < solution->finds->len; i++) {
        const double apart =
            fabs(family->measure(solution, solution_find(solution, i)->spot.at) - measure);
        const bool has_line = solution_find(solution, i)->probe.reason >= REASON_LIMIT ||
                              solution_find(solution, i)->probe.reason == REASON_OUTLINE;
        if (has_line && apart < LEAST_SPACING * solution->monge.layout->size)
            return true;
    }
    return false;
}

static bool fill_by_family(Solution *solution, const CurveArc *gap)
{
    const Family *family = solution->task.family;
    const double middle = family->measure(solution, gap->middle);
    Interval range = interval_point(middle);
    for (guint i = 0; i < gap->points->len; i++)
        if (vec3_distance(polyline_point(gap->points, i), gap->middle) <= to_nearer_end(gap) / 2)
            range =
                interval_include(range, family->measure(solution, polyline_point(gap->points, i)));
    double leeway = LEEWAY * interval_width(range);
    /* An auxiliary that runs nearly along the gap would meet the curve at a glance. */
    if (interval_width(range) < to_nearer_end(gap) / (NARROWING * NARROWING))
        return false;
    for (int i = 0; i < NARROWINGS; i++, leeway /= NARROWING) {
        const double measure = auxiliary_round(solution, middle, leeway);
        g_autoptr(GArray) points = auxiliary_passes(solution, measure);
        Vec3 point;
        if (!fills_gap(solution, gap, points, &point))
            continue;
        const guint known = solution->finds->len;
        auxiliary_work(solution, measure);
        if (solution->finds->len == known)
            g_array_set_size(solution->auxiliaries, solution->auxiliaries->len - 1);
        else
            auxiliary_add_twin(solution);
        return solution->finds->len > known;
    }
    return false;
}

static void weigh_filling(const Solution *solution, const CurveArc *gap, Filling filling,
                          bool plots, Filling *best)
{
    const Carrier *line = &filling.generator.carrier;
    g_autoptr(GArray) points = follow_passes(solution, line, filling.facet);
    Vec3 point;
    if (!fills_gap(solution, gap, points, &point))
        return;
    Search search = solution_search(solution, point, (Probe){REASON_ORDINARY, filling.side, 0});
    if (plots)
        follow_try_plotting(solution, &search, line, WAY_PLOT);
    else
        follow_try(solution, &search, line);
    const bool is_odd = filling.facet->kind == FACET_CYLINDER && line->kind == CARRIER_RING;
    filling.effort = search.effort + (is_odd ? COST_OF_CYLINDER_S_PARALLEL : 0);
    if (filling.effort < best->effort)
        *best = filling;
}

static Filling best_filling(const Solution *solution, const CurveArc *gap, bool plots)
{
    double leeway = LEEWAY * to_nearer_end(gap) / 2;
    Filling best = {.effort = INFINITY};
    for (int i = 0; i < NARROWINGS && !isfinite(best.effort); i++, leeway /= NARROWING) {
        for (int side = 0; side < 2; side++) {
            const Facet *facet = arc_facet(solution, gap, side);
            for (guint choice = 0; facet != NULL && choice < generators_count(facet); choice++)
                weigh_filling(
                    solution, gap,
                    (Filling){generator_near(&solution->monge, facet, choice, gap->middle, leeway),
                              facet, side, 0},
                    plots, &best);
        }
    }
    return best;
}

/* Whether the points of a line would keep their distance from those that are found. */
static bool is_clear(const Solution *solution, const Carrier *line, const Facet *facet)
{
    g_autoptr(GArray) points = follow_passes(solution, line, facet);
    for (guint i = 0; i < points->len; i++)
        for (guint k = 0; k < solution->finds->len; k++)
            if (vec3_distance(polyline_point(points, i), solution_find(solution, k)->spot.at) <
                3 * LEAST_SPACING * solution->monge.layout->size)
                return false;
    return true;
}

static bool fill_by_generator(Solution *solution, const CurveArc *gap, bool plots)
{
    g_array_set_size(solution->plots, 0);
    const Filling filling = best_filling(solution, gap, plots);
    const Probe probe = {REASON_ORDINARY, filling.side, solution->auxiliaries->len};
    const guint known = solution->finds->len;
    follow_line(solution, &filling.generator.carrier, filling.facet, probe, plots);
    follow_line(solution, &filling.generator.twin, filling.facet, probe, false);
    for (int i = 0; i < 2 && !plots; i++)
        if (is_clear(solution, &filling.generator.opposites[i], filling.facet))
            follow_line(solution, &filling.generator.opposites[i], filling.facet, probe, false);
    Auxiliary auxiliary = {NAN, filling.generator.distance, .view = filling.generator.view};
    auxiliary.in[auxiliary.view] = filling.generator.centre;
    if (solution->finds->len > known)
        g_array_append_val(solution->auxiliaries, auxiliary);
    return solution->finds->len > known;
}

/* The line on which the true view shows the gap, through two key points. */
static MoveId known_line(const Solution *solution, const CurveArc *gap)
{
    const Monge *monge = &solution->monge;
    const int view = monge->layout->true_view;
    const Vec2 start = monge_picture(monge, view, polyline_point(gap->points, 0));
    const Vec2 along = vec2_unit(vec2_sub(monge_picture(monge, view, gap->middle), start));
    MoveId ends[] = {NO_MOVE, NO_MOVE};
    Interval reach = INTERVAL_EMPTY;
    for (guint i = 0; i < solution->finds->len; i++) {
        const Find *find = solution_find(solution, i);
        const Vec2 offset = vec2_sub(monge_picture(monge, view, find->spot.at), start);
        if (find->probe.reason > REASON_LIMIT ||
            fabs(vec2_cross(offset, along)) > solution_margin(solution) * monge_scale(monge))
            continue;
        reach = interval_include(reach, vec2_dot(offset, along));
        for (int end = 0; end < 2; end++)
            if (vec2_dot(offset, along) == (end == 0 ? reach.lo : reach.hi))
                ends[end] = spot_picture(monge, &find->spot, view);
    }
    return board_join(monge->board, ends[0], ends[1]);
}

/* A chosen point of a parallel that is itself part of the curve. */
static void try_own_parallel(Search *search, const Facet *facet, const Lathe *lathe, MoveId line)
{
    const Monge *monge = search->monge;
    const Carrier *ring = &search->trying.line;
    search->trying.line = parallel_on(monge, facet, lathe, line, search->near);
    const Line spoke = {ring->ring.circle.centre, lathe->spoke};
    const MoveId picture = board_chosen_lay(
        monge->board, ring->ring.centre.in[lathe->view], line,
        monge_picture(monge, lathe->view, line_at(spoke, line_height(spoke, search->near))));
    search_offer(search, WAY_KNOWN_LINE, lathe->view,
                 carrier_spot(monge, ring, lathe->view, picture, search->near));
}

static void cross_known_line(Solution *solution, const Facet *facet, const Lathe *lathe,
                             MoveId line, const CurveArc *gap)
{
    const Monge *monge = &solution->monge;
    const double leeway = LEEWAY * to_nearer_end(gap) / 2;
    const Line spoke = {lathe->centre.at, lathe->spoke};
    const bool is_own = arc_lathe(solution, gap) != NULL;
    const Generator parallel = generator_near(
        monge, facet, (guint)(lathe - facet_lathe(facet, 0)) + 1, gap->middle, leeway);
    const Vec3 chosen = line_at(spoke, monge_round(monge, line_height(spoke, gap->middle), leeway));
    g_autoptr(GArray) points =
        is_own ? curve_in_plane(&solution->task.pair, (Line){chosen, spoke.direction})
               : follow_passes(solution, &parallel.carrier, facet);
    for (guint i = 0; i < points->len; i++) {
        Search search =
            solution_search(solution, polyline_point(points, i),
                            (Probe){REASON_ORDINARY, facet->model == solution->models[1],
                                    solution->auxiliaries->len});
        search.trying.auxiliary = line;
        search.trying.line = parallel.carrier;
        if (is_own)
            try_own_parallel(&search, facet, lathe, line);
        else
            search_offer_crossing(&search, WAY_KNOWN_LINE, &parallel.carrier, lathe->view, line);
        solution_keep(solution, &search);
    }
}

/* Once a view shows the curve as straight lines, any parallel carries points of them over. All such
 * count as one auxiliary. */
static bool fill_by_known_line(Solution *solution, const CurveArc *gap)
{
    const int view = solution->monge.layout->true_view;
    const guint known = solution->finds->len;
    if (!arc_looks_straight(solution, gap, view))
        return false;
    for (int i = 0; i < 4 && solution->finds->len == known; i++) {
        const Facet *facet = arc_facet(solution, gap, i % 2);
        const Lathe *lathe =
            facet != NULL && facet->kind != FACET_FLAT
                ? lathe_find(facet, view, solution->task.pair.objects[i % 2]->surface.frame.z)
                : NULL;
        if (lathe != NULL && (lathe->true_view != NO_VIEW || i >= 2))
            cross_known_line(solution, facet, lathe, known_line(solution, gap), gap);
    }
    return solution->finds->len > known;
}

/* What is given, or what the ruler or the compass draws, needs no more points. */
static bool needs_points(const Solution *solution, const CurveArc *arc)
{
    if (solution_is_on_edge(solution, arc->middle))
        return false;
    if (arc->ends[0] == NULL || arc->ends[1] == NULL)
        return true;
    const Lathe *lathe = arc_lathe(solution, arc);
    for (int view = 0; view < solution->monge.layout->count; view++)
        if ((solution->views.results & VIEW_BIT(view)) &&
            !arc_looks_straight(solution, arc, view) &&
            (lathe == NULL || lathe->true_view != view) &&
            arc_given_picture(solution, arc, view) == NO_MOVE)
            return true;
    const Facet *facet = arc_facet(solution, arc, 0);
    return solution->task.wants_true_shape && lathe == NULL &&
           (facet == NULL || facet->kind != FACET_SPHERE);
}

/* Whether a gap with this middle has been given up. */
static bool is_among(const GArray *middles, Vec3 middle)
{
    for (guint i = 0; i < middles->len; i++)
        if (vec3_distance(polyline_point(middles, i), middle) == 0)
            return true;
    return false;
}

static double width_of(const CurveArc *gap)
{
    return gap->sag + LENGTH_AS_SAG * to_nearer_end(gap);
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
    const bool has_corners =
        arc->ends[0]->probe.reason == REASON_EDGE && arc->ends[1]->probe.reason == REASON_EDGE;
    return has_corners ? LEAST_SAG * size : reason < REASON_ORDINARY ? KEY_SAG * size : INFINITY;
}

static const CurveArc *widest_gap(const Solution *solution, const GArray *arcs, double least_sag,
                                  const GArray *given_up)
{
    const CurveArc *widest = NULL;
    for (guint i = 0; i < arcs->len; i++) {
        const CurveArc *arc = arc_at(arcs, i);
        if (arc->sag > fmin(least_sag, sag_worth_a_point(solution, arc)) &&
            (widest == NULL || width_of(arc) > width_of(widest)) &&
            !is_among(given_up, arc->middle) && needs_points(solution, arc))
            widest = arc;
    }
    return widest;
}

/* Whether the gap runs so nearly along the task's planes that one of them would hardly cross it. */
static bool plane_would_graze(const Solution *solution, const CurveArc *gap)
{
    const Task *task = &solution->task;
    const Vec3 chord = vec3_unit(vec3_sub(polyline_point(gap->points, gap->points->len - 1),
                                          polyline_point(gap->points, 0)));
    return task->family != NULL && task->family->is_flat && !task->wants_true_shape &&
           gap->ends[0] != gap->ends[1] && fabs(vec3_dot(chord, task->normal)) < GRAZING_SINE;
}

static bool fill(Solution *solution, const CurveArc *gap, bool may_crowd)
{
    const Task *task = &solution->task;
    const bool may_wait = !may_crowd && gap->sag <= MOST_SAG * solution->monge.layout->size;
    if (may_wait && task->family != NULL &&
        is_crowded(solution, task->family->measure(solution, gap->middle)))
        return false;
    if (task->falls_apart && fill_by_known_line(solution, gap))
        return true;
    if (!task->needs_count && plane_would_graze(solution, gap) &&
        fill_by_generator(solution, gap, false))
        return true;
    return (task->family != NULL && fill_by_family(solution, gap)) ||
           fill_by_generator(solution, gap, false) || fill_by_generator(solution, gap, true);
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
    g_autoptr(GArray) arcs = arcs_of(solution);
    g_autoptr(GArray) given_up = polyline_new();
    const Task *task = &solution->task;
    if (task->family == NULL || task->falls_apart ||
        widest_gap(solution, arcs, 0, given_up) == NULL)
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

static void fill_widest(Solution *solution, bool may_crowd)
{
    g_autoptr(GArray) given_up = polyline_new();
    for (;;) {
        g_autoptr(GArray) arcs = arcs_of(solution);
        const CurveArc *gap = widest_gap(
            solution, arcs, least_sag(solution) * solution->monge.layout->size, given_up);
        if (gap == NULL)
            return;
        if (!fill(solution, gap, may_crowd))
            g_array_append_val(given_up, gap->middle);
    }
}

void gaps_fill(Solution *solution)
{
    const Task *task = &solution->task;
    g_autoptr(GArray) arcs = arcs_of(solution);
    g_autoptr(GArray) none = polyline_new();
    if (task->divides_base && widest_gap(solution, arcs, 0, none) != NULL &&
        division_fill(solution)) {
        solution->task.count = 0;
        if (task->family == NULL)
            fill_widest(solution, false);
        return;
    }
    solution->has_first = take_first(solution);
    if (task->family == NULL || task->falls_apart || task->chosen->len == 0) {
        fill_widest(solution, false);
        if (task->needs_count)
            fill_widest(solution, true);
        return;
    }
    for (guint i = 0; i < task->chosen->len; i++)
        auxiliary_work(solution, g_array_index(task->chosen, double, i));
}
