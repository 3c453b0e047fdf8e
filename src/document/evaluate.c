#include "document/evaluate.h"

#include "document/cuts.h"
#include "document/direction.h"
#include "document/evaluate-solids.h"
#include "document/evaluate-topics.h"
#include "document/shapes.h"
#include "geometry/double-cover.h"
#include "geometry/tolerance.h"

#include <glib/gi18n.h>

enum {
    SHORT_DOCUMENT = 16, /* elements */
};

/* In the order of the schema's choices. */
static const char *const UNITS[] = {NC_("unit", "mm"), NC_("unit", "cm"), NC_("unit", "m"),
                                    NC_("unit", "in")};

static Vec2 evaluate_point(Evaluator *evaluator, const Element *element, const char *r,
                           const char *h)
{
    const double radius = evaluator_number(evaluator, element, r);
    return (Vec2){radius, evaluator_number(evaluator, element, h)};
}

static Piece evaluate_arc(Evaluator *evaluator, const Element *arc)
{
    const Vec2 centre = evaluate_point(evaluator, arc, "r", "h");
    const double radius = evaluator_number(evaluator, arc, "radius");
    const double from = DEGREE * evaluator_number(evaluator, arc, "from");
    const double to = DEGREE * evaluator_number(evaluator, arc, "to");
    if (fabs(to - from) > 2 * G_PI * (1 + TOLERANCE_COMPUTED))
        evaluator_fail(evaluator, arc, _("an arc cannot turn through more than 360°"));
    return piece_arc(centre, radius, from, to);
}

/* The shapes, and the pieces, that are one segment or arc. */
static Piece evaluate_elementary(Evaluator *evaluator, const Element *element)
{
    if (element->kind == ELEMENT_ARC)
        return evaluate_arc(evaluator, element);
    if (element->kind == ELEMENT_SPHERE) {
        const Vec2 size = evaluate_point(evaluator, element, "radius", "h");
        return piece_arc((Vec2){0, size.y}, size.x, -G_PI_2, G_PI_2);
    }
    if (element->kind == ELEMENT_TORUS) {
        const Vec2 centre = evaluate_point(evaluator, element, "major", "h");
        return piece_arc(centre, evaluator_number(evaluator, element, "minor"), -G_PI, G_PI);
    }
    const bool is_cylinder = element->kind == ELEMENT_CYLINDER;
    const Vec2 from = evaluate_point(evaluator, element, is_cylinder ? "radius" : "r1", "h1");
    const Vec2 to = evaluate_point(evaluator, element, is_cylinder ? "radius" : "r2", "h2");
    if (from.x == 0 && to.x == 0)
        evaluator_fail(evaluator, element, _("this piece lies on the axis and sweeps no surface"));
    return piece_segment(from, to);
}

/* How the plane Oxz lies in the meridian's plane. */
static Frame2 frontal_frame(Evaluator *evaluator, const Element *curve, const Frame3 *axis)
{
    if (fabs(axis->z.y) > TOLERANCE_COMPUTED || fabs(axis->origin.y) > SMALLEST_LENGTH)
        evaluator_fail(
            evaluator, curve,
            _("a curve given by x and z needs an axis in the plane Oxz, with y and dy zero"));
    const Vec3 origin = frame3_local(axis, (Vec3){0, 0, 0});
    return (Frame2){{origin.x, origin.z}, {axis->x.x, axis->z.x}, {axis->x.z, axis->z.z}};
}

static void append_curve(Evaluator *evaluator, const Element *curve, Object *object, GError **error)
{
    const bool is_frontal = element_has(curve, "x") || element_has(curve, "z");
    if (is_frontal == (element_has(curve, "r") || element_has(curve, "h")))
        evaluator_fail(evaluator, curve, _("<curve> needs either r and h, or x and z"));
    const Frame2 frame = is_frontal ? frontal_frame(evaluator, curve, &object->surface.frame)
                                    : (Frame2){{0, 0}, {1, 0}, {0, 1}};
    g_autoptr(Formula) first = evaluator_formula(evaluator, curve, is_frontal ? "x" : "r");
    g_autoptr(Formula) second = evaluator_formula(evaluator, curve, is_frontal ? "z" : "h");
    const double from = evaluator_number(evaluator, curve, "from");
    const double to = evaluator_number(evaluator, curve, "to");
    if (evaluator->error == NULL)
        meridian_append_formula(object->meridian, first, second, from, to, &frame, error);
}

static void append_spline(Evaluator *evaluator, const Element *spline, Object *object,
                          GError **error)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec2));
    for (guint i = 0; i < element_count(spline); i++) {
        if (element_child(spline, i)->kind != ELEMENT_SPLINE_POINT)
            continue;
        const Vec2 point = evaluate_point(evaluator, element_child(spline, i), "r", "h");
        g_array_append_val(points, point);
    }
    if (points->len < 2)
        evaluator_fail(evaluator, spline, _("a spline needs at least two points"));
    if (evaluator->error == NULL)
        meridian_append_spline(object->meridian, points, error);
}

