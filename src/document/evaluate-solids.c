#include "document/evaluate-solids.h"

#include "document/direction.h"
#include "document/limits.h"
#include "geometry/double-cover.h"
#include "geometry/tolerance.h"
#include "geometry/wall.h"

#include <glib/gi18n.h>

enum {
    FEWEST_CORNERS = 3
};

static const double FULL_TURN = 360;
/* Beyond this slope an oblique body is as good as flat. */
static const double STEEPEST_LEAN = 1e3;

static void add_regular_corners(Evaluator *evaluator, const Element *shape, GArray *polygon)
{
    if (!element_has(shape, "sides") || !element_has(shape, "radius")) {
        evaluator_fail(evaluator, shape,
                       _("<%s> needs either “sides” and “radius”, or <corner> elements"),
                       schema_element(shape->kind)->tag);
        return;
    }
    const double sides = evaluator_number(evaluator, shape, "sides");
    const double radius = evaluator_number(evaluator, shape, "radius");
    const double spin = evaluator_number(evaluator, shape, "spin");
    if (sides != floor(sides) || sides < FEWEST_CORNERS || sides > MAX_CORNERS) {
        g_autofree char *cause = g_strdup_printf(
            _("the number of sides must be a whole number from 3 to %d"), MAX_CORNERS);
        evaluator_fail_in_field(evaluator, shape, "sides", cause);
    }
    for (int i = 0; evaluator->error == NULL && i < (int)sides; i++)
        g_array_append_vals(
            polygon, (Vec2[]){vec2_scale(polar_degrees(spin + FULL_TURN * i / sides), radius)}, 1);
}

/* `corners` (Element) gave the polygon, and give a mistake its line. */
static void check_polygon(Evaluator *evaluator, const GPtrArray *corners, const GArray *polygon)
{
    const double tolerance = fmax(TOLERANCE_GIVEN * polygon_size(polygon), SMALLEST_LENGTH);
    for (guint i = 1; i <= polygon->len; i++)
        if (vec2_distance(polygon_corner(polygon, i - 1), polygon_corner(polygon, i)) <= tolerance)
            evaluator_fail(evaluator, g_ptr_array_index(corners, MIN(i, corners->len - 1)),
                           _("corners %u and %u of the polygon are the same"), i,
                           i % polygon->len + 1);
    guint sides[2];
    if (evaluator->error == NULL && polygon_find_crossing(polygon, sides))
        evaluator_fail(evaluator, g_ptr_array_index(corners, sides[1]),
                       _("the polygon crosses itself: its side from corner %u to %u meets that "
                         "from corner %u to %u"),
                       sides[0] + 1, sides[0] + 2, sides[1] + 1,
                       sides[1] + 1 < polygon->len ? sides[1] + 2 : 1);
}

static void add_free_corners(Evaluator *evaluator, const Element *shape, const GPtrArray *corners,
                             GArray *polygon)
{
    if (element_has(shape, "sides") || element_has(shape, "radius") || element_has(shape, "spin"))
        evaluator_fail(
            evaluator, shape,
            _("<%s> has corners of its own, so it cannot have “sides”, “radius” or “spin”"),
            schema_element(shape->kind)->tag);
    if (corners->len < FEWEST_CORNERS || corners->len > MAX_CORNERS)
        evaluator_fail(evaluator, shape,
                       _("a polygon needs from 3 to %d corners, and this one has %u"), MAX_CORNERS,
                       corners->len);
    for (guint i = 0; i < corners->len; i++) {
        const double u = evaluator_number(evaluator, g_ptr_array_index(corners, i), "u");
        g_array_append_vals(
            polygon, &(Vec2){u, evaluator_number(evaluator, g_ptr_array_index(corners, i), "v")},
            1);
    }
    if (evaluator->error == NULL)
        check_polygon(evaluator, corners, polygon);
}

static Vec2 evaluate_shift(Evaluator *evaluator, const Element *shape)
{
    const double du = evaluator_number(evaluator, shape, "du");
    return (Vec2){du, evaluator_number(evaluator, shape, "dv")};
}

