#include "survey/survey.h"

#include "intersect/plan.h"
#include "intersect/solve.h"
#include "survey/grid.h"
#include "survey/marching.h"
#include "survey/subdivision.h"
#include "survey/substitution.h"

#include <glib/gi18n.h>

bool survey_find(const char *name, Method *method)
{
    for (*method = FIRST_SURVEY_METHOD; *method <= METHOD_GRID; (*method)++)
        if (g_str_equal(method_name(*method), name))
            return true;
    return false;
}

const char *survey_refuse(Method method, const Object *const objects[2], bool share_area)
{
    g_auto(Plan) plan = plan_for(objects[0], objects[1]);
    if (plan.method == METHOD_NONE || plan.method == METHOD_PIERCING)
        return _("The method needs two surfaces, and one of them must be a surface of revolution "
                 "or a patch.");
    if (plan.method == METHOD_FACES)
        return _("The method takes no prism, pyramid, oblique body or closed partial sweep, and no "
                 "two planes.");
    if (share_area)
        return _("The surfaces share an area, and the method can look only for a curve.");
    if (method == METHOD_SUBSTITUTION && substitution_side(objects) < 0)
        return _("The method needs an implicit equation of one surface, and neither is made of "
                 "planes, quadrics and tori.");
    if ((method == METHOD_SUBDIVISION || method == METHOD_GRID) &&
        (objects[0]->equation != NULL || objects[1]->equation != NULL))
        return _("The method needs parameter lines on both surfaces, and an equation has none.");
    return NULL;
}

static void measure_radii(Intersection *intersection)
{
    for (guint i = 0; i < intersection->branches->len; i++)
        for (guint k = 0; k < intersection_branch(intersection, i)->points->len; k++)
            intersection->radii = interval_include(
                intersection->radii,
                vec3_distance(intersection->centre,
                              branch_point(intersection_branch(intersection, i), k)));
}

Intersection *survey_solve(Method method, const Object *const objects[2], bool share_area,
                           const SolveOptions *options)
{
    static void (*const methods[N_SURVEY_METHODS])(const Object *const *, const SolveOptions *,
                                                   Graph *) = {
        substitution_intersect, subdivision_intersect, marching_intersect, grid_intersect};
    Intersection *intersection = intersection_new();
    intersection->refusal = survey_refuse(method, objects, share_area);
    if (intersection->refusal != NULL)
        return intersection;

    g_auto(Plan) plan = plan_for(objects[0], objects[1]);
    g_autoptr(Graph) graph = graph_new();
    methods[method - FIRST_SURVEY_METHOD](objects, options, graph);
    intersection->method = method;
    intersection->has_centre = plan.method == METHOD_SPHERES;
    intersection->centre = plan.axes.centre;
    graph_finish(graph, intersection);
    if (intersection->has_centre)
        measure_radii(intersection);
    return intersection;
}

GPtrArray *survey_solve_scene(Method method, const Scene *scene, const SolveOptions *options)
{
    GPtrArray *intersections = g_ptr_array_new_with_free_func((GDestroyNotify)intersection_free);
    for (guint first = 0; first < scene_length(scene); first++) {
        for (guint second = first + 1; second < scene_length(scene); second++) {
            g_autoptr(Intersection) exact = solve_pair(scene, first, second, options);
            Intersection *intersection = survey_solve(
                method, (const Object *[]){scene_object(scene, first), scene_object(scene, second)},
                exact->overlap, options);
            intersection->object[0] = first;
            intersection->object[1] = second;
            g_ptr_array_add(intersections, intersection);
        }
    }
    return intersections;
}
