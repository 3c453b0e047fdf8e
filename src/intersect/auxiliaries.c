#include "intersect/auxiliaries.h"

#include "intersect/common-parallel.h"
#include "intersect/spans.h"
#include "intersect/track.h"

/* Where on a chain a parallel lies: at a node, or inside a span. */
typedef struct {
    bool is_node;
    guint index;
} Locus;

/* The critical value at which a track ends, named by a locus on each chain. */
typedef struct {
    Station station;
    Locus locus[2];
} Terminus;

/* The vertices in front of the plane and behind it. A contour point is both. */
typedef struct {
    VertexId id[2];
} VertexPair;

/* The vertices of a terminus, under a key made of its loci. */
typedef struct {
    gint64 key;
    VertexPair vertices;
} NamedVertices;

/* The whole family of auxiliaries, as it is followed from the lowest level to the highest. */
typedef struct {
    const Pencil *pencil;
    const SolveOptions *options;
    Chain chains[2];
    Graph *graph;
    GHashTable *named; /* NamedVertices, by the loci of its terminus */
    GArray *stations;  /* room for one track's Station */
    GArray *samples;   /* room for one arc's Sample */
} Family;

/* Numbers contour points as the paper does: given meridians first, then reflected ones. */
static int contour_rank(const Station *station, const Pencil *pencil)
{
    int rank = 0;
    for (int side = 0; side < 2; side++) {
        const Vec2 foot = station->meeting.foot;
        const Vec2 reflected = pencil_reflect(pencil, side, station->on[side]);
        rank = 2 * rank + (vec2_distance(foot, reflected) < vec2_distance(foot, station->on[side]));
    }
    return rank;
}

static VertexPair add_vertices(Family *family, const Station *station, SpecialKinds kinds)
{
    const Meeting *meeting = &station->meeting;
    const AxisPair *axes = &family->pencil->axes;
    if (meeting->is_contour) {
        const Vertex vertex = {.point = axis_pair_point(axes, meeting->foot, 0),
                               .kinds = kinds | SPECIAL_CONTOUR,
                               .rank = contour_rank(station, family->pencil)};
        const VertexId id = graph_add_vertex(family->graph, &vertex);
        return (VertexPair){{id, id}};
    }
    const double depth = sqrt(meeting->depth2);
    const VertexId front = graph_add_vertex(
        family->graph,
        &(Vertex){.point = axis_pair_point(axes, meeting->foot, -depth), .kinds = kinds});
    const VertexId back = graph_add_vertex(
        family->graph,
        &(Vertex){.point = axis_pair_point(axes, meeting->foot, depth), .kinds = kinds});
    return (VertexPair){{front, back}};
}

/* The parallels of the terminus must meet. */
static VertexPair terminus_vertices(Family *family, const Terminus *terminus)
{
    guint64 key = 0;
    SpecialKinds kinds = 0;
    for (int side = 0; side < 2; side++) {
        const Locus *locus = &terminus->locus[side];
        const Chain *chain = &family->chains[side];
        key = key * (chain->nodes->len + chain->spans->len) + locus->index +
              (locus->is_node ? chain->spans->len : 0);
        if (locus->is_node)
            kinds |= chain_node(chain, locus->index)->kinds;
    }
    const NamedVertices *known = g_hash_table_lookup(family->named, &key);
    if (known != NULL)
        return known->vertices;
    const NamedVertices entry = {(gint64)key, add_vertices(family, &terminus->station, kinds)};
    g_hash_table_add(family->named, g_memdup2(&entry, sizeof entry));
    return entry.vertices;
}

/* One half is sampled, and the other is its mirror image. */
static void add_arcs(Family *family, const Track *track, const Station ends[2],
                     const VertexPair vertices[2], bool touching)
{
    track_sample(track, ends, family->options->chord_tolerance, family->samples);
    const Sample *inner = &g_array_index(family->samples, Sample, 1);
    const guint count = family->samples->len - 2;
    for (int half = track->is_in_plane; half < 2; half++) {
        Frame3 frame = family->pencil->axes.plane;
        frame.y = vec3_scale(frame.y, half == 0 ? -1 : 1);
        Vec3 *points = graph_add_arc(family->graph, vertices[0].id[half], vertices[1].id[half],
                                     count, touching);
        for (guint i = 0; i < count; i++)
            points[i] = frame3_point(&frame, inner[i].point);
    }
}

static bool is_real(const Station *station)
{
    return station->meeting.depth2 >= 0;
}

/* `touches` says that the surfaces are tangent wherever these parallels meet. */
static void follow_track(Family *family, const Span *const spans[2], const Terminus termini[2],
                         bool touches)
{
    const Station ends[] = {termini[0].station, termini[1].station};
    Track track = track_new(family->pencil, &spans[0]->piece, &spans[1]->piece, ends);
    track_list_stations(&track, family->stations);
    const Station *stations = &g_array_index(family->stations, Station, 0);
    const guint last = family->stations->len - 1;

    VertexPair vertices[2] = {0};
    for (guint i = 0; i <= last; i++) {
        vertices[0] = vertices[1];
        if (!is_real(&stations[i]))
            continue;
        vertices[1] = i == 0 || i == last ? terminus_vertices(family, &termini[i > 0])
                                          : add_vertices(family, &stations[i], 0);
        if (i == 0 || !is_real(&stations[i - 1]))
            continue;
        const Meeting meeting = track_meeting_between(&track, &stations[i - 1], &stations[i]);
        track.is_in_plane = meeting.is_contour;
        if (meeting.depth2 >= 0)
            add_arcs(family, &track, &stations[i - 1], vertices, meeting.is_contour || touches);
    }
}

