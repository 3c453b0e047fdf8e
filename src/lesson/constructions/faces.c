/* The method of edges and faces, widened to curved bodies: edges, outlines, rulings and parallels
 * of each object pierce the other. */
#include "lesson/drafting/sections.h"
#include "lesson/families/apices.h"
#include "lesson/telling/ending.h"
#include "lesson/telling/keys.h"
#include "lesson/telling/ordinary.h"
#include "lesson/telling/setting.h"

#include <glib/gi18n.h>

static bool is_ruled(const Object *object)
{
    return object->shape == SHAPE_CYLINDER || object->shape == SHAPE_CONE;
}

static Fit fit(const Plan *plan)
{
    const bool are_ruled = is_ruled(plan->objects[0]) && is_ruled(plan->objects[1]);
    if (plan->method != METHOD_FACES && plan->method != METHOD_SKEW)
        return plan->method == METHOD_PIERCING ? FIT_ON_REQUEST : FIT_NONE;
    if (are_ruled &&
        (object_is_ever_end_on(plan->objects[0]) || object_is_ever_end_on(plan->objects[1])))
        return FIT_END_ON;
    return plan->method == METHOD_FACES || are_ruled ? FIT_LINES : FIT_ON_REQUEST;
}

static void pose(Lesson *lesson, Task *task)
{
    if (is_ruled(lesson->objects[0]) && is_ruled(lesson->objects[1]))
        task->find_limits = apices_find_limits;
    task->may_need = NEED_SIDE;
    task->wants_true_shape =
        object_is_body(lesson->objects[0]) && object_is_plane(lesson->objects[1]);
    task->needs = task->wants_true_shape ? NEED_PLANE : 0;
    for (int side = 0; side < 2; side++) {
        const Object *object = lesson->objects[side];
        if (object->meridian != NULL && !object_is_spherical(object))
            task->needs |= need_end_of(side);
        if (object->meridian != NULL &&
            (object_is_ever_end_on(object) ||
             (object->shape == SHAPE_CYLINDER && lesson->objects[1 - side]->polyhedron != NULL)) &&
            !task->needs_count && !lesson->objects[1 - side]->is_cutter)
            task->divides_base = true;
        if (object_is_end_on(object, (Vec3){1, 0, 0}))
            task->needs |= NEED_SIDE;
    }
}

static bool share_apex(const Solution *solution)
{
    const Facet *facets[] = {model_ruled_facet(solution->models[0]),
                             model_ruled_facet(solution->models[1])};
    return facets[0] != NULL && facets[1] != NULL && facets[0]->kind == FACET_CONE &&
           facets[1]->kind == FACET_CONE &&
           vec3_distance(facets[0]->axis.ends[1].at, facets[1]->axis.ends[1].at) <=
               solution_margin(solution);
}

static const char *method_for(const Lesson *lesson)
{
    if (is_ruled(lesson->objects[0]) && is_ruled(lesson->objects[1]) &&
        share_apex(lesson->drafting->solution))
        return _("The cones have one apex, so they meet in straight lines through it.");
    const int curved =
        (lesson->objects[0]->meridian != NULL) + (lesson->objects[1]->meridian != NULL);
    if (object_is_line(lesson->objects[0]) || object_is_line(lesson->objects[1]))
        return _(
            "A plane through the line cuts the body in simple lines, and the line meets those.");
    if (curved == 0)
        return _("Flat faces meet in straight lines, which turn only where an edge of one object "
                 "pierces the other.");
    return curved == 1 ? _("Each flat face cuts the curved surface in a plane arc, and the arcs "
                           "meet where an edge pierces it.")
                       : _("The curve is found where straight lines and circles of one surface "
                           "pierce the other.");
}

static void teach(Builder *builder)
{
    g_auto(Teller) teller = teller_for(builder);
    setting_state_task(&teller, "given");
    builder_say(builder, "%s", method_for(builder->lesson));

    setting_add_views(&teller);
    keys_tell_all(&teller);
    ordinary_tell_rest(&teller, NULL);
    ending_tell(&teller);
}

const Construction CONSTRUCTION_FACES = {
    .name = "faces",
    .title = N_("Edges, rulings and faces"),
    .summary = N_("Lines of each object pierce the faces of the other."),
    .symbol = "R",
    .fit = fit,
    .pose = pose,
    .teach = teach,
};
