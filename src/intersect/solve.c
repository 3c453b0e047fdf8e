#include "intersect/solve.h"

#include "intersect/sweep.h"

Intersection *solve_pair(const Scene *scene, guint first, guint second, const SolveOptions *options)
{
    const Object *objects[] = {scene_object(scene, first), scene_object(scene, second)};
    Intersection *intersection = intersection_new();
    intersection->object[0] = first;
    intersection->object[1] = second;
    if (objects[0]->kind != OBJECT_SURFACE || objects[1]->kind != OBJECT_SURFACE)
        return intersection;
    const AxisPair axes = axis_pair_of(&objects[0]->surface, &objects[1]->surface);
    if (axes.position != AXES_MEET)
        return intersection;

    const Pencil pencil = pencil_of(&axes);
    g_autoptr(Graph) graph = graph_new();
    intersection->method = METHOD_SPHERES;
    intersection->has_centre = true;
    intersection->centre = axes.centre;
    sweep_intersect(&pencil, options, graph);
    graph_finish(graph, intersection);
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
