#include "intersect/contacts.h"

#include "geometry/tolerance.h"
#include "intersect/graph-edit.h"

/* A contact fades out if the objects are still within a weld of each other this many welds on. */
static const double FADING_STEP = 100;
/* A short chord lies on the objects if its middle is within this share of its length of them. */
static const double CLINGING = 1e-2;
/* Objects have not parted if they are within this many tolerances of each other. */
static const double UNPARTED = 16;
/* Junctions on edges are better placed than points of contact, to this share of the reach. */
static const double CROSSING_SHARE = 0.2;

typedef struct {
    Graph *graph;
    guint *degrees; /* of each vertex, kept up to date */
    double reach;
} Contacts;

static bool is_short(const Contacts *contacts, const Arc *arc)
{
    const Graph *graph = contacts->graph;
    const Vec3 start = graph_arc_point(graph, arc, 0);
    return vec3_distance(start, graph_arc_point(graph, arc, arc->count + 1)) <= contacts->reach &&
           vec3_distance(start, graph_arc_point(graph, arc, (arc->count + 1) / 2)) <=
               contacts->reach;
}

static void remove_arc(const Contacts *contacts, guint index)
{
    for (int end = 0; end < 2; end++)
        contacts->degrees[graph_arc(contacts->graph, index)->end[end]]--;
    g_array_remove_index_fast(contacts->graph->arcs, index);
}

static void merge_vertices(const Contacts *contacts, VertexId kept, VertexId absorbed)
{
    Graph *graph = contacts->graph;
    if (kept == absorbed)
        return;
    for (guint i = 0; i < graph->arcs->len; i++)
        for (int end = 0; end < 2; end++)
            if (graph_arc(graph, i)->end[end] == absorbed)
                g_array_index(graph->arcs, Arc, i).end[end] = kept;
    graph_vertex(graph, kept)->kinds |= graph_vertex(graph, absorbed)->kinds;
    graph_vertex(graph, absorbed)->is_dropped = true;
    contacts->degrees[kept] += contacts->degrees[absorbed];
    contacts->degrees[absorbed] = 0;
}

/* A point on a joint of a meridian is known best, and then one where the curve ends or forks. */
static int certainty(const Contacts *contacts, VertexId id)
{
    return 2 * (graph_vertex(contacts->graph, id)->kinds != 0) + (contacts->degrees[id] != 2);
}

static void shrink_short_contacts(const Contacts *contacts)
{
    for (guint i = contacts->graph->arcs->len; i > 0; i--) {
        const Arc arc = *graph_arc(contacts->graph, i - 1);
        if (!arc.touching || !is_short(contacts, &arc))
            continue;
        const int kept = certainty(contacts, arc.end[1]) > certainty(contacts, arc.end[0]);
        remove_arc(contacts, i - 1);
        merge_vertices(contacts, arc.end[kept], arc.end[1 - kept]);
    }
}

/* However short, this is a true branch, which another face's may continue. */
static bool runs_from_rim_to_rim(const Graph *graph, const Arc *arc)
{
    return !arc->touching && !arc->is_on_border && arc->end[0] != arc->end[1] &&
           (graph_vertex(graph, arc->end[0])->kinds & graph_vertex(graph, arc->end[1])->kinds &
            SPECIAL_RIM);
}

/* A speck is a short arc from a vertex to itself, which would make that seem a junction. */
static void drop_specks(const Contacts *contacts)
{
    for (guint i = contacts->graph->arcs->len; i > 0; i--) {
        const Arc *arc = graph_arc(contacts->graph, i - 1);
        if (arc->end[0] == arc->end[1] && is_short(contacts, arc))
            remove_arc(contacts, i - 1);
    }
}

/* A spur leaves a junction and goes nowhere. */
static void drop_spurs(const Contacts *contacts)
{
    drop_specks(contacts);
    for (guint i = contacts->graph->arcs->len; i > 0; i--) {
        const Arc *arc = graph_arc(contacts->graph, i - 1);
        const guint a = contacts->degrees[arc->end[0]];
        const guint b = contacts->degrees[arc->end[1]];
        if (MIN(a, b) == 1 && MAX(a, b) != 2 && is_short(contacts, arc) &&
            !(a == b && runs_from_rim_to_rim(contacts->graph, arc)))
            remove_arc(contacts, i - 1);
    }
}