/* `end` picks the end of a flat span. A node's level may have been rounded to another's, so the
 * parallel that goes with it is found from its point; but both ends of a flat span share one. */
static Terminus terminus_at(const Family *family, const Span *const spans[2], double level, int end)
{
    const LevelField *field = &family->pencil->field;
    Terminus terminus;
    double t[2] = {0};
    Vec2 on[2] = {0};
    double exact_level = level;
    for (int side = 0; side < 2; side++) {
        const Span *span = spans[side];
        const Chain *chain = &family->chains[side];
        if (level == span->levels.lo || level == span->levels.hi) {
            const int which = span_is_flat(span) ? end : level == span->levels.hi;
            terminus.locus[side] = (Locus){true, span->node[which]};
            t[side] = span->t[which];
            on[side] = chain_node(chain, span->node[which])->point;
            if (!span_is_flat(span))
                exact_level = level_at(field, on[side]);
        } else {
            terminus.locus[side] = (Locus){false, (guint)(span - chain_span(chain, 0))};
        }
    }
    for (int side = 0; side < 2; side++) {
        const Span *span = spans[side];
        if (terminus.locus[side].is_node)
            continue;
        t[side] = level_solve(field, &span->piece, span->piece.range, span->t[1] > span->t[0],
                              exact_level);
        on[side] = piece_at(&span->piece, t[side]);
    }
    terminus.station = track_station(family->pencil, t, on);
    return terminus;
}

static void follow_spans(Family *family, const Span *const spans[2])
{
    const Interval levels = interval_meet(spans[0]->levels, spans[1]->levels);
    const Terminus termini[] = {terminus_at(family, spans, levels.lo, 0),
                                terminus_at(family, spans, levels.hi, 1)};
    const bool has_flat = span_is_flat(spans[0]) || span_is_flat(spans[1]);
    const int other = span_is_flat(spans[0]);
    if (has_flat && termini[0].locus[other].is_node)
        return; /* left to follow_flat_past_nodes(), which takes each node once */
    if (has_flat || levels.lo < levels.hi)
        follow_track(family, spans, termini, false);
    else if (is_real(&termini[0].station))
        terminus_vertices(family, &termini[0]);
}

/* Visits every two spans whose levels overlap, in time proportional to their number. */
static void follow_overlapping_spans(Family *family)
{
    const Chain *chains = family->chains;
    guint next[2] = {0, 0};
    while (next[0] < chains[0].spans->len && next[1] < chains[1].spans->len &&
           !g_cancellable_is_cancelled(family->options->cancellable)) {
        const int lower =
            chain_span(&chains[1], next[1])->levels.lo < chain_span(&chains[0], next[0])->levels.lo;
        const int other = 1 - lower;
        const Span *spans[2];
        spans[lower] = chain_span(&chains[lower], next[lower]++);
        for (guint i = next[other]; i < chains[other].spans->len; i++) {
            spans[other] = chain_span(&chains[other], i);
            if (spans[other]->levels.lo > spans[lower]->levels.hi)
                break;
            follow_spans(family, spans);
        }
    }
}

/* A flat span lies on one auxiliary, and so holds arcs of the other surface's parallels there.
 * If such a parallel bounds a flat span too, the surfaces share an area. */
static void follow_flat_past_nodes(Family *family, int side, const Span *flat)
{
    const Chain *other = &family->chains[1 - side];
    for (guint place = chain_first_at_level(other, flat->levels.lo); place < other->nodes->len;
         place++) {
        const Node *node = g_ptr_array_index(other->by_level, place);
        const guint i = (guint)(node - chain_node(other, 0));
        if (node->level != flat->levels.lo)
            break;
        const Span still = {piece_segment(node->point, node->point), {i, i}, {0, 0}, flat->levels};
        const Span *const spans[] = {side == 0 ? flat : &still, side == 0 ? &still : flat};
        const Terminus termini[] = {terminus_at(family, spans, node->level, 0),
                                    terminus_at(family, spans, node->level, 1)};
        const guint arcs_before = family->graph->arcs->len;
        follow_track(family, spans, termini,
                     node->kinds & (SPECIAL_TANGENT_SPHERE | SPECIAL_TANGENT_PLANE));

        const bool is_pole =
            vec2_distance(node->point, pencil_reflect(family->pencil, 1 - side, node->point)) <=
            family->pencil->axes.tolerance;
        const bool holds_pole =
            is_pole && (family->stations->len > 2 || is_real(&termini[0].station) ||
                        is_real(&termini[1].station));
        family->graph->overlap |=
            node->ends_flat && (holds_pole || family->graph->arcs->len > arcs_before);
    }
}

void auxiliaries_intersect(const Pencil *pencil, const SolveOptions *options, Graph *graph)
{
    g_autoptr(GHashTable) named = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    g_autoptr(GArray) stations = g_array_new(FALSE, FALSE, sizeof(Station));
    g_autoptr(GArray) samples = g_array_new(FALSE, FALSE, sizeof(Sample));
    Family family = {.pencil = pencil,
                     .options = options,
                     .graph = graph,
                     .named = named,
                     .stations = stations,
                     .samples = samples};
    chains_build(pencil, family.chains);
    follow_overlapping_spans(&family);
    for (int side = 0; side < 2; side++)
        for (guint i = 0; i < family.chains[side].spans->len; i++)
            if (span_is_flat(chain_span(&family.chains[side], i)))
                follow_flat_past_nodes(&family, side, chain_span(&family.chains[side], i));
    common_parallels_merge(&pencil->axes, family.chains, options->chord_tolerance, graph);
    chain_clear(&family.chains[0]);
    chain_clear(&family.chains[1]);
}
