#include "intersect/tracer.h"

#include "geometry/tolerance.h"
#include "intersect/contacts.h"
#include "intersect/cusps.h"
#include "intersect/flaws.h"
#include "intersect/graph-edit.h"
#include "intersect/singularities.h"

enum {
    MIN_DEPTH = 1,        /* each way; keeps an arc from closing on itself within one cell */
    UNBOUNDED_DEPTH = 10, /* where the field has poles or is undefined */
    FINER = 3,            /* this much past the fine depth, any ridge is followed by its slope */
    MAX_DEPTH = 22,
    MAX_CELLS = 1500000,
    MAX_EFFORT = 5000000,
    REPEATABLE = 20, /* no pass is begun after one part in this many of either limit is spent */
};

/* One way to trace all the fields. */
typedef struct {
    double splits[2]; /* off the middle, so that no symmetry puts a feature on a cut */
    bool is_strict;   /* as in a Field */
} Pass;

/* A flaw comes of a gap that is about as wide as the tolerance, which a strict pass resolves, or of
 * a cut that falls where the objects touch, which other cuts avoid. The last pass is for fields
 * whose rounding is too coarse for a strict one. */
static const Pass PASSES[] = {
    {{0.4871, 0.5193}, false}, {{0.5417, 0.4533}, true},  {{0.4871, 0.5193}, true},
    {{0.4279, 0.5711}, true},  {{0.5417, 0.4533}, false},
};

struct Tracer {
    Graph *graph;
    const SolveOptions *options;
    double size;
    ArcCollector collector;
    guint cells;
    guint64 effort;
    GArray *unresolved;    /* Cell: those of the current field that no bound shows to be a strip */
    GArray *singularities; /* Ball: round each singular point of higher order */
    guint pass;
    Graph *best; /* of the passes that are over */
    guint best_flaws;
};

typedef struct {
    Cell cell;
    int depth[2];
} Division;

Tracer *tracer_new(Graph *graph, double size, const SolveOptions *options)
{
    Tracer *tracer = g_new(Tracer, 1);
    *tracer = (Tracer){
        .graph = graph,
        .options = options,
        .size = size,
        .collector = arc_collector_new(graph, TOLERANCE_WELD * size, options->chord_tolerance),
        .unresolved = g_array_new(FALSE, FALSE, sizeof(Cell)),
        .singularities = g_array_new(FALSE, FALSE, sizeof(Ball)),
        .best = graph_new(),
        .best_flaws = G_MAXUINT};
    return tracer;
}

/* How surely an interval has one sign, from 0 to 1. */
static double definiteness(Interval a)
{
    return interval_avoids_zero(a, 0) ? interval_abs(a).lo / interval_magnitude(a) + DBL_MIN : 0;
}

static bool find_monotone(const FieldBounds *bounds, Strip *strip)
{
    double rises[2];
    for (int i = 0; i < 2; i++)
        rises[i] = interval_abs(bounds->slope[i]).lo * interval_width(strip->cell.range[i]);
    strip->across = rises[1] > rises[0];
    strip->sign = bounds->slope[strip->across].lo > 0 ? 1 : -1;
    return rises[strip->across] > 0;
}

/* The ridge's value must turn at most once. That is certain if the Hessian is nowhere singular.
 * Along a curve of contact it always is, so there the ridge of a fine cell is followed by
 * its slope instead. */
static bool find_ridge(const FieldBounds *bounds, int depth, Strip *strip)
{
    double bends[2];
    for (int i = 0; i < 2; i++)
        bends[i] = definiteness(bounds->bend[i]) * interval_magnitude(bounds->bend[i]) *
                   pow(interval_width(strip->cell.range[i]), 2);
    const Interval determinant = interval_sub(interval_mul(bounds->bend[0], bounds->bend[1]),
                                              interval_square(bounds->twist));
    strip->across = bends[1] > bends[0];
    strip->sign = bounds->bend[strip->across].lo > 0 ? 1 : -1;
    strip->has_ridge = bends[strip->across] > 0;
    strip->has_ridge =
        strip->has_ridge &&
        (interval_avoids_zero(determinant, 0) || depth >= strip->field->fine_depth + FINER ||
         (depth >= strip->field->fine_depth && strip_has_level_ridge(strip)));
    return strip->has_ridge;
}

/* The best that can be done for a cell that is too small to divide. */
static void trace_unresolved(Tracer *tracer, const FieldBounds *bounds, Strip *strip)
{
    double t[2];
    cell_middle(&strip->cell, t);
    const FieldJet jet = strip->field->at(strip->field, t);
    if (!isfinite(jet.value) || !isfinite(interval_magnitude(bounds->value)))
        return;
    strip->across = fabs(jet.slope[1]) * interval_width(strip->cell.range[1]) >
                    fabs(jet.slope[0]) * interval_width(strip->cell.range[0]);
    strip->sign = jet.slope[strip->across] < 0 ? -1 : 1;
    g_array_append_val(tracer->unresolved, strip->cell);
    arc_collector_add_strip(&tracer->collector, strip, bounds);
}