/* An arc other than `except` that ends at the vertex. There must be one. */
static guint arc_at(const Graph *graph, VertexId id, guint except)
{
    guint i = 0;
    while (i == except || (graph_arc(graph, i)->end[0] != id && graph_arc(graph, i)->end[1] != id))
        i++;
    return i;
}

static VertexId other_end(const Arc *arc, VertexId id)
{
    return arc->end[arc->end[0] == id];
}

/* The junction or other tip to which arcs of contact lead without leaving the reach, or else `tip`
 * itself. */
static VertexId root_of(const Contacts *contacts, VertexId tip)
{
    const Graph *graph = contacts->graph;
    if (contacts->degrees[tip] != 1)
        return tip;
    VertexId id = tip;
    guint index = G_MAXUINT;
    do {
        index = arc_at(graph, id, index);
        const Arc *arc = graph_arc(graph, index);
        id = other_end(arc, id);
        if (!arc->touching || !is_short(contacts, arc) ||
            vec3_distance(graph_vertex(graph, tip)->point, graph_vertex(graph, id)->point) >
                contacts->reach)
            return tip;
    } while (contacts->degrees[id] == 2);
    return id;
}

static bool is_stub(const Contacts *contacts, VertexId tip)
{
    return contacts->degrees[tip] == 1 && contacts->degrees[root_of(contacts, tip)] > 2;
}

/* Removes the tip and its arc. Returns the vertex at the arc's other end. */
static VertexId drop_tip(const Contacts *contacts, VertexId tip)
{
    const guint index = arc_at(contacts->graph, tip, G_MAXUINT);
    const VertexId next = other_end(graph_arc(contacts->graph, index), tip);
    graph_vertex(contacts->graph, tip)->is_dropped = true;
    remove_arc(contacts, index);
    return next;
}

static void drop_stub(const Contacts *contacts, VertexId tip)
{
    while (contacts->degrees[tip] == 1)
        tip = drop_tip(contacts, tip);
}

/* A loop on a junction is a spur too if it is short, and its two sides run together.
 */
static void drop_short_loops(const Contacts *contacts)
{
    const double width = 2 * contacts->reach;
    const Graph *graph = contacts->graph;
    for (guint i = graph->arcs->len; i > 0; i--) {
        const Arc arc = *graph_arc(graph, i - 1);
        const int tip = contacts->degrees[arc.end[1]] == 2;
        if (contacts->degrees[arc.end[tip]] != 2 || contacts->degrees[arc.end[1 - tip]] <= 2 ||
            !is_short(contacts, &arc))
            continue;
        const Arc *back = graph_arc(graph, arc_at(graph, arc.end[tip], i - 1));
        if (arc_joins(back, arc.end) && is_short(contacts, back) &&
            graph_arc_passes(graph, back, graph_arc_point(graph, &arc, (arc.count + 1) / 2),
                             width)) {
            remove_arc(contacts, i - 1);
            drop_tip(contacts, arc.end[tip]);
            i = graph->arcs->len + 1;
        }
    }
}

/* The junction to which the arc leads from `start` without leaving the reach, or else `start`. */
static VertexId junction_beyond(const Contacts *contacts, VertexId start, guint index)
{
    const Graph *graph = contacts->graph;
    for (VertexId id = start;; index = arc_at(graph, id, index)) {
        id = other_end(graph_arc(graph, index), id);
        if (contacts->degrees[id] < 2 || !is_short(contacts, graph_arc(graph, index)) ||
            vec3_distance(graph_vertex(graph, start)->point, graph_vertex(graph, id)->point) >
                contacts->reach)
            return start;
        if (contacts->degrees[id] > 2)
            return id;
    }
}

/* Removes the arcs that lead from one junction to another, beginning with the arc `index`. */
static void remove_link(const Contacts *contacts, VertexId from, VertexId to, guint index)
{
    const VertexId next = other_end(graph_arc(contacts->graph, index), from);
    remove_arc(contacts, index);
    for (VertexId id = next; id != to;)
        id = drop_tip(contacts, id);
}