static void append_pieces(Evaluator *evaluator, const Element *element, Object *object)
{
    g_autoptr(GError) error = NULL;
    if (element->kind == ELEMENT_MERIDIAN) {
        for (guint i = 0; i < element_count(element); i++)
            append_pieces(evaluator, element_child(element, i), object);
        if (meridian_length(object->meridian) == 0)
            evaluator_fail(evaluator, element, _("the meridian has no pieces"));
    } else if (element->kind == ELEMENT_CURVE) {
        append_curve(evaluator, element, object, &error);
    } else if (element->kind == ELEMENT_SPLINE) {
        append_spline(evaluator, element, object, &error);
    } else if (shape_is_formula(element->kind)) {
        shape_append(evaluator, element, object->meridian, &error);
    } else if (element->kind != ELEMENT_COMMENT) {
        const Piece piece = evaluate_elementary(evaluator, element);
        if (evaluator->error == NULL)
            meridian_append(object->meridian, &piece, &error);
    }
    if (error != NULL)
        evaluator_fail(evaluator, element, "<%s>: %s", schema_element(element->kind)->tag,
                       error->message);
}

bool evaluate_piece_ends(Evaluator *evaluator, const Element *surface, const Element *piece,
                         Vec2 ends[2])
{
    g_autoptr(Meridian) meridian = meridian_new();
    Object object = {
        .meridian = meridian,
        .surface = surface_whole(
            frame3_about(evaluate_line(evaluator, element_find(surface, ELEMENT_AXIS))), meridian)};
    append_pieces(evaluator, piece, &object);
    for (guint end = 0; end < 2 && evaluator->error == NULL; end++)
        ends[end] = meridian_joint(meridian, end * meridian_length(meridian));
    return evaluator->error == NULL;
}

static bool is_shape(const Element *element)
{
    return element->kind != ELEMENT_AXIS && element->kind != ELEMENT_COMMENT;
}

Element *element_find_shape(const Element *surface)
{
    for (guint i = 0; i < element_count(surface); i++)
        if (is_shape(element_child(surface, i)))
            return element_child(surface, i);
    return NULL;
}

static Shape shape_of(const Element *shape)
{
    static const Shape shapes[N_ELEMENT_KINDS] = {[ELEMENT_CYLINDER] = SHAPE_CYLINDER,
                                                  [ELEMENT_CONE] = SHAPE_CONE,
                                                  [ELEMENT_SPHERE] = SHAPE_SPHERE,
                                                  [ELEMENT_TORUS] = SHAPE_TORUS};
    return shapes[shape->kind];
}

static void evaluate_sweep(Evaluator *evaluator, const Element *surface, Object *object)
{
    const double from = DEGREE * evaluator_number(evaluator, surface, "from");
    const Interval sweep =
        interval_between(from, DEGREE * evaluator_number(evaluator, surface, "to"));
    if (interval_width(sweep) < TOLERANCE_GIVEN ||
        interval_width(sweep) > 2 * G_PI + TOLERANCE_COMPUTED)
        evaluator_fail(evaluator, surface,
                       _("a surface is swept through more than 0° and at most 360°"));
    if (interval_width(sweep) >= 2 * G_PI - TOLERANCE_COMPUTED)
        return;
    if (!object_is_revolved(object))
        evaluator_fail(evaluator, surface,
                       _("only a surface of revolution can be swept through part of a turn; cut "
                         "this body with planes instead"));
    else if (meridian_crosses_axis(object->meridian))
        evaluator_fail(
            evaluator, surface,
            _("a meridian that is swept through part of a turn must keep to one side of its axis"));
    object->surface.sweep = sweep;
    object->has_flats = element_get_choice(surface, "flats") == 1;
}

static void evaluate_revolved(Evaluator *evaluator, const Element *surface, Object *object)
{
    const Element *shape = element_find_shape(surface);
    object->shape = shape_of(shape);
    object->meridian = meridian_new();
    object->surface.meridian = object->meridian;
    append_pieces(evaluator, shape, object);
    if (evaluator->error != NULL)
        return;
    meridian_trim_double_cover(object->meridian);
    meridian_add_caps(object->meridian, (Caps)element_get_choice(surface, "caps"));
    meridian_finish(object->meridian);
}

