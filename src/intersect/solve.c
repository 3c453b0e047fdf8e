#include "intersect/solve.h"

#include "geometry/implicit.h"
#include "intersect/coaxial.h"
#include "intersect/equation.h"
#include "intersect/patches.h"
#include "intersect/piercing.h"
#include "intersect/plan.h"
#include "intersect/self-crossings.h"
#include "intersect/skew.h"
#include "intersect/sweep.h"
#include "intersect/trim.h"

static void intersect_by_axes(const AxisPair *axes, const SolveOptions *options, Graph *graph)
{
    if (axes->position == AXES_COAXIAL) {
        coaxial_intersect(axes, options, graph);
    } else if (axes->position == AXES_SKEW) {
        skew_intersect(axes, options, graph);
    } else {
        const Pencil pencil = pencil_of(axes);
        sweep_intersect(&pencil, options, graph);
    }
}

static void intersect_patch(const Object *patch, const Object *other, const SolveOptions *options,
                            Graph *graph)
{
    if (other->kind == OBJECT_PATCH || other->kind == OBJECT_SURFACE) {
        patch_walk((const Object *[]){patch, other}, options, graph);
    } else {
        g_autoptr(GPtrArray) equations = implicit_equations_of(other);
        patch_trace(patch->patch, g_ptr_array_index(equations, 0), options, graph);
    }
}

static void intersect_whole(const Plan *plan, const SolveOptions *options, Graph *graph)
{
    const Surface *surface = &plan->objects[plan->lead]->surface;
    const Object *other = plan->objects[1 - plan->lead];
    if (plan->method == METHOD_PIERCING)
        piercing_intersect(surface, other->line, graph);
    else if (plan->method == METHOD_EQUATION)
        equation_intersect(&plan->axes.surface[0], other->equation, options, graph);
    else if (plan->method == METHOD_PATCH)
        intersect_patch(plan->objects[plan->lead], other, options, graph);
    else if (plan->method != METHOD_NONE)
        intersect_by_axes(&plan->axes, options, graph);

    /* The spheres that cut a plane's disc are the solver's own affair. */
    for (VertexId id = 0; plan->method == METHOD_SECTION && id < graph->vertices->len; id++)
        graph_vertex(graph, id)->kinds &=
            ~(SpecialKinds)(SPECIAL_TANGENT_SPHERE | SPECIAL_TANGENT_PLANE);
}

Intersection *solve_objects(const Object *first, const Object *second, const SolveOptions *options)
{
    g_auto(Plan) plan = plan_for(first, second);
    g_autoptr(Graph) graph = graph_new();
    intersect_whole(&plan, options, graph);
    for (int side = 0; side < 2; side++)
        if (plan.objects[side]->kind == OBJECT_SURFACE)
            self_crossings_join(graph, plan.objects, side, options->chord_tolerance);
    for (int side = 0; side < 2; side++)
        if (plan.objects[side]->kind == OBJECT_SURFACE &&
            surface_is_partial(&plan.objects[side]->surface))
            trim_to_sweep(graph, plan.objects, side);

    Intersection *intersection = intersection_new();
    intersection->method = plan.method;
    intersection->has_centre = plan.method == METHOD_SPHERES;
    intersection->centre = plan.axes.centre;
    graph_finish(graph, intersection);
    return intersection;
}

Intersection *solve_pair(const Scene *scene, guint first, guint second, const SolveOptions *options)
{
    Intersection *intersection =
        solve_objects(scene_object(scene, first), scene_object(scene, second), options);
    intersection->object[0] = first;
    intersection->object[1] = second;
    return intersection;
}

GPtrArray *solve_scene(const Scene *scene, const SolveOptions *options)
{
    GPtrArray *intersections = g_ptr_array_new_with_free_func((GDestroyNotify)intersection_free);
    for (guint first = 0; first < scene_length(scene); first++)
        for (guint second = first + 1; second < scene_length(scene); second++)
            g_ptr_array_add(intersections, solve_pair(scene, first, second, options));
    return intersections;
}

char *pairs_dup_warning(const GPtrArray *pairs)
{
    for (guint i = 0; i < pairs->len; i++)
        if (((const Intersection *)g_ptr_array_index(pairs, i))->is_incomplete)
            return intersection_describe(g_ptr_array_index(pairs, i));
    return NULL;
}