/* Two junctions that are linked within the reach are one double point. */
static void merge_linked_junctions(const Contacts *contacts)
{
    const Graph *graph = contacts->graph;
    for (guint i = graph->arcs->len; i > 0; i--) {
        const Arc *arc = graph_arc(graph, i - 1);
        const VertexId start = arc->end[contacts->degrees[arc->end[1]] > 2];
        const VertexId other =
            contacts->degrees[start] > 2 ? junction_beyond(contacts, start, i - 1) : start;
        if (other == start)
            continue;
        const bool keeps_other = certainty(contacts, other) > certainty(contacts, start);
        remove_link(contacts, start, other, i - 1);
        merge_vertices(contacts, keeps_other ? other : start, keeps_other ? start : other);
        i = graph->arcs->len + 1;
    }
}

/* An edge that touches the other surface with the same curvature stays within the tolerance for
 * much longer, and may leave a stub of contact on the branch that passes there. */
static void drop_flat_stubs(const Contacts *contacts)
{
    const Contacts flat = {contacts->graph, contacts->degrees,
                           contacts->reach * (TOLERANCE_FLAT_CONTACT / TOLERANCE_CONTACT)};
    for (VertexId id = 0; id < flat.graph->vertices->len; id++)
        if (is_stub(&flat, id) &&
            graph_arc(flat.graph, arc_at(flat.graph, id, G_MAXUINT))->is_on_border)
            drop_stub(&flat, id);
}

/* The nearest other vertex within reach that lacks an arc or is on a joint, or else `loose` itself.
 */
static VertexId partner_of(const Contacts *contacts, VertexId loose)
{
    const Graph *graph = contacts->graph;
    VertexId nearest = loose;
    double least = contacts->reach;
    for (VertexId id = 0; id < graph->vertices->len; id++) {
        const double distance =
            vec3_distance(graph_vertex(graph, loose)->point, graph_vertex(graph, id)->point);
        const bool may_take = contacts->degrees[id] % 2 == 1 ||
                              (contacts->degrees[id] > 0 && graph_vertex(graph, id)->kinds != 0);
        if (id != loose && may_take && distance <= least) {
            nearest = id;
            least = distance;
        }
    }
    return nearest;
}

static void tie_loose_ends(const Contacts *contacts)
{
    for (VertexId id = 0; id < contacts->graph->vertices->len; id++)
        if (contacts->degrees[id] == 1 && !(graph_vertex(contacts->graph, id)->kinds & SPECIAL_RIM))
            merge_vertices(contacts, partner_of(contacts, id), id);
}

static bool ends_on_contact(const Graph *graph, const Arc *arc)
{
    for (guint i = 0; i < graph->arcs->len; i++) {
        const Arc *other = graph_arc(graph, i);
        for (int end = 0; end < 2 && other->touching; end++)
            if (other->end[end] == arc->end[0] || other->end[end] == arc->end[1])
                return true;
    }
    return false;
}

/* Another arc that shares an end with this one and runs within reach of it, or G_MAXUINT. */
static guint twin_of(const Contacts *contacts, guint index)
{
    const Graph *graph = contacts->graph;
    const Arc *arc = graph_arc(graph, index);
    const Vec3 middle = graph_arc_point(graph, arc, (arc->count + 1) / 2);
    for (guint i = 0; i < graph->arcs->len; i++) {
        const Arc *other = graph_arc(graph, i);
        for (int end = 0; end < 4 && i != index; end++)
            if (arc->end[end / 2] == other->end[end % 2] &&
                vec3_distance(graph_vertex(graph, arc->end[1 - end / 2])->point,
                              graph_vertex(graph, other->end[1 - end % 2])->point) <=
                    contacts->reach &&
                graph_arc_passes(graph, other, middle, contacts->reach))
                return i;
    }
    return G_MAXUINT;
}

/* Where surfaces that touch along a curve sink into each other by just the tolerance, the curve
 * parts into two that run side by side. These are one contact still. Returns whether it found any.
 */