static void evaluate_surface(Evaluator *evaluator, const Element *surface, Object *object)
{
    const Element *axis = element_find(surface, ELEMENT_AXIS);
    const Element *shape = element_find_shape(surface);
    if (axis == NULL || shape == NULL) {
        evaluator_fail(evaluator, surface,
                       _("a surface needs an <axis> and one of <cylinder>, <cone>, <sphere>, "
                         "<torus>, <prism>, <pyramid> and <meridian>"));
        return;
    }
    for (guint i = 0; i < element_count(surface); i++)
        if (is_shape(element_child(surface, i)) && element_child(surface, i) != shape)
            evaluator_fail(evaluator, element_child(surface, i),
                           _("the surface already has a shape"));

    object->surface = surface_whole(frame3_about(evaluate_line(evaluator, axis)), NULL);
    if (shape->kind == ELEMENT_PRISM || shape->kind == ELEMENT_PYRAMID)
        evaluate_polyhedron(evaluator, shape, (Caps)element_get_choice(surface, "caps"), object);
    else
        evaluate_revolved(evaluator, surface, object);
    if (evaluator->error == NULL)
        evaluate_shear(evaluator, shape, object);
    if (evaluator->error == NULL && (element_has(surface, "from") || element_has(surface, "to")))
        evaluate_sweep(evaluator, surface, object);
    if (evaluator->error == NULL)
        evaluate_wall(evaluator, surface, object);
}

char *element_dup_name(const Element *element)
{
    const Element *shape = element->kind == ELEMENT_SURFACE ? element_find_shape(element) : NULL;
    if (*element_get(element, "name") != '\0')
        return g_strdup(element_get(element, "name"));
    return g_strconcat(_(schema_element(shape != NULL ? shape->kind : element->kind)->title), " ",
                       element_get(element, "id"), NULL);
}

/* Whether an object before child `index` has the id. */
static bool is_taken(const Element *document, guint index, const char *id)
{
    for (guint i = 0; i < index; i++)
        if (element_is_object(element_child(document, i)) &&
            g_str_equal(element_get(element_child(document, i), "id"), id))
            return true;
    return false;
}

/* `ids` holds those of the earlier objects, or is NULL if the document is short enough to search.
 */
static void check_id(Evaluator *evaluator, const Element *document, guint index, GHashTable *ids)
{
    const Element *element = element_child(document, index);
    const char *id = element_get(element, "id");
    if (ids != NULL ? !g_hash_table_add(ids, (gpointer)id) : is_taken(document, index, id))
        evaluator_fail(evaluator, element, _("an earlier object has the id “%s” too"), id);
    if (*id == '\0')
        evaluator_fail(evaluator, element, _("the id is empty"));
}

static void evaluate_object(Evaluator *evaluator, const Element *element, Object *object)
{
    object->id = g_strdup(element_get(element, "id"));
    object->name = element_dup_name(element);
    if (element->kind == ELEMENT_SURFACE) {
        evaluate_surface(evaluator, element, object);
    } else if (element->kind == ELEMENT_PATCH) {
        evaluate_patch(evaluator, element, object);
    } else if (element->kind == ELEMENT_COMPOUND) {
        evaluate_compound(evaluator, element, object);
    } else if (element->kind == ELEMENT_IMPLICIT) {
        object->kind = OBJECT_IMPLICIT;
        object->equation = evaluator_formula(evaluator, element, "f");
    } else {
        object->kind = element->kind == ELEMENT_PLANE ? OBJECT_PLANE : OBJECT_LINE;
        object->line = evaluate_line(evaluator, element);
    }
}

Scene *document_evaluate(const Element *document, GError **error)
{
    g_auto(Evaluator) evaluator = evaluator_new(document);
    g_autoptr(Scene) scene = scene_new();
    g_autoptr(GHashTable) ids =
        element_count(document) > SHORT_DOCUMENT ? g_hash_table_new(g_str_hash, g_str_equal) : NULL;
    const Element *title = element_find(document, ELEMENT_TITLE);
    scene->title = g_strstrip(g_strdup(title != NULL ? title->text : ""));
    scene->unit = UNITS[element_get_choice(document, "units")];
    scene->millimetres_per_unit = document_millimetres(document);
    for (guint i = 0; i < element_count(document) && evaluator.error == NULL; i++) {
        const Element *element = element_child(document, i);
        if (element->kind == ELEMENT_PARAM)
            evaluator_define(&evaluator, element);
        if (!element_is_object(element))
            continue;
        check_id(&evaluator, document, i, ids);
        /* A hidden object is checked like any other, and then left out. */
        Object *object = scene_add(scene, OBJECT_SURFACE);
        object->source = i;
        evaluate_object(&evaluator, element, object);
        if (element_get_choice(element, "hidden") == 1)
            g_array_set_size(scene->objects, scene_length(scene) - 1);
    }
    if (evaluator.error == NULL)
        evaluate_cuts(&evaluator, document, scene);
    if (element_find(document, ELEMENT_LIGHT) != NULL)
        scene->light = evaluate_light(&evaluator, element_find(document, ELEMENT_LIGHT));
    return evaluator_finish(&evaluator, error) ? g_steal_pointer(&scene) : NULL;
}
