#include "part/edges.h"

#include "geometry/polyline.h"
#include "part/candidates.h"
#include "part/material.h"
#include "part/runs.h"
#include "part/wings.h"

/* An EdgeVerdict as the state of a run. */
enum {
    STATE_EXISTS = 1 << 0,
    STATE_BOUNDS_FIRST = 1 << 1,
    STATE_BOUNDS_SECOND = 1 << 2,
    STATE_KIND = 1 << 3,
};

typedef struct {
    RunTest base;
    const Course *course;
    const Edge *candidate; /* NULL for a line that is no edge */
} ExistenceTest;

static int edge_state(const RunTest *self, Line at)
{
    const ExistenceTest *test = (const ExistenceTest *)self;
    const EdgeVerdict verdict =
        wings_judge(test->course->part, test->candidate, at, course_step(test->course));
    return verdict.exists * STATE_EXISTS + verdict.bounds[0] * STATE_BOUNDS_FIRST +
           verdict.bounds[1] * STATE_BOUNDS_SECOND + (int)verdict.kind * STATE_KIND;
}

static int face_state(const RunTest *self, Line at)
{
    const Course *course = ((const ExistenceTest *)self)->course;
    return part_face_exists_beside(course->part, course->faces[0], at);
}

/* Whether the face exists wherever it is real, so that there is nothing to test. */
static bool is_uncut(const Part *part, const PartFace *face)
{
    const Object *object = scene_object(part->scene, face->shell->object);
    if (part->showing == SHOWING_WHOLE)
        return object->bore == NULL;
    return !object_is_body(object) && !object->is_cutter;
}

static void add_run(Part *part, const Edge *candidate, const Course *course, Run run)
{
    Edge edge = *candidate;
    edge.curve = course_part(course, run.along);
    edge.kind = (EdgeKind)(run.state / STATE_KIND);
    edge.bounds[0] = run.state & STATE_BOUNDS_FIRST;
    edge.bounds[1] = run.state & STATE_BOUNDS_SECOND;
    if (edge_has_no_crease(&edge))
        edge.sample = wings_sample(part, course_at(course, interval_at(run.along, 1 / G_E)),
                                   course_step(course));
    g_array_append_val(part->edges, edge);
}

static void add_edges(Part *part, const Edge *candidate, const ChordTree *tree, guint index)
{
    const PartFace *last = candidate->faces[candidate->faces[1] != NULL];
    g_auto(Course) course = course_new(part, &candidate->curve, candidate->faces,
                                       candidate->curve.points, METRIC_SPACE);
    if (course.length <= part->tolerance)
        return;
    if (is_uncut(part, candidate->faces[0]) && is_uncut(part, last)) {
        const int state =
            candidate->faces[0]->is_real * STATE_BOUNDS_FIRST + last->is_real * STATE_BOUNDS_SECOND;
        if (state != 0)
            add_run(part, candidate, &course,
                    (Run){{0, course.length}, state + (int)candidate->kind * STATE_KIND});
        return;
    }
    const ExistenceTest test = {{edge_state, part->chord_tolerance}, &course, candidate};
    g_autoptr(GArray) runs = runs_in_space(&course, tree, index, &test.base);
    for (guint i = 0; i < runs->len; i++)
        if (g_array_index(runs, Run, i).state & STATE_EXISTS)
            add_run(part, candidate, &course, g_array_index(runs, Run, i));
}

static ChordTree *tree_of(const Part *part, const GArray *edges)
{
    g_autoptr(GPtrArray) polylines = g_ptr_array_sized_new(edges->len);
    for (guint i = 0; i < edges->len; i++)
        g_ptr_array_add(polylines, g_array_index(edges, Edge, i).curve.points);
    return chord_tree_new(polylines, METRIC_SPACE, part_contact_width(part));
}

/* Faces that meet in one point may be neighbours of faces that meet in a curve through it. */
static bool lies_on_curve(const Touch *touch, const Candidates *candidates, const ChordTree *tree)
{
    g_autoptr(GArray) point = g_array_append_vals(polyline_new(), &touch->point, 1);
    g_autoptr(GArray) contacts = chord_tree_contacts(tree, point, NOT_IN_TREE);
    for (guint i = 0; i < contacts->len; i++) {
        const Edge *edge =
            &g_array_index(candidates->edges, Edge, g_array_index(contacts, Contact, i).other);
        if (edge->is_intersection &&
            edge->faces[0]->shell->object == touch->faces[0]->shell->object &&
            edge->faces[1]->shell->object == touch->faces[1]->shell->object)
            return true;
    }
    return false;
}

static bool touch_exists(const Part *part, const Touch *touch)
{
    const Line line = {touch->point, vec3_unit(ODD_DIRECTION)};
    for (int side = 0; side < 2; side++) {
        const PartFace *face = touch->faces[side];
        if (!face->is_real || (!is_uncut(part, face) && !part_face_exists_beside(part, face, line)))
            return false;
    }
    return true;
}

/* Takes over `found`. */
static void keep_what_exists(Part *part, Candidates found, GCancellable *cancellable)
{
    g_auto(Candidates) candidates = found;
    g_autoptr(ChordTree) tree = tree_of(part, candidates.edges);
    for (guint i = 0; i < candidates.edges->len && !g_cancellable_is_cancelled(cancellable); i++)
        add_edges(part, &g_array_index(candidates.edges, Edge, i), tree, i);
    for (guint i = 0; i < candidates.touches->len; i++) {
        const Touch *touch = &g_array_index(candidates.touches, Touch, i);
        if (!lies_on_curve(touch, &candidates, tree) && touch_exists(part, touch))
            g_array_append_vals(part->touches, touch, 1);
    }
    part->edge_tree = tree_of(part, part->edges);
    part->warning = g_steal_pointer(&candidates.warning);
}

void part_find_edges(Part *part, const GPtrArray *solved, GCancellable *cancellable)
{
    keep_what_exists(part, candidates_of(part, solved, cancellable), cancellable);
}

Part *part_new_as_given(Scene *scene)
{
    Part *part = part_new(scene, SHOWING_WHOLE);
    keep_what_exists(part, candidates_of_borders(part), NULL);
    return part;
}

Part *part_new_with_edges(Scene *scene, Showing showing, GCancellable *cancellable)
{
    Part *part = part_new(scene, showing);
    part_find_edges(part, NULL, cancellable);
    return part;
}

void part_clip_to_face(const Part *part, const PartFace *face, const Curve *curve, GArray *kept)
{
    if (curve->points->len < 2 || !face->is_real)
        return;
    if (is_uncut(part, face)) {
        g_array_append_vals(kept,
                            &(Curve){g_array_ref(curve->points), curve->is_arc, curve->circle}, 1);
        return;
    }
    g_auto(Course) course =
        course_new(part, curve, (const PartFace *[]){face, NULL}, curve->points, METRIC_SPACE);
    const ExistenceTest test = {{face_state, part->chord_tolerance}, &course, NULL};
    g_autoptr(GArray) runs = runs_in_space(&course, part->edge_tree, NOT_IN_TREE, &test.base);
    for (guint i = 0; i < runs->len; i++)
        if (g_array_index(runs, Run, i).state)
            g_array_append_vals(
                kept, (Curve[]){course_part(&course, g_array_index(runs, Run, i).along)}, 1);
}
