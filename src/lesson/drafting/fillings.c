#include "lesson/drafting/fillings.h"

#include "geometry/polyline.h"
#include "lesson/drafting/auxiliaries.h"
#include "lesson/drafting/follow.h"
#include "lesson/drafting/generators.h"
#include "lesson/drafting/lathe.h"

/* A share of the objects' size. */
static const double LEAST_CLEARANCE = 0.024;

/* An auxiliary may miss the middle of its gap by this share of the way to the nearer end. */
static const double LEEWAY = 0.3;
static const double NARROWING = 8;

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

/* The one of `points` (Vec3) that lies in the gap, well clear of its ends. */
static bool fills_gap(const Solution *solution, const CurveArc *gap, const GArray *points,
                      Vec3 *point)
{
    for (guint i = 0; i < points->len; i++) {
        *point = polyline_point(points, i);
        if (vec3_distance(*point, gap->middle) < arc_to_nearer_end(gap) / 2 &&
            polyline_distance(gap->points, *point) <= solution_margin(solution))
            return true;
    }
    return false;
}

bool fill_by_family(Solution *solution, const CurveArc *gap)
{
    const Family *family = solution->task.family;
    const double middle = family->measure(solution, gap->middle);
    Interval range = interval_point(middle);
    for (guint i = 0; i < gap->points->len; i++)
        if (vec3_distance(polyline_point(gap->points, i), gap->middle) <=
            arc_to_nearer_end(gap) / 2)
            range =
                interval_include(range, family->measure(solution, polyline_point(gap->points, i)));
    double leeway = LEEWAY * interval_width(range);
    /* An auxiliary that runs nearly along the gap would meet the curve at a glance. */
    if (interval_width(range) < arc_to_nearer_end(gap) / (NARROWING * NARROWING))
        return false;
    for (int i = 0; i < NARROWINGS; i++, leeway /= NARROWING) {
        const double measure = auxiliary_round(solution, middle, leeway);
        g_autoptr(GArray) points = auxiliary_passes_roughly(solution, measure);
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
    const Task *task = &solution->task;
    /* Such a parallel is one of the task's own planes by another name. */
    if (solution->has_planes && !task->falls_apart && !plots && line->kind == CARRIER_RING &&
        directions_are_parallel(line->ring.circle.normal, task->normal))
        return;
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
    double leeway = LEEWAY * arc_to_nearer_end(gap) / 2;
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
                LEAST_CLEARANCE * solution->monge.layout->size)
                return false;
    return true;
}

bool fill_by_generator(Solution *solution, const CurveArc *gap, bool plots)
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
    const double leeway = LEEWAY * arc_to_nearer_end(gap) / 2;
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

bool fill_by_known_line(Solution *solution, const CurveArc *gap)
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
