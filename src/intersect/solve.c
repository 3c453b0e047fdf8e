#include "intersect/solve.h"

#include "geometry/box-tree.h"
#include "geometry/faces/shell.h"
#include "intersect/carriers.h"
#include "intersect/shells.h"

/* Half the length of the line in which two planes meet, where the caller names no region. */
static const double USUAL_REACH = 100;

static void intersect(const Plan *plan, const SolveOptions *options, Graph *graph)
{
    const Object *const *objects = plan->objects;
    if (plan->method == METHOD_FACES &&
        (object_is_body(objects[0]) || object_is_body(objects[1]))) {
        shells_intersect(objects, options, graph);
        return;
    }
    SolveOptions within = *options;
    if (within.region.radius == 0)
        within.region =
            (Ball){vec3_lerp(objects[0]->line.origin, objects[1]->line.origin, 0.5), USUAL_REACH};
    bool overruns[2];
    carriers_intersect(plan, &within, graph, overruns);
}

Intersection *solve_objects(const Object *first, const Object *second, const SolveOptions *options)
{
    g_auto(Plan) plan = plan_for(first, second);
    Intersection *intersection = intersection_new();
    const bool has_line = object_is_line(first) || object_is_line(second);
    intersection->method = plan.method == METHOD_FACES && has_line ? METHOD_PIERCING : plan.method;
    intersection->has_centre = plan.method == METHOD_SPHERES;
    intersection->centre = plan.axes.centre;
    intersection->leaves_out_bore = first->bore != NULL || second->bore != NULL;
    if (plan.method == METHOD_NONE || plan.is_apart)
        return intersection;

    g_autoptr(Graph) graph = graph_new();
    intersect(&plan, options, graph);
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

/* Box3, one for each object. What has no ends reaches everywhere. */
static GArray *bounds_of(const Scene *scene)
{
    GArray *boxes = g_array_sized_new(FALSE, FALSE, sizeof(Box3), scene_length(scene));
    for (guint i = 0; i < scene_length(scene); i++) {
        const Object *object = scene_object(scene, i);
        g_autoptr(Shell) shell = shell_is_endless(object) ? NULL : shell_new(object, NULL);
        const Box3 box = shell != NULL ? shell->box : box3_around((Vec3){0, 0, 0}, DBL_MAX / 4);
        g_array_append_val(boxes, box);
    }
    return boxes;
}

static int compare_pairs(gconstpointer first, gconstpointer second)
{
    const guint *a = (*(const Intersection *const *)first)->object;
    const guint *b = (*(const Intersection *const *)second)->object;
    return a[0] != b[0] ? (int)a[0] - (int)b[0] : (int)a[1] - (int)b[1];
}

static void solve_neighbours(const Scene *scene, const SolveOptions *options, GPtrArray *pairs)
{
    g_autoptr(GArray) boxes = bounds_of(scene);
    g_autoptr(BoxTree) tree = box_tree_new(boxes);
    for (guint first = 0; first < boxes->len; first++) {
        BoxSearch search = box_search_of(tree, g_array_index(boxes, Box3, first));
        for (guint second = 0; box_search_next(&search, &second);)
            if (second > first)
                g_ptr_array_add(pairs, solve_pair(scene, first, second, options));
    }
    if (pairs->len == 0)
        g_ptr_array_add(pairs, solve_pair(scene, 0, 1, options));
    g_ptr_array_sort(pairs, compare_pairs);
}

/* The answer for objects whose bounds are apart says only how they lie to each other. */
static Intersection *pair_apart(const Scene *scene, guint first, guint second)
{
    g_auto(Plan) plan = plan_for(scene_object(scene, first), scene_object(scene, second));
    Intersection *intersection = intersection_new();
    intersection->object[0] = first;
    intersection->object[1] = second;
    intersection->method = plan.method;
    intersection->has_centre = plan.method == METHOD_SPHERES;
    intersection->centre = plan.axes.centre;
    return intersection;
}

GPtrArray *solve_scene(const Scene *scene, const SolveOptions *options)
{
    GPtrArray *pairs = g_ptr_array_new_with_free_func((GDestroyNotify)intersection_free);
    if (scene_length(scene) > MOST_OBJECTS_ALL_PAIRED) {
        solve_neighbours(scene, options, pairs);
        return pairs;
    }
    /* One pair is solved sooner than its bounds are found. */
    g_autoptr(GArray) boxes = scene_length(scene) > 2 ? bounds_of(scene) : NULL;
    for (guint first = 0; first < scene_length(scene); first++) {
        for (guint second = first + 1; second < scene_length(scene); second++) {
            const bool are_apart =
                boxes != NULL && !box3_overlaps(g_array_index(boxes, Box3, first),
                                                g_array_index(boxes, Box3, second));
            g_ptr_array_add(pairs, are_apart ? pair_apart(scene, first, second)
                                             : solve_pair(scene, first, second, options));
        }
    }
    return pairs;
}

const Intersection *pairs_find(const GPtrArray *pairs, guint first, guint second)
{
    const Intersection *key = &(Intersection){.object = {first, second}};
    const Intersection *const *found =
        pairs->len > 0
            ? (const Intersection *const *)bsearch((gconstpointer)&key, (gconstpointer)pairs->pdata,
                                                   pairs->len, sizeof(gpointer), compare_pairs)
            : NULL;
    return found != NULL ? *found : NULL;
}

char *pairs_dup_warning(const GPtrArray *pairs)
{
    for (guint i = 0; i < pairs->len; i++)
        if (((const Intersection *)g_ptr_array_index(pairs, i))->is_incomplete)
            return intersection_describe(g_ptr_array_index(pairs, i));
    return NULL;
}
