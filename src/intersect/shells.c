#include "intersect/shells.h"

#include "geometry/faces/shell.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "intersect/clings.h"
#include "intersect/contacts.h"
#include "intersect/faces.h"
#include "intersect/graph-edit.h"
#include "intersect/weld.h"

/* A face is tried at these steps from an arc for the side of the other object that it goes to. A
 * short step stays this side of another branch; a long one is needed where the faces are tangent.
 */
static const struct {
    double step;  /* in welds */
    double clear; /* this many tolerances from the other object, the side is certain */
    double flush; /* within this many, the face stays in that object's surface */
} SIDE_PROBES[] = {{1, 30, -1}, {10, 30, 0.01}, {100, 1, 1}};

typedef struct {
    const Shell *shells[2];
    GArray *pairs;      /* FacePair */
    GPtrArray *sources; /* FacePair: the one that each arc of the graph came from */
    Welder welder;
} Joiner;

static void solve_pairs(const Joiner *joiner, const SolveOptions *options)
{
    for (guint i = 0; i < joiner->shells[0]->faces->len; i++) {
        for (guint k = 0; k < joiner->shells[1]->faces->len; k++) {
            const Face *first = shell_face(joiner->shells[0], i);
            const Face *second = shell_face(joiner->shells[1], k);
            if (first->is_given && second->is_given && box3_overlaps(first->box, second->box))
                g_array_append_vals(joiner->pairs,
                                    (FacePair[]){face_pair_solve(first, second, options)}, 1);
        }
    }
}

/* An arc along a border is found from both its faces, and must be cut at the same points in both.
 */
static void share_vertices(const GArray *pairs)
{
    g_autoptr(GArray) points = polyline_new();
    for (guint i = 0; i < pairs->len; i++) {
        const Graph *graph = g_array_index(pairs, FacePair, i).graph;
        for (VertexId id = 0; id < graph->vertices->len; id++)
            if (!graph_vertex(graph, id)->is_dropped)
                g_array_append_val(points, graph_vertex(graph, id)->point);
    }
    for (guint i = 0; i < pairs->len; i++) {
        const FacePair *pair = &g_array_index(pairs, FacePair, i);
        for (guint k = 0; k < points->len && pair->graph->arcs->len > 0; k++) {
            const Box3 spot = box3_around(polyline_point(points, k), 0);
            if (box3_overlaps(spot, pair->faces[0]->box) &&
                box3_overlaps(spot, pair->faces[1]->box))
                face_pair_add_point(pair, polyline_point(points, k));
        }
    }
}

static bool lies_on(const Shell *shell, Vec3 point, double margin)
{
    for (guint i = 0; i < shell->faces->len; i++)
        if (face_holds(shell_face(shell, i), point, margin))
            return true;
    return false;
}

/* A point of the face that shows on which side of the other object it goes from the ray's origin.
 */
static bool find_side_point(const FacePair *pair, const Face *face, const Shell *other, Line ray,
                            Vec3 *point)
{
    for (size_t i = 0; i < G_N_ELEMENTS(SIDE_PROBES); i++) {
        SurfaceFoot reached;
        if (!face_step(face, ray.origin,
                       vec3_scale(ray.direction, SIDE_PROBES[i].step * pair->weld), &reached))
            continue;
        *point = reached.point;
        if (!lies_on(other, *point, SIDE_PROBES[i].clear * pair->tolerance))
            return true;
        if (lies_on(other, *point, SIDE_PROBES[i].flush * pair->tolerance))
            return false;
    }
    return false;
}

/* Whether one object's faces go from the arc both into the other object and away from it. */
static bool passes_through(const Joiner *joiner, const FacePair *pair, int side, Line inside)
{
    const Shell *own = joiner->shells[side];
    const Shell *other = joiner->shells[1 - side];
    bool goes[] = {false, false};
    for (guint i = 0; i < own->faces->len; i++) {
        const Face *face = shell_face(own, i);
        if (!face->is_given || !face_holds(face, inside.origin, pair->weld))
            continue;
        const Vec3 across =
            vec3_unit(vec3_cross(face->kind->foot(face, inside.origin).normal, inside.direction));
        for (int sense = -1; sense <= 1; sense += 2) {
            Vec3 point;
            if (find_side_point(pair, face, other, (Line){inside.origin, vec3_scale(across, sense)},
                                &point))
                goes[other->contains(other, point)] = true;
        }
    }
    return goes[0] && goes[1];
}

static bool runs_along_border(const FacePair *pair, const Arc *arc, Vec3 inside)
{
    return face_pair_borders_on(pair, inside) && !face_pair_arc_bows(pair, arc, inside);
}

