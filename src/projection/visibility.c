#include "projection/visibility.h"

#include "geometry/polyline.h"
#include "part/runs.h"
#include "projection/sight.h"

/* The point of an outline is moved from a chord onto its face, so its ray may graze that for this
 * many chord tolerances more. */
static const double OWN_CHORDS = 6;

/* The outlines of patches are found on a grid, so with those a line is also cut this often along
 * the size of the part. */
static const double CUTS_PER_SIZE = 40;

typedef struct {
    const Part *part;
    const View *view;
    const ChordTree *tree;
    bool has_rough_faces;
    double curve_precision;
    GArray *runs;
} Viewer;

typedef struct {
    RunTest base;
    const Viewer *viewer;
    const ViewLine *line;
    double own;
} SightTest;

static int is_hidden_at(const RunTest *self, Line at)
{
    const SightTest *test = (const SightTest *)self;
    Sight sight = {{at.origin, view_toward(test->viewer->view, at.origin)}, test->own, false};
    for (int side = 0; side < 2 && test->line->kind == LINE_CURVE; side++)
        sight.is_from_outside |= test->line->faces[side]->is_opaque &&
                                 sight_grazes(test->line->faces[side]->face, sight.ray);
    return sight_is_blocked(test->viewer->part, &sight,
                            vec3_unit(vec3_cross(sight.ray.direction, at.direction)));
}

static void cut_where_it_turns_back(const Course *course, const GArray *picture, GArray *cuts)
{
    Vec2 before = {0, 0};
    for (guint i = 1; i < picture->len; i++) {
        const Vec3 run = vec3_sub(polyline_point(picture, i), polyline_point(picture, i - 1));
        if (course->lengths[i] - course->lengths[i - 1] <= course->part->tolerance)
            continue;
        if (vec2_dot(before, (Vec2){run.x, run.y}) < 0)
            g_array_append_val(cuts, course->lengths[i - 1]);
        before = (Vec2){run.x, run.y};
    }
}

static GArray *cuts_of(const Viewer *viewer, const Course *course, const GArray *picture, guint own)
{
    g_autoptr(GArray) contacts = chord_tree_contacts(viewer->tree, picture, own);
    GArray *cuts = cuts_of_contacts(viewer->part, contacts);
    cut_where_it_turns_back(course, picture, cuts);
    const int count =
        viewer->has_rough_faces ? (int)(CUTS_PER_SIZE * course->length / viewer->part->size) : 0;
    for (int i = 1; i <= count; i++)
        g_array_append_vals(cuts, (double[]){course->length * i / (count + 1)}, 1);
    return cuts;
}

static double precision_for(const Viewer *viewer, LineKind kind)
{
    const double coarser_net = 16;
    if (kind == LINE_CURVE)
        return viewer->curve_precision;
    return viewer->part->chord_tolerance * (kind == LINE_NET ? coarser_net : 1);
}

static void split_line(const Viewer *viewer, const ViewLine *line, const GArray *picture, guint own)
{
    const Part *part = viewer->part;
    g_auto(Course) course = course_new(part, &line->curve, line->faces, picture, METRIC_PICTURE);
    if (course.length <= part->chord_tolerance)
        return;
    const bool is_exact = line->curve.is_arc || line->faces[1] != NULL;
    const SightTest test = {{is_hidden_at, precision_for(viewer, line->kind)},
                            viewer,
                            line,
                            SIGHT_OWN_STEPS * course_step(&course) +
                                (is_exact ? 0 : OWN_CHORDS * part->chord_tolerance)};
    g_autoptr(GArray) cuts = cuts_of(viewer, &course, picture, own);
    g_autoptr(GArray) runs = runs_between(&course, cuts, &test.base);
    for (guint i = 0; i < runs->len; i++) {
        const Run *run = &g_array_index(runs, Run, i);
        if (run->state && line->kind == LINE_NET)
            continue;
        const ViewLine kept = {course_part(&course, run->along),
                               line->kind,
                               {line->faces[0], line->faces[1]},
                               run->state};
        g_array_append_val(viewer->runs, kept);
    }
}

static bool has_rough_faces(const Part *part)
{
    for (guint i = 0; i < part->faces->len; i++)
        if (part_face(part, i)->is_opaque && part_face(part, i)->face->kind->is_rough)
            return true;
    return false;
}

/* Of the edges, the outlines and the points where straight lines pierce faces. `places` gets each
 * line's place in the tree. */
static ChordTree *tree_of(const Part *part, const View *view, const GArray *lines,
                          const GPtrArray *pictures, guint *places)
{
    g_autoptr(GPtrArray) polylines = polylines_new();
    for (guint i = 0; i < lines->len; i++) {
        places[i] = view_line(lines, i)->kind <= LINE_CURVE ? polylines->len : NOT_IN_TREE;
        if (places[i] != NOT_IN_TREE)
            g_ptr_array_add(polylines, g_array_ref(g_ptr_array_index(pictures, i)));
    }
    for (guint i = 0; i < part->touches->len; i++) {
        g_autoptr(GArray) point =
            g_array_append_vals(polyline_new(), &g_array_index(part->touches, Touch, i).point, 1);
        g_ptr_array_add(polylines, view_picture_of(view, point));
    }
    return chord_tree_new(polylines, METRIC_PICTURE, part_contact_width(part));
}

GArray *visibility_split(const Part *part, const View *view, const GArray *lines, LineChoice choice,
                         double curve_precision)
{
    g_autoptr(GPtrArray) pictures = view_pictures_of(view, lines);
    g_autofree guint *places = g_new0(guint, lines->len + 1);
    g_autoptr(ChordTree) tree = tree_of(part, view, lines, pictures, places);
    const Viewer viewer = {
        part, view, tree, has_rough_faces(part), curve_precision, view_lines_new()};
    for (guint i = 0; i < lines->len; i++)
        if (choice & (view_line(lines, i)->kind == LINE_CURVE ? WITH_CURVES : WITH_OUTLINES))
            split_line(&viewer, view_line(lines, i), g_ptr_array_index(pictures, i), places[i]);
    return viewer.runs;
}
