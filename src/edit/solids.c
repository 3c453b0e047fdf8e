#include "edit/solids.h"

#include "document/evaluate.h"
#include "edit/numbers.h"
#include "geometry/tolerance.h"

bool solid_is_oblique(const Element *document, const Element *surface)
{
    const Element *shape = element_find_shape(surface);
    return schema_find_field(shape->kind, "du") >= 0 &&
           vec2_length(point_in(document, shape, "du", "dv")) > 0;
}

bool solid_has_wall(const Element *document, const Element *surface)
{
    return number_in(document, surface, "wall") != 0;
}

bool solid_is_partial(const Element *document, const Element *surface)
{
    const Vec2 sweep = point_in(document, surface, "from", "to");
    return DEGREE * fabs(sweep.y - sweep.x) < 2 * G_PI - TOLERANCE_COMPUTED;
}

static void drop_if_zero(Element *element, const char *field)
{
    double value = 0;
    if (schema_find_field(element->kind, field) >= 0 &&
        number_is_constant(element_get(element, field), &value) && value == 0)
        element_set(element, field, NULL);
}

/* A sweep that follows a parameter may become partial again. */
static bool is_always_whole(const Element *document, const Element *surface)
{
    double unused = 0;
    return number_is_constant(element_get(surface, "from"), &unused) &&
           number_is_constant(element_get(surface, "to"), &unused) &&
           !solid_is_partial(document, surface);
}

void solid_drop_idle_fields(const Element *document, Element *object)
{
    if (object->kind != ELEMENT_SURFACE)
        return;
    drop_if_zero(element_find_shape(object), "du");
    drop_if_zero(element_find_shape(object), "dv");
    drop_if_zero(object, "wall");
    if (element_get_choice(object, "flats") == 0 || is_always_whole(document, object))
        element_set(object, "flats", NULL);
}

Interval body_heights(const Object *body)
{
    if (body->polyhedron != NULL)
        return interval_between(body->polyhedron->heights[0], body->polyhedron->heights[1]);
    return body->meridian->box.y;
}