/* Along an edge that lies in a face, the two faces' own verdict says nothing of the objects. */
static bool only_touches(const Joiner *joiner, const FacePair *pair, const Arc *arc, Line inside)
{
    if (joiner->shells[0]->contains == NULL || joiner->shells[1]->contains == NULL ||
        !runs_along_border(pair, arc, inside.origin) ||
        !(face_pair_border_kinds(pair, inside.origin) & SPECIAL_EDGE))
        return arc->touching;
    return !passes_through(joiner, pair, 0, inside) && !passes_through(joiner, pair, 1, inside);
}

/* The arc between these vertices and through this point, if another pair has given it. A curve
 * along which faces are tangent is placed less well than others. */
static Arc *find_arc(const Joiner *joiner, const VertexId ends[2], Vec3 through, bool is_tangent)
{
    const Graph *graph = joiner->welder.graph;
    const double margin =
        joiner->welder.reach * (is_tangent ? TOLERANCE_CONTACT / TOLERANCE_WELD : 1);
    for (guint i = 0; i < graph->arcs->len; i++) {
        Arc *arc = &g_array_index(graph->arcs, Arc, i);
        const FacePair *source = g_ptr_array_index(joiner->sources, i);
        if (arc_joins(arc, ends) &&
            graph_arc_passes(graph, arc, through, 2 * source->chord_tolerance) &&
            face_holds(source->faces[0], through, margin) &&
            face_holds(source->faces[1], through, margin))
            return arc;
    }
    return NULL;
}

/* The same, for an arc that is on no border, but that another pair has given as a contact. */
static Arc *find_contact(const Joiner *joiner, const FacePair *pair, const VertexId ends[2],
                         Vec3 through)
{
    Arc *arc = find_arc(joiner, ends, through, true);
    if (arc == NULL || !arc->touching)
        return NULL;
    const FacePair *source =
        g_ptr_array_index(joiner->sources, arc - graph_arc(joiner->welder.graph, 0));
    return source != pair ? arc : NULL;
}

/* A face's end is no rim of the object if another face goes on from it, and what is special to a
 * method for surfaces of revolution is so only between two of those. */
static SpecialKinds kinds_of(const FacePair *pair, const Vertex *vertex)
{
    const SpecialKinds of_borders = SPECIAL_RIM | SPECIAL_EDGE;
    const Object *carriers[] = {&pair->faces[0]->carrier, &pair->faces[1]->carrier};
    if (object_is_line(carriers[0]) || object_is_line(carriers[1]))
        return SPECIAL_PIERCING;
    SpecialKinds kinds = object_is_revolved(carriers[0]) && object_is_revolved(carriers[1])
                             ? vertex->kinds & ~of_borders
                             : 0;
    if (vertex->kinds & of_borders)
        kinds |= face_pair_border_kinds(pair, vertex->point);
    if (kinds == 0 && (carriers[0]->patch != NULL || carriers[1]->patch != NULL))
        kinds |= vertex->kinds & SPECIAL_RIM;
    return kinds;
}

/* An arc that is found twice is a contact if either finding is, whichever comes first. */
static void add_arc(Joiner *joiner, const FacePair *pair, const Arc *arc, const VertexId ends[2])
{
    Graph *graph = joiner->welder.graph;
    const Line inside = face_pair_inside_arc(pair, arc);
    const bool is_speck =
        ends[0] == ends[1] &&
        fmin(vec3_distance(inside.origin, graph_vertex(graph, ends[0])->point),
             vec3_distance(inside.origin, graph_arc_point(pair->graph, arc, 0))) <=
            joiner->welder.reach;
    if (is_speck)
        return;
    const bool may_repeat = arc->touching || runs_along_border(pair, arc, inside.origin);
    Arc *known = may_repeat ? find_arc(joiner, ends, inside.origin, arc->touching)
                            : find_contact(joiner, pair, ends, inside.origin);
    if (known != NULL) {
        known->touching = known->touching || only_touches(joiner, pair, arc, inside);
        return;
    }
    g_ptr_array_add(joiner->sources, (gpointer)pair);
    Vec3 *points =
        graph_add_arc(graph, ends[0], ends[1], arc->count, only_touches(joiner, pair, arc, inside));
    for (guint k = 0; k < arc->count; k++)
        points[k] = graph_arc_point(pair->graph, arc, k + 1);
}

static void add_pair(Joiner *joiner, const FacePair *pair)
{
    const Graph *own = pair->graph;
    Graph *graph = joiner->welder.graph;
    g_autofree VertexId *welded = g_new0(VertexId, own->vertices->len + 1);
    g_autofree guint *degrees = graph_count_degrees(own);
    for (VertexId id = 0; id < own->vertices->len; id++)
        if (degrees[id] > 0 || !graph_vertex(own, id)->is_dropped)
            welded[id] = welder_vertex(&joiner->welder, graph_vertex(own, id)->point,
                                       kinds_of(pair, graph_vertex(own, id)));

    for (guint i = 0; i < own->arcs->len; i++) {
        const Arc *arc = graph_arc(own, i);
        add_arc(joiner, pair, arc, (VertexId[]){welded[arc->end[0]], welded[arc->end[1]]});
    }
    graph->overlap |= own->overlap;
    graph->is_incomplete |= own->is_incomplete;
}

