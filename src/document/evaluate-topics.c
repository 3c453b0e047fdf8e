#include "document/evaluate-topics.h"

#include "document/direction.h"
#include "geometry/compound-check.h"

#include <glib/gi18n.h>

void evaluate_patch(Evaluator *evaluator, const Element *element, Object *object)
{
    Vec3 control[PATCH_POINTS] = {0};
    guint count = 0;
    for (guint i = 0; i < element_count(element); i++) {
        if (element_child(element, i)->kind != ELEMENT_CONTROL_POINT)
            continue;
        if (count < PATCH_POINTS)
            control[count] = evaluator_vector(evaluator, element_child(element, i), '\0');
        count++;
    }
    if (count != PATCH_POINTS)
        evaluator_fail(evaluator, element, _("a patch needs nine points, and this one has %u"),
                       count);
    const Patch patch = patch_of(control);
    if (!patch_has_area(&patch))
        evaluator_fail(evaluator, element, _("the points of the patch span no surface"));
    if (evaluator->error == NULL)
        object_set_patch(object, &patch);
}

/* How far from the sphere's centre the join's frame lies. */
static double reach_on_sphere(Evaluator *evaluator, const Element *element, double size, Join *join)
{
    if (join->shape < SEGMENT_FLAT)
        return sqrt(size * size - join->radius * join->radius);
    const double distance = evaluator_number(evaluator, element, "distance");
    join->radius = sqrt(size * size - distance * distance);
    join->height = 0;
    return join->shape == SEGMENT_NOTCH ? G_SQRT2 * distance : distance;
}

static Join evaluate_join(Evaluator *evaluator, const Element *element, const Compound *compound)
{
    Join join = {.shape = (SegmentShape)element_get_choice(element, "shape"),
                 .projection = (Projection)element_get_choice(element, "projection"),
                 .height = evaluator_number(evaluator, element, "height"),
                 .centre = -evaluator_number(evaluator, element, "depth")};
    if (join.shape < SEGMENT_FLAT)
        join.radius = evaluator_number(evaluator, element, "radius");
    if (compound->base == BASE_PLANE) {
        const double x = evaluator_number(evaluator, element, "x");
        join.frame =
            frame3_about((Line){{x, evaluator_number(evaluator, element, "y"), 0}, {0, 0, 1}});
        return join;
    }
    const Vec3 direction = evaluate_bearing(evaluator, element);
    const double reach = reach_on_sphere(evaluator, element, compound->size, &join);
    const Vec2 turn = vec2_polar(evaluator_number(evaluator, element, "turn") * G_PI / 180);
    const Vec3 level = {-turn.y, turn.x, 0};
    join.frame = frame3_toward((Line){vec3_scale(direction, reach), direction},
                               vec3_cross(level, direction));
    join.centre -= reach;
    return join;
}

void evaluate_compound(Evaluator *evaluator, const Element *element, Object *object)
{
    Compound compound = {.base = (BaseShape)element_get_choice(element, "base"),
                         .size = evaluator_number(evaluator, element, "size")};
    for (guint i = 0; i < element_count(element) && evaluator->error == NULL; i++) {
        const Element *child = element_child(element, i);
        if (child->kind != ELEMENT_JOIN)
            continue;
        if (compound.count == MAX_JOINS) {
            evaluator_fail(evaluator, child, _("a compound surface may have at most %d segments"),
                           MAX_JOINS);
            break;
        }
        compound.joins[compound.count] = evaluate_join(evaluator, child, &compound);
        compound.count++;
        const char *reason = evaluator->error == NULL ? compound_refuse_last(&compound) : NULL;
        if (reason != NULL)
            evaluator_fail(evaluator, child, "<join>: %s", reason);
    }
    if (evaluator->error == NULL)
        object_set_compound(object, &compound);
}

Light evaluate_light(Evaluator *evaluator, const Element *element)
{
    const LightSource source = (LightSource)element_get_choice(element, "source");
    const Vec3 rays = evaluator_vector(evaluator, element, 'd');
    if (source == LIGHT_PARALLEL && vec3_length(rays) == 0)
        evaluator_fail(evaluator, element,
                       _("<%s> has no direction: %cx, %cy and %cz are all zero"), "light", 'd', 'd',
                       'd');
    return (Light){source, vec3_unit(vec3_scale(rays, -1)),
                   evaluator_vector(evaluator, element, '\0')};
}
