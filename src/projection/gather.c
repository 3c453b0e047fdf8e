#include "projection/gather.h"

#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "part/edges.h"
#include "projection/shade.h"

/* A perspective does not keep proportions, so it has no chord longer than this share of the size.
 */
static const double LONGEST_CHORD = 1.0 / 32;

typedef struct {
    const Part *part;
    const View *view;
    LineChoice choice;
    GArray *lines;
} Gatherer;

static GArray *divided(const GArray *points, double longest)
{
    GArray *finer = g_array_append_vals(polyline_new(), points->data, 1);
    for (guint i = 1; i < points->len; i++) {
        const Vec3 ends[] = {polyline_point(points, i - 1), polyline_point(points, i)};
        const int count = 1 + (int)(vec3_distance(ends[0], ends[1]) / longest);
        for (int k = 1; k <= count; k++)
            g_array_append_vals(finer, (Vec3[]){vec3_lerp(ends[0], ends[1], (double)k / count)}, 1);
    }
    return finer;
}

static void add_line(const Gatherer *gatherer, ViewLine line)
{
    line.curve.points = gatherer->view->eye > 0
                            ? divided(line.curve.points, LONGEST_CHORD * gatherer->part->size)
                            : g_array_ref(line.curve.points);
    g_array_append_val(gatherer->lines, line);
}

static void add_edge(const Gatherer *gatherer, const Edge *edge)
{
    const bool is_wanted = edge->kind == EDGE_SHARP ||
                           (edge->kind != EDGE_SMOOTH && (gatherer->choice & WITH_CONTACTS));
    const bool is_outline =
        !is_wanted && edge_has_no_crease(edge) &&
        fabs(vec3_dot(edge->sample.normal, view_toward(gatherer->view, edge->sample.point))) <=
            TOLERANCE_GIVEN;
    if (!is_wanted && !is_outline)
        return;
    /* A surface that passes through the open end of a body ends there, and meets nothing. */
    const bool is_curve =
        edge->is_intersection && !is_outline && edge->faces[0]->is_real && edge->faces[1]->is_real;
    add_line(gatherer, (ViewLine){edge->curve,
                                  is_curve ? LINE_CURVE : LINE_OUTLINE,
                                  {edge->faces[0], edge->faces[1]},
                                  false});
}

static void add_on_face(const Gatherer *gatherer, const PartFace *face, const Curve *curve,
                        LineKind kind)
{
    g_autoptr(GArray) kept = curves_new();
    part_clip_to_face(gatherer->part, face, curve, kept);
    for (guint i = 0; i < kept->len; i++)
        add_line(gatherer, (ViewLine){g_array_index(kept, Curve, i), kind, {face, NULL}, false});
}

/* Takes over `curves`. */
static void add_all_on_face(const Gatherer *gatherer, const PartFace *face, GArray *curves,
                            LineKind kind)
{
    for (guint i = 0; i < curves->len; i++)
        add_on_face(gatherer, face, &g_array_index(curves, Curve, i), kind);
    g_array_unref(curves);
}

static bool wants_shade(const Gatherer *gatherer)
{
    return (gatherer->choice & WITH_CURVES) && gatherer->part->scene->light.source != LIGHT_NONE;
}

static void add_face(const Gatherer *gatherer, const PartFace *face)
{
    const FaceKind *kind = face->face->kind;
    const double tolerance = gatherer->part->chord_tolerance;
    if (kind->outline != NULL)
        add_all_on_face(gatherer, face,
                        kind->outline(face->face, (Eye[]){view_eye(gatherer->view)}, tolerance),
                        kind->is_endless ? LINE_NET : LINE_OUTLINE);
    if (kind->outline != NULL && !kind->is_endless && !face->shell->is_bore &&
        wants_shade(gatherer)) {
        const Eye lamp = shade_eye(&gatherer->part->scene->light, &face->face->carrier);
        add_all_on_face(gatherer, face, kind->outline(face->face, &lamp, tolerance), LINE_SHADE);
    }
    if (kind->net != NULL && (gatherer->choice & WITH_NET) && !face->shell->is_bore)
        add_all_on_face(gatherer, face, kind->net(face->face, tolerance), LINE_NET);
}

/* Takes over `parallels`. */
static void add_parallels(const Gatherer *gatherer, guint object, GArray *parallels, LineKind kind)
{
    for (guint i = 0; i < parallels->len; i++) {
        const Curve *curve = &g_array_index(parallels, Curve, i);
        add_on_face(gatherer,
                    part_nearest_face(gatherer->part, object,
                                      polyline_point(curve->points, curve->points->len / 2)),
                    curve, kind);
    }
    g_array_unref(parallels);
}

static void add_shading(const Gatherer *gatherer, guint index)
{
    const Scene *scene = gatherer->part->scene;
    const Object *object = scene_object(scene, index);
    const double tolerance = gatherer->part->chord_tolerance;
    if (!object_is_revolved(object))
        return;
    add_parallels(gatherer, index, shade_edges_of(&object->surface, &scene->light, tolerance),
                  LINE_SHADE);
    if (gatherer->choice & WITH_HATCHING)
        add_parallels(gatherer, index,
                      shade_hatching_of(&object->surface, &scene->light, tolerance), LINE_NET);
}

GArray *gather_lines(const Part *part, const View *view, LineChoice choice)
{
    const Gatherer gatherer = {part, view, choice, view_lines_new()};
    for (guint i = 0; i < part->faces->len; i++)
        add_face(&gatherer, part_face(part, i));
    for (guint i = 0; i < part->edges->len; i++)
        add_edge(&gatherer, part_edge(part, i));
    for (guint i = 0; i < scene_length(part->scene) && wants_shade(&gatherer); i++)
        add_shading(&gatherer, i);
    return gatherer.lines;
}