static bool is_in_shared_area(const Joiner *joiner, Vec3 point)
{
    for (guint i = 0; i < joiner->pairs->len; i++) {
        const FacePair *pair = &g_array_index(joiner->pairs, FacePair, i);
        if (pair->graph->overlap && face_holds(pair->faces[0], point, pair->weld) &&
            face_holds(pair->faces[1], point, pair->weld))
            return true;
    }
    return false;
}

/* A vertex that is dropped stays in the answer if an arc ends at it. */
static void drop_shared_points(const Joiner *joiner, const Graph *graph)
{
    for (VertexId id = 0; id < graph->vertices->len; id++)
        graph_vertex(graph, id)->is_dropped |=
            is_in_shared_area(joiner, graph_vertex(graph, id)->point);
}

/* Gathers the stretches along which a border of one face clings to the other, about a point. */
static void gather_clings_at(const Joiner *joiner, const FacePair *pair, Vec3 point, double size)
{
    for (int side = 0; side < 2; side++) {
        const Face *face = pair->faces[side];
        const Object *other = &pair->faces[1 - side]->carrier;
        for (guint i = 0; i < face->borders->len && !face->kind->is_endless; i++) {
            const PlaneCurve *border =
                &((const Border *)g_ptr_array_index(face->borders, i))->curve;
            if ((border->piece.kind == PIECE_SEGMENT && object_is_plane(other)) ||
                !plane_curve_passes(border, point, pair->weld))
                continue;
            Cling cling;
            if (border_points_find_cling(border, plane_curve_nearest(border, point), other, size,
                                         &cling))
                cling_gather(joiner->welder.graph, joiner->shells, &cling, size,
                             pair->chord_tolerance);
        }
    }
}

/* Where a border touches a face, each pair of faces has its own idea of what happens. */
static void gather_clings(const Joiner *joiner, double size)
{
    for (guint i = 0; i < joiner->pairs->len; i++) {
        const FacePair *pair = &g_array_index(joiner->pairs, FacePair, i);
        for (VertexId id = 0; id < pair->graph->vertices->len; id++) {
            const Vertex *vertex = graph_vertex(pair->graph, id);
            if (!vertex->is_dropped && (vertex->kinds & (SPECIAL_RIM | SPECIAL_EDGE)))
                gather_clings_at(joiner, pair, vertex->point, size);
        }
    }
}

static void tidy_contacts(const Joiner *joiner, Interval breadths, Graph *graph)
{
    gather_clings(joiner, breadths.hi);
    const double size = breadths.lo > 0 ? breadths.lo : breadths.hi;
    contacts_reconcile(graph, joiner->shells, TOLERANCE_CONTACT * size);
    contacts_shrink_fading(graph, joiner->shells, TOLERANCE_FLAT_CONTACT * size,
                           joiner->welder.reach);
}

/* The points of a line are numbered along it. */
static void rank_along(Graph *graph, Line line)
{
    for (VertexId id = 0; id < graph->vertices->len; id++) {
        Vertex *vertex = graph_vertex(graph, id);
        for (VertexId other = 0; other < graph->vertices->len; other++)
            vertex->rank += line_height(line, graph_vertex(graph, other)->point) <
                            line_height(line, vertex->point);
    }
}

void shells_intersect(const Object *const objects[2], const SolveOptions *options, Graph *graph)
{
    const int body = !object_is_body(objects[0]);
    g_autoptr(Shell) bounded = shell_new(objects[body], NULL);
    g_auto(Extent) surroundings = extent_new();
    shell_add_to_extent(bounded, &surroundings);
    g_autoptr(Shell) other = shell_new(objects[1 - body], &surroundings);

    g_autoptr(GArray) pairs = g_array_new(FALSE, FALSE, sizeof(FacePair));
    g_array_set_clear_func(pairs, (GDestroyNotify)face_pair_clear);
    g_autoptr(GPtrArray) sources = g_ptr_array_new();
    const Interval breadths =
        interval_between(object_breadth(objects[0]), object_breadth(objects[1]));
    Joiner joiner = {
        {bounded, other}, pairs, sources, welder_new(graph, TOLERANCE_WELD * breadths.hi)};
    solve_pairs(&joiner, options);
    share_vertices(pairs);
    for (guint i = 0; i < pairs->len; i++)
        add_pair(&joiner, &g_array_index(pairs, FacePair, i));
    welder_clear(&joiner.welder);
    if (object_is_line(objects[1 - body]))
        rank_along(graph, objects[1 - body]->line);
    else
        tidy_contacts(&joiner, breadths, graph);
    if (graph->overlap)
        drop_shared_points(&joiner, graph);
}
