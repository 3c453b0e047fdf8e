#include "intersect/strip-arcs.h"

#include "geometry/sampler.h"
#include "geometry/tolerance.h"
#include "intersect/graph-edit.h"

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

/* The root on fibre `u`, between fibres whose roots are the ends of `neighbours`. Where the field
 * is all rounding, roots scatter, and no chord would ever fit them: there the curve goes straight.
 */
static double root_near(const StripArc *arc, double u, Interval neighbours)
{
    const Field *field = arc->strip->field;
    const double guess = interval_middle(neighbours);
    const double root = strip_root(arc->strip, u, arc->place, guess);
    if (interval_holds(neighbours, root))
        return root;
    double t[2];
    strip_parameters(arc->strip, u, guess, t);
    const double value = fabs(field->at(field, t).value);
    const bool is_rounding =
        value <= TOLERANCE_NOISE * field->usual_slack && value <= field->slack(field, t);
    return is_rounding ? guess : root;
}

static bool arc_between(const SampledCurve *self, const Sample *from, const Sample *to,
                        Sample *middle)
{
    const StripArc *arc = (const StripArc *)self;
    const double share = 0.5 + 0.25 * ((to->t[0] == arc->folds[1]) - (from->t[0] == arc->folds[0]));
    const double u = from->t[0] + share * (to->t[0] - from->t[0]);
    double v = from->t[1];
    if (!arc->is_pinned)
        v = root_near(arc, u, interval_between(from->t[1], to->t[1]));
    else if (arc->place == PLACE_RIDGE)
        v = strip_ridge(arc->strip, u);
    *middle = sample_at(arc->strip, u, v);
    return u != from->t[0] && u != to->t[0] && !arc->graph->is_incomplete;
}

VertexId arc_collector_vertex(ArcCollector *collector, const Field *field, const double t[2],
                              Vec3 point, bool may_be_sliver)
{
    SpecialKinds kinds = 0;
    bool is_on_joint = false;
    Provenance provenance = {.piece = {field->pieces[0], field->pieces[1]}};
    for (int i = 0; i < 2; i++) {
        for (int end = 0; end < 2; end++) {
            if (fabs(t[i] - interval_end(field->domain.range[i], end)) <=
                TOLERANCE_PARAMETER * interval_magnitude(field->domain.range[i])) {
                kinds |= field->borders[i][end].kinds;
                provenance.piece[i] = 0;
                is_on_joint = true;
            }
        }
    }
    if (may_be_sliver && !is_on_joint) {
        const FieldJet jet = field->at(field, t);
        provenance.uphill = (Vec2){jet.slope[0], jet.slope[1]};
    }
    const VertexId id = welder_vertex_from(&collector->welder, point, kinds, provenance);
    graph_vertex(collector->welder.graph, id)->is_on_joint |= is_on_joint;
    return id;
}

/* `is_crossing` says that the sample is a simple root of its fibre. */
static VertexId vertex_at(ArcCollector *collector, const Strip *strip, const Sample *sample,
                          bool is_crossing)
{
    double t[2];
    strip_parameters(strip, sample->t[0], sample->t[1], t);
    return arc_collector_vertex(collector, strip->field, t, sample->point,
                                is_crossing && strip->has_ridge);
}

static bool is_on_ridge(const Fibre *fibre, double v)
{
    return v == fibre->v[PLACE_RIDGE] && v != fibre->v[PLACE_LOW] && v != fibre->v[PLACE_HIGH];
}

/* Whether the arc runs along a border of the domain that the neighbouring field reports. */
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

static void add_arc(ArcCollector *collector, const Strip *strip, const Fibre ends[2], Place place,
                    bool is_pinned)
{
    StripArc arc = {{arc_between, NULL}, strip,      place,
                    is_pinned,           {NAN, NAN}, collector->welder.graph};
    Sample samples[2];
    VertexId vertices[2];
    for (int i = 0; i < 2; i++) {
        const double v = is_pinned ? ends[i].v[place] : fibre_root(strip, &ends[i], place);
        arc.folds[i] = !is_pinned && is_on_ridge(&ends[i], v) ? ends[i].u : NAN;
        samples[i] = sample_at(strip, ends[i].u, v);
        const bool is_simple = ends[i].value[PLACE_RIDGE] < 0 || !is_on_ridge(&ends[i], v);
        vertices[i] = vertex_at(collector, strip, &samples[i], !is_pinned && is_simple);
    }
    if (is_borrowed(&arc)) {
        g_array_append_vals(collector->t_joins, vertices, 2);
        return;
    }
    const Sample inner =
        sample_at(strip, ends[0].u + (ends[1].u - ends[0].u) / G_E, samples[0].t[1]);
    if (vertices[0] == vertices[1] &&
        vec3_distance(inner.point, samples[0].point) <= 2 * collector->welder.reach)
        return;
    sampler_run(&arc.base, &samples[0], &samples[1], collector->chord_tolerance,
                g_array_set_size(collector->samples, 0));
    const guint count = collector->samples->len - 2;
    const bool touching =
        is_pinned && is_level(strip, &g_array_index(collector->samples, Sample, (count + 1) / 2));
    Vec3 *points =
        graph_add_arc(collector->welder.graph, vertices[0], vertices[1], count, touching);
    for (guint i = 0; i < count; i++)
        points[i] = g_array_index(collector->samples, Sample, i + 1).point;
    GArray *arcs = collector->welder.graph->arcs;
    g_array_index(arcs, Arc, arcs->len - 1).is_on_border = is_pinned && place != PLACE_RIDGE;
}

