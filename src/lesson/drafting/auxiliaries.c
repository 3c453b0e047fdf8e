#include "lesson/drafting/auxiliaries.h"

#include "lesson/drafting/arcs.h"

#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"

/* Shares of the objects' size. */
static const double AMPLE_CLEARANCE = 0.05;
static const double AMPLE_OFF_OUTLINE = 0.02;

/* What is left of an auxiliary's clarity if one of its points is seen on an axis. */
static const double WHEN_UNCLEAR = 0.2;

/* Sections that cross at a smaller sine are less clear. */
static const double CLEAR_SINE = 0.5;

enum {
    CANDIDATES = 16,
    ENOUGH_POINTS = 4,
};

Interval auxiliaries_sweep(const Solution *solution)
{
    const Family *family = solution->task.family;
    g_autoptr(GArray) arcs = arcs_of(solution);
    Interval sweep = INTERVAL_EMPTY;
    for (guint i = 0; family != NULL && i < arcs->len; i++)
        for (guint k = 0; k < arc_at(arcs, i)->points->len; k++)
            sweep = interval_include(
                sweep, family->measure(solution, polyline_point(arc_at(arcs, i)->points, k)));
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

static GArray *passes_of(const Solution *solution, double measure, bool is_rough)
{
    const double period = solution->task.family->period;
    const Excess excess = {{excess_at, TOLERANCE_WELD * solution->monge.layout->size,
                            period > 0 ? period / 2 : solution->monge.layout->size, is_rough},
                           solution,
                           measure};
    return curve_zeros(&solution->task.pair, &excess.base);
}

static GArray *auxiliary_passes(const Solution *solution, double measure)
{
    return passes_of(solution, measure, false);
}

GArray *auxiliary_passes_roughly(const Solution *solution, double measure)
{
    return passes_of(solution, measure, true);
}

static void construct_points(Solution *solution, const Auxiliary *auxiliary, guint place)
{
    const Probe probe = {REASON_ORDINARY, solution->task.lead, place};
    g_autoptr(GArray) points = auxiliary_passes(solution, auxiliary->measure);
    /* A plane that the user has chosen, or moves with the slider, gives all its points. */
    const bool is_choosy = solution->task.family->is_flat && !solution->is_copy &&
                           solution->task.chosen->len == 0 && !solution->task.needs_count;
    g_array_set_size(solution->plots, 0);
    for (guint i = 0; i < points->len; i++) {
        if (solution_locate(solution, polyline_point(points, i)) != NULL ||
            (is_choosy && solution_needs_no_point(solution, polyline_point(points, i))))
            continue;
        Search search = solution_search(solution, polyline_point(points, i), probe);
        search.company = points;
        search.trying.auxiliary = auxiliary->in[auxiliary->view];
        solution->task.family->offer(solution, &search, auxiliary);
        solution_keep(solution, &search);
    }
}

void auxiliary_work(Solution *solution, double measure)
{
    const Auxiliary auxiliary = solution->task.family->take(solution, measure);
    construct_points(solution, &auxiliary, solution->auxiliaries->len);
    g_array_append_val(solution->auxiliaries, auxiliary);
}

/* Whether each point has one of the others straight behind it, along the planes' normal. */
static bool are_mirrored(const Solution *solution, const GArray *points, const GArray *others)
{
    for (guint i = 0; i < points->len; i++) {
        const Line normal = {polyline_point(points, i), solution->task.normal};
        bool has_image = false;
        for (guint k = 0; k < others->len; k++)
            has_image |= vec3_length(line_offset(normal, polyline_point(others, k))) <=
                         TOLERANCE_GIVEN * solution->monge.layout->size;
        if (!has_image)
            return false;
    }
    return points->len == others->len;
}

void auxiliary_add_twin(Solution *solution)
{
    const Family *family = solution->task.family;
    const guint last = solution->auxiliaries->len - 1;
    Auxiliary *auxiliary = &g_array_index(solution->auxiliaries, Auxiliary, last);
    if (!family->is_flat || solution->task.needs_count || solution->task.chosen->len > 0 ||
        auxiliary->distance <= solution_margin(solution))
        return;
    const double mirrored = 2 * family->datum(solution) - auxiliary->measure;
    g_autoptr(GArray) points = auxiliary_passes(solution, auxiliary->measure);
    g_autoptr(GArray) images = auxiliary_passes(solution, mirrored);
    if (!are_mirrored(solution, points, images))
        return;
    const Auxiliary twin = family->take(solution, mirrored);
    const guint known = solution->finds->len;
    construct_points(solution, &twin, last);
    if (solution->finds->len > known)
        auxiliary->twin = twin.in[twin.view];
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

/* The views in which an auxiliary must be clear. */
static ViewSet watched_views(const Solution *solution)
{
    const ViewSet clear = solution->views.working & ~solution->shunned;
    return clear != 0 ? clear : solution->views.working;
}

/* On the paper, in the working views; pictures that coincide do not crowd each other. */
static double gap_between(const Solution *solution, Vec3 first, Vec3 second)
{
    const Monge *monge = &solution->monge;
    const ViewSet views = watched_views(solution);
    double gap = INFINITY;
    for (int view = 0; view < monge->layout->count; view++) {
        const double apart =
            vec3_length(vec3_reject(vec3_sub(first, second), monge_toward(monge, view)));
        if ((views & VIEW_BIT(view)) && apart > solution_margin(solution))
            gap = fmin(gap, apart);
    }
    return fmin(gap, vec3_distance(first, second));
}

/* How far the circle through a point of a cone or a cylinder reaches beyond it, across its ruling.
 */
static double gap_across_ruling(const Facet *facet, Vec3 point, Vec3 toward)
{
    const Circle *base = &facet->base.circle;
    const Line plane = {point, base->normal};
    const Line axis = facet->axis.line;
    const Vec3 centre =
        line_at(axis, -line_height(plane, axis.origin) / vec3_dot(axis.direction, base->normal));
    const Vec3 ruling =
        facet->kind == FACET_CONE ? vec3_sub(facet->axis.ends[1].at, point) : axis.direction;
    const Vec3 across = vec3_unit(vec3_cross(toward, ruling));
    const Vec3 radius = vec3_sub(point, centre);
    return vec3_length(radius) * vec3_length(vec3_reject(across, base->normal)) -
           fabs(vec3_dot(across, radius));
}

/* About how far inside its outlines the working views show a point of a curved face. */
static double gap_to_outlines(const Solution *solution, int side, Vec3 point)
{
    const Monge *monge = &solution->monge;
    const Facet *facet = model_facet_at(solution->models[side], point, solution_margin(solution));
    if (facet == NULL || facet->face->run == NULL)
        return INFINITY;
    const Vec3 normal = face_carrier_foot(facet->face, point).normal;
    const double radius = facet->kind == FACET_SPHERE || facet->kind == FACET_TORUS
                              ? facet->tube
                              : vec3_length(line_offset(facet->model->axis.line, point));
    const ViewSet views = watched_views(solution);
    double gap = INFINITY;
    for (int view = 0; view < monge->layout->count; view++)
        if ((views & VIEW_BIT(view)) && facet->edge_on[view] == NO_MOVE)
            gap = fmin(gap,
                       facet_is_ruled(facet)
                           ? gap_across_ruling(facet, point, monge_toward(monge, view))
                           : radius *
                                 (1 - vec3_length(vec3_cross(normal, monge_toward(monge, view)))));
    return gap;
}

/* How far the working views show a point from an object's axis, or from its centre lines. */
static double gap_to_axis(const Solution *solution, int side, Vec3 point)
{
    const Monge *monge = &solution->monge;
    const Line axis = solution->models[side]->axis.line;
    const Vec3 offset = vec3_sub(point, axis.origin);
    const ViewSet views = watched_views(solution);
    double gap = INFINITY;
    for (int view = 0;
         view < monge->layout->count && object_is_body(solution->task.pair.objects[side]); view++)
        if ((views & VIEW_BIT(view)) && !monge_looks_along(monge, view, axis.direction))
            gap =
                fmin(gap, fabs(vec3_dot(offset, vec3_unit(vec3_cross(axis.direction,
                                                                     monge_toward(monge, view))))));
    return gap;
}

/* From 0 to 1: how well the points keep off the outlines and the axes of both objects. */
static double outline_clearance(const Solution *solution, const GArray *points)
{
    const double ample = AMPLE_OFF_OUTLINE * solution->monge.layout->size;
    double gaps[] = {ample, ample};
    double off_axes = ample;
    for (guint i = 0; i < 2 * points->len; i++) {
        const Vec3 point = polyline_point(points, i / 2);
        gaps[i % 2] = fmin(gaps[i % 2], gap_to_outlines(solution, (int)i % 2, point));
        off_axes = fmin(off_axes, gap_to_axis(solution, (int)i % 2, point));
    }
    return gaps[0] * gaps[1] / (ample * ample) * fmax(WHEN_UNCLEAR, off_axes / ample);
}

/* How near its points come to each other and to the key points. */
static double clearance(const Solution *solution, const GArray *points, double measure)
{
    const Family *family = solution->task.family;
    double gap = AMPLE_CLEARANCE * solution->monge.layout->size;
    for (guint i = 0; i < points->len; i++) {
        const Vec3 point = polyline_point(points, i);
        for (guint k = 0; k < i; k++)
            gap = fmin(gap, gap_between(solution, point, polyline_point(points, k)));
        for (guint k = 0; k < solution->finds->len; k++)
            gap = fmin(gap, gap_between(solution, point, solution_find(solution, k)->spot.at));
    }
    for (guint k = 0; k < solution->finds->len; k++)
        gap = fmin(gap, 2 * fabs(family->measure(solution, solution_find(solution, k)->spot.at) -
                                 measure));
    return gap;
}

/* From 0 to 1: how clearly the two sections of a plane cross at the points, or a sphere cuts the
 * two surfaces there. */
static double crossing_clearance(const Solution *solution, const GArray *points, double measure)
{
    const AuxiliarySurface surface = solution->task.family->locate(solution, measure);
    double least = CLEAR_SINE;
    for (guint i = 0; i < points->len; i++) {
        const Vec3 point = polyline_point(points, i);
        const Vec3 own = surface.is_sphere ? vec3_unit(vec3_sub(point, surface.sphere.centre))
                                           : surface.plane.direction;
        Vec3 across[2];
        for (int side = 0; side < 2; side++)
            across[side] =
                vec3_reject(object_foot(solution->task.pair.objects[side], point).normal, own);
        least =
            fmin(least, surface.is_sphere
                            ? fmin(vec3_length(across[0]), vec3_length(across[1]))
                            : vec3_length(vec3_cross(vec3_unit(across[0]), vec3_unit(across[1]))));
    }
    return fmax(WHEN_UNCLEAR * WHEN_UNCLEAR, least * least / (CLEAR_SINE * CLEAR_SINE));
}

/* A point on an end face is an exception to the method, and counts against it. */
static double clarity(const Solution *solution, double measure)
{
    g_autoptr(GArray) points = auxiliary_passes_roughly(solution, measure);
    const Family *family = solution->task.family;
    const double gap = clearance(solution, points, measure);
    double count = 0;
    for (guint i = 0; i < points->len; i++)
        count += is_on_curved_faces(solution, polyline_point(points, i)) ? 1 : -1;
    if (points->len == 0)
        return 0;
    return CLAMP(count, 1.0 / ENOUGH_POINTS, ENOUGH_POINTS) * gap *
           outline_clearance(solution, points) * crossing_clearance(solution, points, measure) *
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
        const double share = (measure - sweep.lo) / interval_width(sweep);
        const double score =
            measure != before ? sqrt(fmax(0, share * (1 - share))) * clarity(solution, measure) : 0;
        if (score > clearest) {
            best = measure;
            clearest = score;
        }
    }
    return best;
}