static bool close_sliver(const Contacts *contacts)
{
    Graph *graph = contacts->graph;
    for (guint i = 0; i < graph->arcs->len; i++) {
        const Arc arc = *graph_arc(graph, i);
        if (arc.touching || MAX(contacts->degrees[arc.end[0]], contacts->degrees[arc.end[1]]) < 3 ||
            !ends_on_contact(graph, &arc))
            continue;
        const guint index = twin_of(contacts, i);
        if (index == G_MAXUINT)
            continue;
        Arc *twin = &g_array_index(graph->arcs, Arc, index);
        const bool is_reversed = arc.end[0] != twin->end[0] && arc.end[1] != twin->end[1];
        twin->touching = true;
        for (int end = 0; end < 2; end++)
            merge_vertices(contacts, twin->end[end ^ is_reversed], arc.end[end]);
        remove_arc(contacts, i);
        return true;
    }
    return false;
}

/* Another vertex within reach, or else `lone` itself. */
static VertexId neighbour_of(const Contacts *contacts, VertexId lone)
{
    const Graph *graph = contacts->graph;
    for (VertexId id = 0; id < graph->vertices->len; id++)
        if (id != lone && !graph_vertex(graph, id)->is_dropped &&
            vec3_distance(graph_vertex(graph, lone)->point, graph_vertex(graph, id)->point) <=
                contacts->reach)
            return id;
    return lone;
}

static bool is_on_contact(const Graph *graph, Vec3 point, double margin)
{
    for (guint i = 0; i < graph->arcs->len; i++) {
        const Arc *arc = graph_arc(graph, i);
        if (arc->touching && graph_arc_passes(graph, arc, point, margin))
            return true;
    }
    return false;
}

void contacts_consolidate(Graph *graph, double reach, double chord_tolerance)
{
    g_autofree guint *degrees = graph_count_degrees(graph);
    const Contacts contacts = {graph, degrees, reach};
    shrink_short_contacts(&contacts);
    drop_spurs(&contacts);
    while (close_sliver(&contacts))
        continue;
    tie_loose_ends(&contacts);
    merge_linked_junctions(&contacts);
    drop_spurs(&contacts);
    drop_short_loops(&contacts);
    drop_flat_stubs(&contacts);
    for (VertexId id = 0; id < graph->vertices->len; id++) {
        Vertex *vertex = graph_vertex(graph, id);
        if (degrees[id] == 0 && !vertex->is_dropped)
            vertex->is_dropped = neighbour_of(&contacts, id) != id ||
                                 is_on_contact(graph, vertex->point, chord_tolerance);
    }
}

static bool is_loose_end(const Contacts *contacts, VertexId id)
{
    return contacts->degrees[id] == 1 && !(graph_vertex(contacts->graph, id)->kinds & SPECIAL_RIM);
}

/* A crossing that grazes an edge may be cut there twice, and goes on from the other cut. */
static void tie_loose_crossings(const Contacts *contacts)
{
    const Graph *graph = contacts->graph;
    for (VertexId id = 0; id < graph->vertices->len; id++)
        if (is_loose_end(contacts, id) && !graph_arc(graph, arc_at(graph, id, G_MAXUINT))->touching)
            merge_vertices(contacts, partner_of(contacts, id), id);
}

double contacts_gap(const Shell *const shells[2], Vec3 point)
{
    return shell_distance(shells[0], point) + shell_distance(shells[1], point);
}

/* How much farther apart the objects are at the start of an arc than at its end. */
static double excess_gap(const Graph *graph, const Shell *const shells[2], const Arc *arc)
{
    return contacts_gap(shells, graph_vertex(graph, arc->end[0])->point) -
           contacts_gap(shells, graph_vertex(graph, arc->end[1])->point);
}

/* Shrinks an arc to the end at which the objects are nearer. */
static void shrink_arc(const Contacts *contacts, const Shell *const shells[2], guint index)
{
    const Arc arc = *graph_arc(contacts->graph, index);
    const int kept = excess_gap(contacts->graph, shells, &arc) > 0;
    remove_arc(contacts, index);
    merge_vertices(contacts, arc.end[kept], arc.end[1 - kept]);
}