static Place place_of_ridge(const Fibre *fibre)
{
    if (fibre->v[PLACE_RIDGE] == fibre->v[PLACE_LOW])
        return PLACE_LOW;
    return fibre->v[PLACE_RIDGE] == fibre->v[PLACE_HIGH] ? PLACE_HIGH : PLACE_RIDGE;
}

/* Whether the low or high end of the fibres lies on a border of the whole domain. */
static bool is_outermost(const Strip *strip, Place place)
{
    const int end = place == PLACE_HIGH;
    return interval_end(strip->cell.range[strip->across], end) ==
           interval_end(strip->field->domain.range[strip->across], end);
}

/* A ridge that is zero next to a border of the domain that is zero is that border. A cell beside
 * the ridge may be within the tolerance too, but leaves the contact to its neighbour: N_PLACES. */
static Place place_of_contact(const Strip *strip, const Fibre *fibre)
{
    for (Place end = PLACE_LOW; end <= PLACE_HIGH; end += 2)
        if (fibre->value[end] == 0 && is_outermost(strip, end))
            return end;
    return place_of_ridge(fibre) == PLACE_RIDGE ? PLACE_RIDGE : N_PLACES;
}

/* Next to a point of contact the ridge is within the tolerance for a little way. A slab that
 * leaves it again is judged near its far end. */
static Fibre typical_fibre(const Strip *strip, const Fibre ends[2])
{
    const Interval slab = {ends[0].u, ends[1].u};
    const Fibre middle = strip_fibre(strip, interval_at(slab, 1 / G_E));
    if (middle.value[PLACE_RIDGE] != 0 ||
        (ends[0].value[PLACE_RIDGE] == 0 && ends[1].value[PLACE_RIDGE] == 0))
        return middle;
    return strip_fibre(
        strip, interval_at(slab, ends[0].value[PLACE_RIDGE] != 0 ? CELL_STEP : 1 - CELL_STEP));
}

static void trace_slab(ArcCollector *collector, const Strip *strip, const Fibre ends[2])
{
    const Fibre middle = typical_fibre(strip, ends);
    const Place contact = place_of_contact(strip, &middle);
    if (middle.value[PLACE_RIDGE] == 0 && contact != N_PLACES)
        add_arc(collector, strip, ends, contact, true);
    for (Place end = PLACE_LOW; end <= PLACE_HIGH && middle.value[PLACE_RIDGE] < 0; end += 2)
        if (middle.value[end] >= 0)
            add_arc(collector, strip, ends, end, middle.value[end] == 0);
}

/* A zero that no arc reaches stays as an isolated point. Where the ridge crosses zero its value may
 * be exactly that, but the objects do not touch. */
static void add_lone_zeros(ArcCollector *collector, const Strip *strip, const Fibre *fibre,
                           Place crossing)
{
    for (Place place = 0; place < N_PLACES; place++) {
        if (fibre->value[place] == 0 && (fibre->value[PLACE_RIDGE] != 0 || place == PLACE_RIDGE)) {
            const Sample sample = sample_at(strip, fibre->u, fibre->v[place]);
            Touch touch = {.vertex = vertex_at(collector, strip, &sample, false)};
            strip_parameters(strip, fibre->u, fibre->v[place], touch.t);
            if (is_on_ridge(fibre, fibre->v[place]) && crossing != PLACE_RIDGE)
                g_array_append_val(collector->touches, touch);
        }
    }
}

/* Takes all the events at one u, from `*next` on. */
static Fibre take_fibre(ArcCollector *collector, const Strip *strip, guint *next)
{
    const StripEvent *events = &g_array_index(collector->events, StripEvent, 0);
    Fibre fibre = strip_fibre(strip, events[*next].u);
    add_lone_zeros(collector, strip, &fibre, events[*next].crossing);
    for (; *next < collector->events->len && events[*next].u == fibre.u; ++*next)
        for (Place place = 0; place < N_PLACES && events[*next].crossing != N_PLACES; place++)
            if (fibre.v[place] == fibre.v[events[*next].crossing])
                fibre.value[place] = 0;
    return fibre;
}

ArcCollector arc_collector_new(Graph *graph, double reach, double chord_tolerance)
{
    return (ArcCollector){welder_new(graph, reach),
                          chord_tolerance,
                          g_array_new(FALSE, FALSE, sizeof(StripEvent)),
                          g_array_new(FALSE, FALSE, sizeof(Sample)),
                          g_array_new(FALSE, FALSE, sizeof(VertexId)),
                          g_array_new(FALSE, FALSE, sizeof(Touch))};
}

void arc_collector_add_strip(ArcCollector *collector, const Strip *strip, const FieldBounds *bounds)
{
    strip_find_events(strip, bounds, collector->events);
    guint next = 0;
    Fibre ends[2] = {[1] = take_fibre(collector, strip, &next)};
    while (next < collector->events->len && !collector->welder.graph->is_incomplete) {
        ends[0] = ends[1];
        ends[1] = take_fibre(collector, strip, &next);
        trace_slab(collector, strip, ends);
    }
}

void arc_collector_finish(ArcCollector *collector)
{
    for (guint i = 0; i < collector->t_joins->len; i++)
        graph_attach(collector->welder.graph, g_array_index(collector->t_joins, VertexId, i),
                     collector->chord_tolerance);
    welder_clear(&collector->welder);
    g_array_unref(collector->events);
    g_array_unref(collector->samples);
    g_array_unref(collector->t_joins);
    g_array_unref(collector->touches);
}
