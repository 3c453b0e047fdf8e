#include "part/candidates.h"

#include "geometry/polyline.h"
#include "intersect/faces.h"
#include "intersect/plan.h"
#include "intersect/solve.h"

typedef struct {
    const Part *part;
    const GPtrArray *solved;
    SolveOptions options;
    Candidates found;
} Finder;

static const PartFace *part_face_for(const Part *part, const PartShell *shell, const Face *face)
{
    guint index = 0;
    if (face == NULL || !g_ptr_array_find(shell->shell->faces, face, &index))
        return NULL;
    return part_face(part, shell->first_face + index);
}

/* The pieces of a spline may each be too short to draw, so they are one line. */
static bool continues(const Edge *last, const Edge *next, double margin)
{
    return last->faces[0] == next->faces[0] && last->faces[1] == next->faces[1] &&
           !last->curve.is_arc &&
           vec3_distance(polyline_point(last->curve.points, last->curve.points->len - 1),
                         polyline_point(next->curve.points, 0)) <= margin;
}

static void add_border(const Finder *finder, const PartShell *shell, const Border *border)
{
    const Part *part = finder->part;
    GArray *edges = finder->found.edges;
    Edge edge = {curve_of(&border->curve, part->chord_tolerance),
                 {part_face_for(part, shell, border->faces[0]),
                  part_face_for(part, shell, border->faces[1])},
                 .kind = border->is_smooth && !border_is_rim(border) ? EDGE_SMOOTH : EDGE_SHARP};
    /* The borders on the two ends of a partial sweep take turns. */
    for (guint back = 1; back <= MIN(2, edges->len) && !piece_is_elementary(&border->curve.piece);
         back++) {
        Edge *last = &g_array_index(edges, Edge, edges->len - back);
        if (continues(last, &edge, part->chord_tolerance)) {
            g_array_append_vals(last->curve.points, &g_array_index(edge.curve.points, Vec3, 1),
                                edge.curve.points->len - 1);
            curve_clear(&edge.curve);
            return;
        }
    }
    g_array_append_val(edges, edge);
}

static void add_creases(const Finder *finder, const PartFace *face)
{
    if (face->face->kind->creases == NULL)
        return;
    g_autoptr(GArray) creases =
        face->face->kind->creases(face->face, finder->part->chord_tolerance);
    for (guint i = 0; i < creases->len; i++) {
        Edge edge = {g_array_index(creases, Curve, i), {face, NULL}, .kind = EDGE_SHARP};
        if (edge.curve.points->len < 2)
            continue;
        g_array_ref(edge.curve.points);
        g_array_append_val(finder->found.edges, edge);
    }
}

/* A stretch of a straight line that lies in a face is drawn with the rest of that line. */
static void add_intersection(Finder *finder, const PartFace *first, const PartFace *second,
                             const Intersection *intersection)
{
    const bool has_line = !face_has_sides(first->face) || !face_has_sides(second->face);
    for (guint i = 0; i < intersection->branches->len && !has_line; i++) {
        const Branch *branch = intersection_branch(intersection, i);
        const Edge edge = {{.points = g_array_ref(branch->points)},
                           {first, second},
                           true,
                           .kind = branch->touching && first->is_opaque && second->is_opaque
                                       ? EDGE_CONTACT
                                       : EDGE_SHARP};
        g_array_append_val(finder->found.edges, edge);
    }
    for (guint i = 0; i < intersection->isolated->len; i++)
        g_array_append_vals(finder->found.touches,
                            &(Touch){polyline_point(intersection->isolated, i), {first, second}},
                            1);
    if (intersection->is_incomplete && finder->found.warning == NULL)
        finder->found.warning = intersection_describe(intersection);
}

/* Whether the face is all that was given of its object. */
static bool is_whole_object(const PartFace *face)
{
    const Shell *shell = face->shell->shell;
    for (guint i = 0; i < shell->faces->len; i++)
        if (shell_face(shell, i)->is_given != (shell_face(shell, i) == face->face))
            return false;
    return !face->shell->is_bore;
}

static const Intersection *find_solved(const Finder *finder, const PartFace *first,
                                       const PartFace *second)
{
    if (finder->solved == NULL || !is_whole_object(first) || !is_whole_object(second) ||
        (shell_is_endless(first->shell->shell->object) &&
         shell_is_endless(second->shell->shell->object)))
        return NULL;
    return pairs_find(finder->solved, first->shell->object, second->shell->object);
}

static void intersect(Finder *finder, const PartFace *first, const PartFace *second)
{
    const Intersection *known = find_solved(finder, first, second);
    if (known != NULL) {
        add_intersection(finder, first, second, known);
        return;
    }
    g_auto(FacePair) pair = face_pair_solve(first->face, second->face, &finder->options);
    g_autoptr(Intersection) intersection = intersection_new();
    graph_finish(pair.graph, intersection);
    add_intersection(finder, first, second, intersection);
}

static bool may_meet(const Part *part, const PartFace *first, const PartFace *second)
{
    return first->shell->object < second->shell->object &&
           (part->showing == SHOWING_MATERIAL || (first->is_real && second->is_real)) &&
           box3_overlaps(first->face->box, second->face->box) &&
           plan_has_method(first->shell->shell->object, second->shell->shell->object);
}

Candidates candidates_of_borders(const Part *part)
{
    const Finder finder = {part,
                           .found = {edges_new(), g_array_new(FALSE, FALSE, sizeof(Touch)), NULL}};
    for (guint i = 0; i < part->shells->len; i++)
        for (guint k = 0; k < part_shell(part, i)->shell->borders->len; k++)
            add_border(&finder, part_shell(part, i), shell_border(part_shell(part, i)->shell, k));
    for (guint i = 0; i < part->faces->len; i++)
        add_creases(&finder, part_face(part, i));
    return finder.found;
}

Candidates candidates_of(const Part *part, const GPtrArray *solved, GCancellable *cancellable)
{
    Finder finder = {part,
                     solved,
                     {.chord_tolerance = part->chord_tolerance, .cancellable = cancellable},
                     candidates_of_borders(part)};
    for (guint i = 0; i < part->faces->len && !g_cancellable_is_cancelled(cancellable); i++) {
        const PartFace *face = part_face(part, i);
        BoxSearch search = box_search_of(part->face_tree, face->face->box);
        for (guint other = 0; box_search_next(&search, &other);)
            if (may_meet(part, face, part_face(part, other)))
                intersect(&finder, face, part_face(part, other));
    }
    return finder.found;
}

void candidates_clear(Candidates *candidates)
{
    g_clear_pointer(&candidates->edges, g_array_unref);
    g_clear_pointer(&candidates->touches, g_array_unref);
    g_clear_pointer(&candidates->warning, g_free);
}
