#include "edit/corners.h"

#include "document/evaluate-solids.h"
#include "document/evaluate.h"
#include "edit/numbers.h"
#include "geometry/tolerance.h"

enum {
    RECTANGLE_CORNERS = 4,
    POSITIVE_CORNER = 2, /* of a rectangle: the one whose u and v have no minus */
};

/* A new corner stands out from its side by this share of the side's length, if there is room. */
static const double BULGE = 0.2;
/* It lies on a grid that has at least this many steps to that distance. */
static const double BULGE_STEPS = 4;
/* Corners that are worked out are rounded to this share of the polygon's size. */
static const double GRAIN = 1e-9;

bool element_is_corner(const Element *element)
{
    return element->kind == ELEMENT_PRISM_CORNER || element->kind == ELEMENT_PYRAMID_CORNER;
}

guint corners_count(const Element *shape)
{
    guint count = 0;
    for (guint i = 0; i < element_count(shape); i++)
        count += element_is_corner(element_child(shape, i));
    return count;
}

Element *corners_get(const Element *shape, guint index)
{
    for (guint i = 0; i < element_count(shape); i++)
        if (element_is_corner(element_child(shape, i)) && index-- == 0)
            return element_child(shape, i);
    return NULL;
}

static char *dup_rectangle_field(guint corner, const char *field, const char *half)
{
    const char *signs = g_str_equal(field, "u") ? "-++-" : "--++";
    return g_strconcat(signs[corner] == '-' ? "-" : "", half, NULL);
}

const char *rectangle_get_half(const Element *shape, const char *field)
{
    return element_get(corners_get(shape, POSITIVE_CORNER), field);
}

/* The minus must negate the whole formula, so that cannot be a sum. */
static bool has_rectangle_side(const Element *shape, const char *field)
{
    const char *half = rectangle_get_half(shape, field);
    bool has_side = g_str_has_suffix(half, "/2") && formula_is_one_term(half);
    for (guint i = 0; i < RECTANGLE_CORNERS && has_side; i++) {
        g_autofree char *expected = dup_rectangle_field(i, field, half);
        has_side = g_str_equal(element_get(corners_get(shape, i), field), expected);
    }
    return has_side;
}

void rectangle_set_half(Element *shape, const char *field, const char *half)
{
    for (guint i = 0; i < RECTANGLE_CORNERS; i++) {
        g_autofree char *text = dup_rectangle_field(i, field, half);
        element_set(corners_get(shape, i), field, text);
    }
}

void rectangle_assign_half(Element *document, Element *shape, const char *field, double half)
{
    number_assign(document, corners_get(shape, POSITIVE_CORNER), field, fabs(half));
    if (has_rectangle_side(shape, field))
        return;
    g_autofree char *side = number_to_text(2 * fabs(half));
    g_autofree char *text = g_strconcat(side, "/2", NULL);
    rectangle_set_half(shape, field, text);
}

PolygonForm corners_form(const Element *shape)
{
    if (schema_find_field(shape->kind, "sides") < 0)
        return POLYGON_NONE;
    if (corners_count(shape) == 0)
        return POLYGON_REGULAR;
    if (corners_count(shape) == RECTANGLE_CORNERS && has_rectangle_side(shape, "u") &&
        has_rectangle_side(shape, "v"))
        return POLYGON_RECTANGLE;
    return POLYGON_FREE;
}

PolygonForm corners_form_at(const Element *document, guint place)
{
    const Element *object = path_find(document, path_child(PATH_ROOT, place));
    if (object == NULL || object->kind != ELEMENT_SURFACE)
        return POLYGON_NONE;
    return corners_form(element_find_shape(object));
}

static GArray *dup_polygon(const Element *document, const Element *shape)
{
    g_auto(Evaluator) evaluator = evaluator_for(document);
    g_auto(Object) object = {.surface.frame = FRAME3_WORLD};
    evaluate_polyhedron(&evaluator, shape, CAPS_NONE, &object);
    return object.polyhedron != NULL ? g_array_ref(object.polyhedron->base) : NULL;
}

static Element *corner_new(const Element *shape, Vec2 at, double step)
{
    Element *corner =
        element_new(shape->kind == ELEMENT_PRISM ? ELEMENT_PRISM_CORNER : ELEMENT_PYRAMID_CORNER);
    element_set_number(corner, "u", step * round(at.x / step));
    element_set_number(corner, "v", step * round(at.y / step));
    return corner;
}

void corners_set_free(Element *document, guint place)
{
    Element *shape = element_find_shape(element_child(document, place));
    g_autoptr(GArray) polygon = dup_polygon(document, shape);
    g_return_if_fail(polygon != NULL);
    element_set(shape, "sides", NULL);
    element_set(shape, "radius", NULL);
    element_set(shape, "spin", NULL);
    element_remove_all(shape, ELEMENT_PRISM_CORNER);
    element_remove_all(shape, ELEMENT_PYRAMID_CORNER);
    const double step = round_step_below(GRAIN * polygon_size(polygon));
    for (guint i = 0; i < polygon->len; i++)
        g_ptr_array_add(shape->children, corner_new(shape, polygon_corner(polygon, i), step));
}

static Vec2 side_of(const GArray *polygon, guint index)
{
    return vec2_sub(polygon_corner(polygon, index + 1), polygon_corner(polygon, index));
}

static guint find_longest_side(const GArray *polygon)
{
    guint longest = 0;
    for (guint i = 1; i < polygon->len; i++)
        if (vec2_length(side_of(polygon, i)) > vec2_length(side_of(polygon, longest)))
            longest = i;
    return longest;
}

static bool is_simple_with(const GArray *polygon, guint index, Vec2 corner)
{
    g_autoptr(GArray) longer = g_array_copy((GArray *)polygon);
    guint sides[2];
    g_array_insert_val(longer, index, corner);
    return !polygon_find_crossing(longer, sides);
}

void corners_add(Element *document, guint place)
{
    Element *shape = element_find_shape(element_child(document, place));
    g_autoptr(GArray) polygon = dup_polygon(document, shape);
    g_return_if_fail(polygon != NULL);
    const guint side = find_longest_side(polygon);
    const Vec2 run = side_of(polygon, side);
    const Vec2 middle = vec2_step(polygon_corner(polygon, side), run, 0.5);
    const Vec2 outward = vec2_scale(vec2_perpendicular(run), -copysign(1, polygon_area(polygon)));
    /* Twice the bulge must be free, which leaves room for rounding. */
    double bulge = BULGE;
    while (bulge > TOLERANCE_GIVEN &&
           !is_simple_with(polygon, side + 1, vec2_step(middle, outward, 2 * bulge)))
        bulge /= 2;
    guint before = 0;
    g_ptr_array_find(shape->children, corners_get(shape, side), &before);
    g_ptr_array_insert(shape->children, (gint)before + 1,
                       corner_new(shape, vec2_step(middle, outward, bulge),
                                  round_step_below(bulge * vec2_length(run) / BULGE_STEPS)));
}