void evaluate_polyhedron(Evaluator *evaluator, const Element *shape, Caps caps, Object *object)
{
    g_autoptr(GPtrArray) corners = g_ptr_array_new();
    g_autoptr(GArray) base = g_array_new(FALSE, FALSE, sizeof(Vec2));
    for (guint i = 0; i < element_count(shape); i++)
        if (element_child(shape, i)->kind != ELEMENT_COMMENT)
            g_ptr_array_add(corners, element_child(shape, i));
    Polyhedron polyhedron = {.frame = object->surface.frame,
                             .base = base,
                             .has_apex = shape->kind == ELEMENT_PYRAMID,
                             .caps = caps};
    if (corners->len == 0) {
        object->shape = polyhedron.has_apex ? SHAPE_REGULAR_PYRAMID : SHAPE_REGULAR_PRISM;
        add_regular_corners(evaluator, shape, base);
    } else {
        object->shape = polyhedron.has_apex ? SHAPE_PYRAMID : SHAPE_PRISM;
        add_free_corners(evaluator, shape, corners, base);
    }
    polyhedron.heights[0] = evaluator_number(evaluator, shape, "h1");
    polyhedron.heights[1] = evaluator_number(evaluator, shape, "h2");
    polyhedron.shift = evaluate_shift(evaluator, shape);
    if (evaluator->error == NULL && fmin(fabs(polyhedron.heights[1] - polyhedron.heights[0]),
                                         polygon_size(base)) < SMALLEST_LENGTH)
        evaluator_fail(evaluator, shape, _("the shape has no length"));
    if (evaluator->error == NULL)
        object_set_polyhedron(object, &polyhedron);
}

void evaluate_shear(Evaluator *evaluator, const Element *shape, Object *object)
{
    if (schema_find_field(shape->kind, "du") < 0 ||
        !(element_has(shape, "du") || element_has(shape, "dv")))
        return;
    const Vec2 shift = evaluate_shift(evaluator, shape);
    if (vec2_length(shift) == 0)
        return;
    const double base = evaluator_number(evaluator, shape, "h1");
    const double height = evaluator_number(evaluator, shape, "h2") - base;
    if (vec2_length(shift) > STEEPEST_LEAN * fabs(height)) {
        evaluator_fail(evaluator, shape,
                       _("the end is shifted more than %g times as far as the shape is high"),
                       STEEPEST_LEAN);
        return;
    }
    const Line axis = surface_axis(&object->surface);
    object->shear = (Shear){
        {line_at(axis, base), axis.direction},
        frame3_vector(&object->surface.frame, (Vec3){shift.x / height, shift.y / height, 0})};
    if (object_is_revolved(object))
        object->kind = OBJECT_OBLIQUE;
}

/* A cap is as thick as the sides. */
static const char *bore_prism(Object *object)
{
    Polyhedron bore = *object->polyhedron;
    const double inward = copysign(object->wall, bore.heights[1] - bore.heights[0]);
    g_autoptr(GArray) base = polygon_inset(bore.base, object->wall);
    bore.base = base;
    bore.heights[0] += bore.caps & CAPS_START ? inward : 0;
    bore.heights[1] -= bore.caps & CAPS_END ? inward : 0;
    if (base == NULL || (bore.heights[1] - bore.heights[0]) / inward <= TOLERANCE_GIVEN)
        return _("the wall is too thick for its body, and leaves no bore or more than one");
    object_set_polyhedron(object->bore, &bore);
    return NULL;
}

static const char *bore_revolved(Object *object, GError **error)
{
    if (meridian_crosses_axis(object->meridian))
        return _("a meridian that has a wall must keep to one side of its axis");
    object->bore->meridian = wall_bore_of(object->meridian, object->wall, error);
    object->bore->surface.meridian = object->bore->meridian;
    return object->bore->meridian == NULL ? (*error)->message : NULL;
}

static const char *make_bore(Object *object, GError **error)
{
    const bool is_upright = vec3_length(object->shear.lean) == 0;
    if (object->wall < fmax(SMALLEST_LENGTH, TOLERANCE_THINNEST * object_ball(object).radius))
        return object->wall < 0 ? _("a size must be greater than zero")
                                : _("the wall is too thin for a body of this size");
    if (!is_upright || (object->polyhedron != NULL && object->polyhedron->has_apex))
        return _("only a surface of revolution or an upright prism can have a wall; cut a smaller "
                 "body out of this one instead");
    object->bore = g_memdup2(
        &(Object){.kind = object->kind, .surface = object->surface, .has_flats = object->has_flats},
        sizeof(Object));
    return object->polyhedron != NULL ? bore_prism(object) : bore_revolved(object, error);
}

void evaluate_wall(Evaluator *evaluator, const Element *surface, Object *object)
{
    object->wall = element_has(surface, "wall") ? evaluator_number(evaluator, surface, "wall") : 0;
    g_autoptr(GError) error = NULL;
    const char *cause = object->wall != 0 ? make_bore(object, &error) : NULL;
    if (cause != NULL)
        evaluator_fail_in_field(evaluator, surface, "wall", cause);
}