static bool joins_junctions(const Contacts *contacts, const Arc *arc)
{
    return MIN(contacts->degrees[arc->end[0]], contacts->degrees[arc->end[1]]) > 2;
}

/* The ends of a short contact are one if both are junctions, or if one is on the objects only
 * roughly: a face holds a curve that leaves it tangentially for a little too long. */
static void merge_contact_ends(const Contacts *contacts, const Shell *const shells[2])
{
    const Graph *graph = contacts->graph;
    const double tolerance = contacts->reach * (TOLERANCE_COMPUTED / TOLERANCE_CONTACT);
    for (guint i = graph->arcs->len; i > 0; i--) {
        const Arc *arc = graph_arc(graph, i - 1);
        if (arc->touching && is_short(contacts, arc) &&
            (joins_junctions(contacts, arc) || fabs(excess_gap(graph, shells, arc)) > tolerance))
            shrink_arc(contacts, shells, i - 1);
    }
}

static bool is_isolated(const Contacts *contacts, VertexId id)
{
    return contacts->degrees[id] == 0 && !graph_vertex(contacts->graph, id)->is_dropped;
}

/* Of two isolated points, the one stays where the objects are nearer. */
static void absorb_isolated(const Contacts *contacts, const Shell *const shells[2], VertexId other,
                            VertexId lone)
{
    const bool keeps_lone = other != lone && is_isolated(contacts, other) &&
                            contacts_gap(shells, graph_vertex(contacts->graph, lone)->point) <
                                contacts_gap(shells, graph_vertex(contacts->graph, other)->point);
    merge_vertices(contacts, keeps_lone ? lone : other, keeps_lone ? other : lone);
}

/* A crossing ends only on a rim, so a short one that ends elsewhere is two that were welded. */
static void drop_loose_crossings(const Contacts *contacts)
{
    for (guint i = contacts->graph->arcs->len; i > 0; i--) {
        const Arc *arc = graph_arc(contacts->graph, i - 1);
        if (!arc->touching && is_short(contacts, arc) &&
            (is_loose_end(contacts, arc->end[0]) || is_loose_end(contacts, arc->end[1])))
            remove_arc(contacts, i - 1);
    }
}

void contacts_reconcile(Graph *graph, const Shell *const shells[2], double reach)
{
    g_autofree guint *degrees = graph_count_degrees(graph);
    const Contacts contacts = {graph, degrees, reach};
    drop_loose_crossings(&contacts);
    tie_loose_crossings(&contacts);

    merge_contact_ends(&contacts, shells);
    const Contacts close = {graph, degrees, CROSSING_SHARE * reach};
    merge_linked_junctions(&close);
    drop_specks(&contacts);
    for (VertexId id = 0; id < graph->vertices->len; id++)
        while (is_isolated(&contacts, id) && neighbour_of(&contacts, id) != id)
            absorb_isolated(&contacts, shells, neighbour_of(&contacts, id), id);
}

/* From the tip onward, in the direction of its last chord. */
static Line beyond_tip(const Graph *graph, VertexId tip)
{
    const Arc *arc = graph_arc(graph, arc_at(graph, tip, G_MAXUINT));
    const Vec3 point = graph_vertex(graph, tip)->point;
    const Vec3 before = graph_arc_point(graph, arc, arc->end[0] == tip ? 1 : arc->count);
    return (Line){point, vec3_unit(vec3_sub(point, before))};
}

/* Leaves of a curve with two tips only the vertex at which the objects are nearest. */
static void shrink_to_nearest(const Contacts *contacts, const Shell *const shells[2], VertexId tip)
{
    Vertex *nearest = graph_vertex(contacts->graph, tip);
    while (contacts->degrees[tip] == 1) {
        tip = drop_tip(contacts, tip);
        Vertex *vertex = graph_vertex(contacts->graph, tip);
        vertex->is_dropped = true;
        if (contacts_gap(shells, vertex->point) < contacts_gap(shells, nearest->point))
            nearest = vertex;
    }
    nearest->is_dropped = false;
}

/* Whether the objects cling to each other from an isolated point, `second`, to another within
 * reach, or to where a branch meets an edge. */
