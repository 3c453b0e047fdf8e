/* The arcs within one strip. Between two events, every column has the same zeros. */
#include "geometry/order.h"
#include "geometry/sampler.h"
#include "intersect/tracer-private.h"

/* A root this near a border, as a share of the parameter, is on it. */
static const double ROUNDING = 1e-13;

typedef struct {
    SampledCurve base;
    const Strip *strip;
    Place place;     /* the side of the ridge on which it runs, or the place along which it does */
    bool is_pinned;  /* it runs along that place */
    double folds[2]; /* each end's u if the curve turns back there, and else NAN */
    const Graph *graph;
} StripArc;

/* A sample's parameters are u and v. */
static Sample sample_at(const Strip *strip, double u, double v)
{
    double t[2];
    strip_parameters(strip, u, v, t);
    return (Sample){strip->field->point(strip->field, t), {u, v}};
}

static bool arc_between(const SampledCurve *self, const Sample *from, const Sample *to,
                        Sample *middle)
{
    const StripArc *arc = (const StripArc *)self;
    const double share = 0.5 + 0.25 * ((to->t[0] == arc->folds[1]) - (from->t[0] == arc->folds[0]));
    const double u = from->t[0] + share * (to->t[0] - from->t[0]);
    double v = from->t[1];
    if (!arc->is_pinned)
        v = strip_root(arc->strip, u, arc->place, (from->t[1] + to->t[1]) / 2);
    else if (arc->place == PLACE_RIDGE)
        v = strip_ridge(arc->strip, u);
    *middle = sample_at(arc->strip, u, v);
    return u != from->t[0] && u != to->t[0] && !arc->graph->is_incomplete;
}

static VertexId vertex_at(Tracer *tracer, const Strip *strip, const Sample *sample)
{
    const Field *field = strip->field;
    double t[2];
    strip_parameters(strip, sample->t[0], sample->t[1], t);
    SpecialKinds kinds = 0;
    for (int i = 0; i < 2; i++)
        for (int end = 0; end < 2; end++)
            if (fabs(t[i] - interval_at(field->domain.range[i], end)) <=
                ROUNDING * interval_magnitude(field->domain.range[i]))
                kinds |= field->borders[i][end].kinds;
    return welder_vertex(&tracer->welder, sample->point, kinds);
}

static bool is_on_ridge(const Column *column, double v)
{
    return v == column->v[PLACE_RIDGE] && v != column->v[PLACE_LOW] && v != column->v[PLACE_HIGH];
}

static bool is_borrowed(const StripArc *arc)
{
    const Field *field = arc->strip->field;
    const int across = arc->strip->across;
    return arc->is_pinned && arc->place == PLACE_LOW &&
           arc->strip->cell.range[across].lo == field->domain.range[across].lo &&
           field->borders[across][0].is_borrowed;
}

/* Whether the field only touches zero here. */
static bool is_level(const Strip *strip, const Sample *sample)
{
    double t[2];
    strip_parameters(strip, sample->t[0], sample->t[1], t);
    const FieldJet jet = strip->field->at(strip->field, t);
    return pow(jet.slope[strip->across], 2) <=
           fabs(jet.bend[strip->across]) * strip->field->slack(strip->field, t);
}

