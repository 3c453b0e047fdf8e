#include "document/direction.h"

#include <glib/gi18n.h>

static const double FULL_TURN = 360;

Vec2 polar_degrees(double degrees)
{
    const Vec2 turn = vec2_polar(DEGREE * fmod(degrees, FULL_TURN));
    return fmod(degrees, FULL_TURN / 4) == 0 ? (Vec2){round(turn.x) + 0.0, round(turn.y) + 0.0}
                                             : turn;
}

char element_direction_prefix(const Element *element)
{
    return element->kind == ELEMENT_PLANE ? 'n' : 'd';
}

Vec3 evaluate_bearing(Evaluator *evaluator, const Element *element)
{
    const Vec2 rise = polar_degrees(evaluator_number(evaluator, element, "angle"));
    const Vec2 turn = polar_degrees(evaluator_number(evaluator, element, "turn"));
    return (Vec3){rise.x * turn.x, rise.x * turn.y, rise.y};
}

Line evaluate_line(Evaluator *evaluator, const Element *element)
{
    const char prefix = element_direction_prefix(element);
    const char *tag = schema_element(element->kind)->tag;
    const Vec3 origin = evaluator_vector(evaluator, element, '\0');
    const Vec3 direction = evaluator_vector(evaluator, element, prefix);
    if (element_has(element, "angle") || element_has(element, "turn")) {
        if (vec3_length(direction) > 0)
            evaluator_fail(evaluator, element,
                           _("<%s> has both angles and a vector for its direction"), tag);
        return (Line){origin, evaluate_bearing(evaluator, element)};
    }
    if (vec3_length(direction) > 0)
        return (Line){origin, vec3_unit(direction)};
    evaluator_fail(evaluator, element, _("<%s> has no direction: %cx, %cy and %cz are all zero"),
                   tag, prefix, prefix, prefix);
    return (Line){origin, {0, 0, 1}};
}
