#include "lesson/drafting/auxiliaries.h"

#include "geometry/polyline.h"
#include "geometry/tolerance.h"

enum {
    CANDIDATES = 12,
    ENOUGH_POINTS = 4,
};

Interval auxiliaries_sweep(const Solution *solution)
{
    const Intersection *intersection = solution->task.pair.intersection;
    const Family *family = solution->task.family;
    Interval sweep = INTERVAL_EMPTY;
    for (guint i = 0; family != NULL && i < intersection->branches->len; i++)
        for (guint k = 0; k < intersection_branch(intersection, i)->points->len; k++)
            sweep = interval_include(
                sweep,
                family->measure(solution, branch_point(intersection_branch(intersection, i), k)));
    return interval_width(sweep) > TOLERANCE_FLAT_CONTACT * solution->monge.layout->size
               ? sweep
               : INTERVAL_EMPTY;
}

double auxiliary_round(const Solution *solution, double measure, double leeway)
{
    const Family *family = solution->task.family;
    const double datum = family->datum != NULL ? family->datum(solution) : 0;
    return datum + monge_round(&solution->monge, measure - datum, leeway);
}

typedef struct {
    Gauge base;
    const Solution *solution;
    double measure;
} Excess;

static double excess_at(const Gauge *self, Vec3 point)
{
    const Excess *excess = (const Excess *)self;
    return excess->solution->task.family->measure(excess->solution, point) - excess->measure;
}

GArray *auxiliary_passes(const Solution *solution, double measure)
{
    const double period = solution->task.family->period;
    const Excess excess = {{excess_at, TOLERANCE_WELD * solution->monge.layout->size,
                            period > 0 ? period / 2 : solution->monge.layout->size},
                           solution,
                           measure};
    return curve_zeros(&solution->task.pair, &excess.base);
}

void auxiliary_work(Solution *solution, double measure)
{
    const Family *family = solution->task.family;
    const Auxiliary auxiliary = family->take(solution, measure);
    const Probe probe = {REASON_ORDINARY, solution->task.lead, solution->auxiliaries->len};
    g_autoptr(GArray) points = auxiliary_passes(solution, measure);
    g_array_set_size(solution->plots, 0);
    for (guint i = 0; i < points->len; i++) {
        if (solution_locate(solution, polyline_point(points, i)) != NULL)
            continue;
        Search search = solution_search(solution, polyline_point(points, i), probe);
        search.company = points;
        search.trying.auxiliary = auxiliary.in[auxiliary.view];
        family->offer(solution, &search, &auxiliary);
        solution_keep(solution, &search);
    }
    g_array_append_val(solution->auxiliaries, auxiliary);
}

static bool is_on_curved_faces(const Solution *solution, Vec3 point)
{
    for (int side = 0; side < 2; side++) {
        const Facet *facet =
            model_facet_at(solution->models[side], point, solution_margin(solution));
        if (facet == NULL || (facet->kind == FACET_FLAT && facet->lathes->len > 0))
            return false;
    }
    return true;
}

/* A point on an end face is an exception to the method, and counts against it. */
static double clarity(const Solution *solution, double measure)
{
    g_autoptr(GArray) points = auxiliary_passes(solution, measure);
    double gap = solution->monge.layout->size;
    double count = 0;
    for (guint i = 0; i < points->len; i++) {
        const Vec3 point = polyline_point(points, i);
        for (guint k = 0; k < i; k++)
            gap = fmin(gap, vec3_distance(point, polyline_point(points, k)) / 2);
        for (guint k = 0; k < solution->finds->len; k++)
            gap = fmin(gap, vec3_distance(point, solution_find(solution, k)->spot.at));
        count += is_on_curved_faces(solution, point) ? 1 : -1;
    }
    const Family *family = solution->task.family;
    for (guint k = 0; k < solution->finds->len; k++)
        gap = fmin(gap, 2 * fabs(family->measure(solution, solution_find(solution, k)->spot.at) -
                                 measure));
    return points->len == 0 || gap <= solution_margin(solution)
               ? 0
               : CLAMP(count, 1.0 / ENOUGH_POINTS, ENOUGH_POINTS) * sqrt(gap) *
                     (family->clarity != NULL ? family->clarity(solution, measure) : 1);
}

double auxiliary_choose_first(const Solution *solution)
{
    const Interval sweep = auxiliaries_sweep(solution);
    const double spacing = interval_width(sweep) / CANDIDATES;
    double best = NAN;
    double clearest = 0;
    double measure = NAN;
    for (int i = 0; i < CANDIDATES && spacing > 0; i++) {
        const double before = measure;
        measure = auxiliary_round(solution, sweep.lo + (i + 0.5) * spacing, spacing / 2);
        const double score = measure != before ? clarity(solution, measure) : 0;
        if (score > clearest) {
            best = measure;
            clearest = score;
        }
    }
    return best;
}