static bool are_one_contact(const Contacts *contacts, const Shell *const shells[2], VertexId first,
                            VertexId second)
{
    const Vec3 a = graph_vertex(contacts->graph, first)->point;
    const Vec3 b = graph_vertex(contacts->graph, second)->point;
    const bool is_on_edge =
        contacts->degrees[first] > 0 && graph_vertex(contacts->graph, first)->kinds != 0;
    if (first == second || !(is_isolated(contacts, first) || is_on_edge) ||
        vec3_distance(a, b) > contacts->reach)
        return false;
    const Vec3 middle = vec3_lerp(a, b, 0.5);
    const double distances[] = {shell_distance(shells[0], middle),
                                shell_distance(shells[1], middle)};
    const double tolerance = contacts->reach * (TOLERANCE_COMPUTED / TOLERANCE_FLAT_CONTACT);
    /* A branch that passes an edge closely has a vertex there only by chance, so it takes in a
     * point only if the objects do not part on the way. */
    return distances[0] + distances[1] <= CLINGING * vec3_distance(a, b) &&
           (!is_on_edge || fabs(distances[0] - distances[1]) <= UNPARTED * tolerance);
}

static void merge_flat_contacts(const Contacts *contacts, const Shell *const shells[2])
{
    for (VertexId id = 0; id < contacts->graph->vertices->len; id++)
        for (VertexId other = 0;
             other < contacts->graph->vertices->len && is_isolated(contacts, id); other++)
            if (are_one_contact(contacts, shells, other, id))
                absorb_isolated(contacts, shells, other, id);
}

/* Whether the objects are still within a weld of each other a little beyond both ends of an arc. */
static bool fades_both_ways(const Graph *graph, const Shell *const shells[2], const Arc *arc,
                            double weld)
{
    const Vec3 ends[] = {graph_vertex(graph, arc->end[0])->point,
                         graph_vertex(graph, arc->end[1])->point};
    const Vec3 along = vec3_unit(vec3_sub(ends[1], ends[0]));
    return contacts_gap(shells, vec3_step(ends[0], along, -FADING_STEP * weld)) <= weld &&
           contacts_gap(shells, vec3_step(ends[1], along, FADING_STEP * weld)) <= weld;
}

/* A fading contact between two junctions is one double point, drawn out along an edge. */
static void merge_faded_junctions(const Contacts *contacts, const Shell *const shells[2],
                                  double weld)
{
    const Graph *graph = contacts->graph;
    for (guint i = graph->arcs->len; i > 0; i--) {
        const Arc *arc = graph_arc(graph, i - 1);
        if (arc->touching && joins_junctions(contacts, arc) && is_short(contacts, arc) &&
            fades_both_ways(graph, shells, arc, weld))
            shrink_arc(contacts, shells, i - 1);
    }
}

/* Two crossings that leave a junction side by side and end on an edge may be welded into one. */
static bool is_sliver_tip(const Contacts *contacts, VertexId id)
{
    if (!is_loose_end(contacts, id))
        return false;
    const Arc *arc = graph_arc(contacts->graph, arc_at(contacts->graph, id, G_MAXUINT));
    return !arc->touching && is_short(contacts, arc) && contacts->degrees[other_end(arc, id)] > 2;
}

void contacts_shrink_fading(Graph *graph, const Shell *const shells[2], double reach, double weld)
{
    g_autofree guint *degrees = graph_count_degrees(graph);
    const Contacts contacts = {graph, degrees, reach};
    merge_faded_junctions(&contacts, shells, weld);
    for (VertexId id = 0; id < graph->vertices->len; id++) {
        if (is_sliver_tip(&contacts, id))
            drop_tip(&contacts, id);
        const VertexId root = root_of(&contacts, id);
        if (root == id ||
            contacts_gap(shells, line_at(beyond_tip(graph, id), FADING_STEP * weld)) > weld)
            continue;
        if (degrees[root] == 1)
            shrink_to_nearest(&contacts, shells, id);
        else
            drop_stub(&contacts, id);
    }
    merge_flat_contacts(&contacts, shells);
    tie_loose_crossings(&contacts);
    drop_specks(&contacts);
}
