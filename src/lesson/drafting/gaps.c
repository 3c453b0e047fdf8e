#include "lesson/drafting/gaps.h"

#include "geometry/polyline.h"
#include "lesson/drafting/arcs.h"
#include "lesson/drafting/generators.h"

/* Shares of the objects' size. An arc that sags more needs a point to be drawn by hand, and one
 * that sags less than the second gets none. */
static const double MOST_SAG = 0.02;
static const double LEAST_SAG = 0.001;

/* An auxiliary may miss the middle of its gap by this share of the gap's width. */
static const double LEEWAY = 0.15;

enum {
    MOST_EXTRA_AUXILIARIES = 8
};

/* The gap that an ordinary auxiliary is to fill. */
typedef struct {
    const Arc *arc;
    Vec3 middle;
    double sag;
} Gap;

/* One way to fill it, and what that way costs for the point in the gap. */
typedef struct {
    Generator generator;
    const Facet *facet;
    int side;
    double effort;
} Filling;

/* The point of the gap that lies on the line, well clear of the gap's ends. */
static bool passes_through(const Solution *solution, const Gap *gap, const Carrier *carrier,
                           const Facet *facet, Vec3 *point)
{
    g_autoptr(GArray) points = solution_passes(solution, carrier, facet);
    const GArray *arc = gap->arc->points;
    const double clearance = vec3_distance(gap->middle, polyline_point(arc, 0)) / 2;
    for (guint i = 0; i < points->len; i++) {
        *point = polyline_point(points, i);
        if (polyline_distance(arc, *point) <= part_contact_width(solution->part) &&
            vec3_distance(*point, gap->middle) < clearance)
            return true;
    }
    return false;
}

static void weigh_filling(const Solution *solution, const Gap *gap, Filling filling, bool plots,
                          Filling *best)
{
    Vec3 point;
    if (!filling.generator.exists ||
        !passes_through(solution, gap, &filling.generator.carrier, filling.facet, &point))
        return;
    Search search = solution_search(solution, point);
    solution_try(solution, &search, &filling.generator.carrier, filling.side, plots);
    filling.effort = search.effort;
    if (filling.effort < best->effort)
        *best = filling;
}

static Filling best_filling(const Solution *solution, const Gap *gap, bool plots)
{
    const Monge *monge = &solution->monge;
    const double leeway = LEEWAY * vec3_distance(gap->middle, polyline_point(gap->arc->points, 0));
    Filling best = {.effort = INFINITY};
    for (int narrowing = 1; narrowing <= 100 && !isfinite(best.effort); narrowing *= 10) {
        for (int side = 0; side < 2; side++) {
            const Facet *facet = arc_facet(solution, gap->arc, side);
            if (facet == NULL)
                continue;
            weigh_filling(solution, gap,
                          (Filling){generator_ruling(monge, facet, gap->middle, leeway / narrowing),
                                    facet, side, 0},
                          plots, &best);
            for (int view = 0; view < monge->layout->count; view++)
                weigh_filling(solution, gap,
                              (Filling){generator_parallel(monge, facet, view, gap->middle,
                                                           leeway / narrowing),
                                        facet, side, 0},
                              plots, &best);
        }
    }
    return best;
}

static bool lies_on_edge(const Solution *solution, Vec3 point)
{
    for (int side = 0; side < 2; side++)
        for (guint i = 0; i < solution->models[side]->edges->len; i++)
            if (solution_edge_holds(solution, model_edge(solution->models[side], i), point))
                return true;
    return false;
}

/* What is given, or what the ruler or the compass draws, needs no more points. */
static bool needs_points(const Solution *solution, const Gap *gap)
{
    const Lathe *lathe = NULL;
    if (lies_on_edge(solution, gap->middle))
        return false;
    return gap->arc->ends[0] == NO_FIND || (!arc_is_in_profile(solution, gap->arc) &&
                                            arc_compass_view(solution, gap->arc, &lathe) < 0);
}
static Gap widest_gap(const Solution *solution, const GArray *arcs)
{
    Gap widest = {.sag = 0};
    for (guint i = 0; i < arcs->len; i++) {
        Gap gap = {.arc = arc_at(arcs, i)};
        gap.sag = arc_sag(gap.arc, &gap.middle);
        if (gap.sag > widest.sag && needs_points(solution, &gap))
            widest = gap;
    }
    return widest;
}

bool gaps_fill(Solution *solution, guint count)
{
    for (guint index = 0; index < count + MOST_EXTRA_AUXILIARIES; index++) {
        g_autoptr(GArray) arcs = arcs_of(solution);
        const Gap gap = widest_gap(solution, arcs);
        const bool is_needed = gap.sag > MOST_SAG * solution->layout.size ||
                               (gap.arc != NULL && gap.arc->ends[0] == NO_FIND);
        if (gap.arc == NULL ||
            (!is_needed && (index >= count || gap.sag < LEAST_SAG * solution->layout.size)))
            return true;
        Filling filling = best_filling(solution, &gap, false);
        const bool plots = !isfinite(filling.effort);
        if (plots)
            filling = best_filling(solution, &gap, true);
        if (!isfinite(filling.effort))
            return !is_needed;
        const Probe probe = {REASON_ORDINARY, filling.side, index, filling.generator.measure};
        solution_follow(solution, &filling.generator.carrier, filling.facet, probe, plots);
        if (filling.generator.has_twin)
            solution_follow(solution, &filling.generator.twin, filling.facet, probe, false);
    }
    return true;
}