/* Along the parameter that changes the field more, while the cell keeps a fair shape. */
static int side_to_split(const Division *division, const FieldBounds *bounds)
{
    const int lead = division->depth[0] - division->depth[1];
    if (abs(lead) >= 2 || MIN(division->depth[0], division->depth[1]) < MIN_DEPTH)
        return lead > 0;
    const Interval *range = division->cell.range;
    const double first = interval_width(bounds->slope[0]) * interval_width(range[0]);
    const double second = interval_width(bounds->slope[1]) * interval_width(range[1]);
    return isfinite(first + second) ? second > first : lead > 0;
}

static bool is_exhausted(Tracer *tracer)
{
    tracer->graph->is_incomplete |=
        ++tracer->cells > MAX_CELLS || g_cancellable_is_cancelled(tracer->options->cancellable);
    return tracer->graph->is_incomplete;
}

void tracer_spend(Tracer *tracer, guint evaluations)
{
    tracer->effort += evaluations;
    tracer->graph->is_incomplete |= tracer->effort > MAX_EFFORT;
}

static void divide(Tracer *tracer, const Field *field, const Division *division)
{
    const FieldBounds bounds = field_bounds(field, &division->cell);
    if (interval_avoids_zero(bounds.value, field->usual_slack) || is_exhausted(tracer))
        return;
    const int depth = MIN(division->depth[0], division->depth[1]);
    const double spread = interval_magnitude(bounds.value);
    Strip strip = {.field = field, .cell = division->cell};
    if (depth >= MIN_DEPTH && isfinite(spread) &&
        (find_monotone(&bounds, &strip) || find_ridge(&bounds, depth, &strip))) {
        arc_collector_add_strip(&tracer->collector, &strip, &bounds);
        return;
    }
    if (spread <= field->usual_slack || depth >= (isfinite(spread) ? MAX_DEPTH : UNBOUNDED_DEPTH)) {
        trace_unresolved(tracer, &bounds, &strip);
        return;
    }
    const int side = side_to_split(division, &bounds);
    const double cut = interval_at(division->cell.range[side], PASSES[tracer->pass].splits[side]);
    Division halves[] = {*division, *division};
    halves[0].cell.range[side].hi = halves[1].cell.range[side].lo = cut;
    for (size_t i = 0; i < G_N_ELEMENTS(halves); i++) {
        halves[i].depth[side]++;
        divide(tracer, field, &halves[i]);
    }
}

void tracer_trace(Tracer *tracer, Field *field, const Cell *window)
{
    field->size = tracer->size;
    field->is_strict = PASSES[tracer->pass].is_strict;
    Division whole = {*window, {0, 0}};
    for (int i = 0; i < 2; i++)
        if (2 * interval_width(window->range[i]) <= interval_width(field->domain.range[i]))
            whole.depth[i] = MIN_DEPTH;
    divide(tracer, field, &whole);
    singularities_find(field, tracer->unresolved, tracer->size, tracer->options->chord_tolerance,
                       tracer->singularities);
    cusps_find(field, tracer->graph, tracer->collector.touches, tracer->size,
               tracer->singularities);
}

ArcCollector *tracer_collector(Tracer *tracer)
{
    return &tracer->collector;
}

void tracer_add_singularity(Tracer *tracer, Ball ball)
{
    g_array_append_val(tracer->singularities, ball);
}

/* Whether the objects share an area is the caller's finding, and stays. */
static void swap_curves(Graph *a, Graph *b)
{
    const Graph old = *a;
    *a = (Graph){b->vertices, b->arcs, b->points, a->overlap, b->is_incomplete};
    *b = (Graph){old.vertices, old.arcs, old.points, b->overlap, old.is_incomplete};
}

/* Completes the graph, and puts it by if it is the best so far. Returns whether it came out without
 * a flaw. */
static bool end_pass(Tracer *tracer)
{
    Graph *graph = tracer->graph;
    arc_collector_finish(&tracer->collector);
    for (guint i = 0; i < tracer->singularities->len; i++)
        graph_contract(graph, g_array_index(tracer->singularities, Ball, i));
    const bool is_flawless = flaws_count(graph) == 0 && !graph->is_incomplete;
    contacts_consolidate(graph, TOLERANCE_CONTACT * tracer->size, tracer->options->chord_tolerance);
    const guint flaws = is_flawless ? 0 : flaws_count(graph);
    if (tracer->pass == 0 || is_flawless || (flaws < tracer->best_flaws && !graph->is_incomplete)) {
        swap_curves(graph, tracer->best);
        tracer->best_flaws = flaws;
    }
    return is_flawless;
}

bool tracer_begin_again(Tracer *tracer)
{
    if (end_pass(tracer) || ++tracer->pass == G_N_ELEMENTS(PASSES) || tracer->graph->overlap ||
        tracer->best->is_incomplete || tracer->cells > MAX_CELLS / REPEATABLE ||
        tracer->effort > MAX_EFFORT / REPEATABLE)
        return false;
    g_autoptr(Graph) empty = graph_new();
    swap_curves(tracer->graph, empty);
    g_array_set_size(tracer->singularities, 0);
    tracer->collector = arc_collector_new(tracer->graph, TOLERANCE_WELD * tracer->size,
                                          tracer->options->chord_tolerance);
    return true;
}

void tracer_finish(Tracer *tracer)
{
    swap_curves(tracer->graph, tracer->best);
    graph_free(tracer->best);
    g_array_unref(tracer->unresolved);
    g_array_unref(tracer->singularities);
    g_free(tracer);
}