static void add_arc(Tracer *tracer, const Strip *strip, const Column ends[2], Place place,
                    bool is_pinned)
{
    StripArc arc = {{arc_between, NULL}, strip, place, is_pinned, {NAN, NAN}, tracer->welder.graph};
    Sample samples[2];
    VertexId vertices[2];
    for (int i = 0; i < 2; i++) {
        const double v = is_pinned ? ends[i].v[place] : column_root(strip, &ends[i], place);
        arc.folds[i] = !is_pinned && is_on_ridge(&ends[i], v) ? ends[i].u : NAN;
        samples[i] = sample_at(strip, ends[i].u, v);
        vertices[i] = vertex_at(tracer, strip, &samples[i]);
    }
    if (is_borrowed(&arc)) {
        g_array_append_vals(tracer->strays, vertices, 2);
        return;
    }
    const Sample inner =
        sample_at(strip, ends[0].u + (ends[1].u - ends[0].u) / G_E, samples[0].t[1]);
    if (vertices[0] == vertices[1] &&
        vec3_distance(inner.point, samples[0].point) <= 2 * tracer->welder.reach)
        return;
    sampler_run(&arc.base, &samples[0], &samples[1], tracer->options->chord_tolerance,
                g_array_set_size(tracer->samples, 0));
    const guint count = tracer->samples->len - 2;
    const bool touching =
        is_pinned && is_level(strip, &g_array_index(tracer->samples, Sample, (count + 1) / 2));
    Vec3 *points = graph_add_arc(tracer->welder.graph, vertices[0], vertices[1], count, touching);
    for (guint i = 0; i < count; i++)
        points[i] = g_array_index(tracer->samples, Sample, i + 1).point;
    GArray *arcs = tracer->welder.graph->arcs;
    g_array_index(arcs, Arc, arcs->len - 1).is_on_border = is_pinned && place != PLACE_RIDGE;
}

static Place place_of_ridge(const Column *column)
{
    if (column->v[PLACE_RIDGE] == column->v[PLACE_LOW])
        return PLACE_LOW;
    return column->v[PLACE_RIDGE] == column->v[PLACE_HIGH] ? PLACE_HIGH : PLACE_RIDGE;
}

/* A ridge that is zero next to a border that is zero is that border. */
static Place place_of_contact(const Column *column)
{
    if (column->value[PLACE_LOW] == 0)
        return PLACE_LOW;
    return column->value[PLACE_HIGH] == 0 ? PLACE_HIGH : place_of_ridge(column);
}

/* Next to a point of contact the ridge is within the tolerance for a little way. A slab that
 * leaves it again is judged near its far end. */
static Column typical_column(const Strip *strip, const Column ends[2])
{
    const double near_end = 1e-3;
    const Interval slab = {ends[0].u, ends[1].u};
    const Column middle = strip_column(strip, interval_at(slab, 1 / G_E));
    if (middle.value[PLACE_RIDGE] != 0 ||
        (ends[0].value[PLACE_RIDGE] == 0 && ends[1].value[PLACE_RIDGE] == 0))
        return middle;
    return strip_column(
        strip, interval_at(slab, ends[0].value[PLACE_RIDGE] != 0 ? near_end : 1 - near_end));
}

static void trace_slab(Tracer *tracer, const Strip *strip, const Column ends[2])
{
    const Column middle = typical_column(strip, ends);
    if (middle.value[PLACE_RIDGE] == 0)
        add_arc(tracer, strip, ends, place_of_contact(&middle), true);
    for (Place end = PLACE_LOW; end <= PLACE_HIGH && middle.value[PLACE_RIDGE] < 0; end += 2)
        if (middle.value[end] >= 0)
            add_arc(tracer, strip, ends, end, middle.value[end] == 0);
}

/* A zero that no arc reaches stays as an isolated point. */
static void add_lone_zeros(Tracer *tracer, const Strip *strip, const Column *column)
{
    for (Place place = 0; place < N_PLACES; place++) {
        if (column->value[place] == 0 &&
            (column->value[PLACE_RIDGE] != 0 || place == PLACE_RIDGE)) {
            const Sample sample = sample_at(strip, column->u, column->v[place]);
            vertex_at(tracer, strip, &sample);
        }
    }
}

void tracer_trace_strip(Tracer *tracer, const Strip *strip, const FieldBounds *bounds)
{
    GArray *events = g_array_set_size(tracer->events, 0);
    strip_find_events(strip, bounds, events);
    g_array_sort(events, compare_doubles);

    Column ends[2] = {[1] = strip_column(strip, g_array_index(events, double, 0))};
    add_lone_zeros(tracer, strip, &ends[1]);
    for (guint i = 1; i < events->len && !tracer->welder.graph->is_incomplete; i++) {
        if (g_array_index(events, double, i) == ends[1].u)
            continue;
        ends[0] = ends[1];
        ends[1] = strip_column(strip, g_array_index(events, double, i));
        add_lone_zeros(tracer, strip, &ends[1]);
        trace_slab(tracer, strip, ends);
    }
}
