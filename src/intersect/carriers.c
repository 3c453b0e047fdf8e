#include "intersect/carriers.h"

#include "geometry/foot.h"
#include "geometry/implicit.h"
#include "geometry/tolerance.h"
#include "intersect/auxiliaries.h"
#include "intersect/coaxial.h"
#include "intersect/equation.h"
#include "intersect/flats.h"
#include "intersect/graph-edit.h"
#include "intersect/patches.h"
#include "intersect/piercing.h"
#include "intersect/poles.h"
#include "intersect/self-crossings.h"
#include "intersect/shared-area.h"
#include "intersect/skew.h"
#include "intersect/trim.h"

/* A disc that stands for a plane is this much wider than the region. */
static const double DISC_SPARE = 1.1;

static void intersect_by_axes(const AxisPair *axes, const SolveOptions *options, Graph *graph)
{
    if (axes->position == AXES_COAXIAL) {
        coaxial_intersect(axes, options, graph);
    } else if (axes->position == AXES_SKEW) {
        skew_intersect(axes, options, graph);
    } else {
        const Pencil pencil = pencil_of(axes);
        auxiliaries_intersect(&pencil, options, graph);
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
    else if (plan->method != METHOD_NONE && !plan->is_apart)
        intersect_by_axes(&plan->axes, options, graph);

    /* The spheres that cut a plane's disc are the solver's own affair. */
    for (VertexId id = 0; plan->method == METHOD_SECTION && id < graph->vertices->len; id++)
        graph_vertex(graph, id)->kinds &=
            ~(SpecialKinds)(SPECIAL_TANGENT_SPHERE | SPECIAL_TANGENT_PLANE);
}

/* The methods take each sheet of a surface by itself.
 */
static void join_sheets(const Object *const objects[2], const SolveOptions *options, Graph *graph)
{
    for (int side = 0; side < 2; side++)
        if (objects[side]->kind == OBJECT_SURFACE)
            self_crossings_join(graph, objects, side, options->chord_tolerance);
}

static bool is_partly_swept(const Object *object)
{
    return object->kind == OBJECT_SURFACE && surface_is_partial(&object->surface);
}

/* The oblique body as a surface of revolution in a frame that leans. */
static Surface leaning_surface(const Object *oblique)
{
    Surface surface = oblique->surface;
    surface.frame.origin = shear_point(&oblique->shear, surface.frame.origin);
    surface.frame.z = shear_vector(&oblique->shear, surface.frame.z);
    return surface;
}

/* A shear keeps planes and lines what they are, so the upright body's answer is sheared. */
static void intersect_upright(const Object *oblique, const Object *flat,
                              const SolveOptions *options, Graph *graph)
{
    const Shear *shear = &oblique->shear;
    const Shear inverse = shear_inverse(shear);
    const Object upright = object_of_surface(&oblique->surface);
    const Object other = {.kind = flat->kind,
                          .line = flat->kind == OBJECT_PLANE ? shear_plane(&inverse, flat->line)
                                                             : shear_line(&inverse, flat->line)};
    SolveOptions finer = *options;
    finer.chord_tolerance /= 1 + vec3_length(shear->lean);
    g_auto(Plan) plan = plan_for(&upright, &other);
    intersect_whole(&plan, &finer, graph);
    for (guint i = 0; i < graph->points->len; i++)
        g_array_index(graph->points, Vec3, i) =
            shear_point(shear, g_array_index(graph->points, Vec3, i));
    for (guint i = 0; i < graph->arcs->len; i++)
        g_array_index(graph->arcs, Arc, i).spacing = 0;
    for (VertexId id = 0; id < graph->vertices->len; id++)
        graph_vertex(graph, id)->point = shear_point(shear, graph_vertex(graph, id)->point);
}

static bool has_apex(const Object *oblique)
{
    return meridian_joint(oblique->meridian, 0).x * meridian_joint(oblique->meridian, 1).x <= 0;
}

/* An apex is a singular point of an equation but only a pole of a traced surface, so of two oblique
 * bodies a cone is traced. Failing that the smaller is, so that their order makes no difference. */
static int side_of_equation(const Object *const objects[2])
{
    if (objects[0]->kind != objects[1]->kind)
        return objects[1]->kind == OBJECT_OBLIQUE;
    if (has_apex(objects[0]) != has_apex(objects[1]))
        return has_apex(objects[0]);
    return surface_ball(&objects[0]->surface).radius < surface_ball(&objects[1]->surface).radius;
}

/* At an apex an equation has no slope, and so places the curve with half the digits. */
static void join_at_poles(const Object *traced, const Object *by_equation,
                          const SolveOptions *options, Graph *graph)
{
    const Ball ball = object_ball(traced);
    const double tolerance = tolerance_for(2 * ball.radius, vec3_length(ball.centre));
    g_autoptr(GArray) poles = poles_find(&by_equation->surface, 2 * ball.radius);
    for (guint i = 0; i < poles->len; i++) {
        Ball pole = g_array_index(poles, Ball, i);
        pole.centre = shear_point(&by_equation->shear, pole.centre);
        if (object_foot(traced, pole.centre).distance <= tolerance)
            graph_join_at(graph, pole, options->chord_tolerance);
    }
}

/* One surface is traced and the other gives its equation. The oblique one, `side`, is traced only
 * if it has an apex or the other is an equation already. */
static void intersect_oblique(const Object *const objects[2], int side, const SolveOptions *options,
                              Graph *graph, bool overruns[2])
{
    const Object *oblique = objects[side];
    const Object *other = objects[1 - side];
    if (other->kind == OBJECT_PLANE || other->kind == OBJECT_LINE) {
        intersect_upright(oblique, other, options, graph);
        return;
    }
    if (other->kind == OBJECT_IMPLICIT) {
        equation_intersect((Surface[]){leaning_surface(oblique)}, other->equation, options, graph);
        return;
    }
    g_autoptr(GPtrArray) equations =
        other->kind == OBJECT_SURFACE && has_apex(oblique) ? implicit_equations_of(other) : NULL;
    if (equations != NULL && equations->len == 1) {
        equation_intersect((Surface[]){leaning_surface(oblique)}, g_ptr_array_index(equations, 0),
                           options, graph);
        join_at_poles(oblique, other, options, graph);
        overruns[1 - side] = true;
        return;
    }
    g_autoptr(Formula) quadric = oblique_equation_of(oblique);
    if (other->kind == OBJECT_PATCH) {
        patch_trace(other->patch, quadric, options, graph);
    } else {
        equation_intersect((Surface[]){leaning_surface(other)}, quadric, options, graph);
        join_at_poles(other, oblique, options, graph);
    }
    join_sheets(objects, options, graph);
    overruns[side] = true;
    /* Beyond the oblique body the curve cannot be trimmed, so the borders of a sweep cut it. */
    overruns[1 - side] = is_partly_swept(other);
}

static void intersect_plane(Line plane, const Object *other, const SolveOptions *options,
                            Graph *graph)
{
    if (other->kind == OBJECT_PLANE) {
        flats_intersect_planes(plane, other->line, options->region, graph);
    } else if (other->kind == OBJECT_LINE) {
        flats_pierce_plane(plane, other->line, options->region, graph);
    } else {
        const Ball ball = options->region;
        const Piece radius =
            piece_segment((Vec2){0, -line_height(plane, ball.centre)},
                          (Vec2){DISC_SPARE * ball.radius, -line_height(plane, ball.centre)});
        g_autoptr(Meridian) disc = meridian_of_piece(&radius);
        if (disc != NULL)
            equation_intersect((Surface[]){surface_whole(
                                   frame3_about((Line){ball.centre, plane.direction}), disc)},
                               other->equation, options, graph);
    }
}

static void drop_shared_points(const Object *const objects[2], Ball region, Graph *graph)
{
    double size = 0;
    for (int side = 0; side < 2; side++)
        size = fmax(size, object_breadth(objects[side]));
    shared_area_drop_points(graph, objects, size > 0 ? size : 2 * region.radius);
}

void carriers_intersect(const Plan *plan, const SolveOptions *options, Graph *graph,
                        bool overruns[2])
{
    const Object *const *objects = plan->objects;
    for (int side = 0; side < 2; side++)
        overruns[side] = objects[side]->kind == OBJECT_PLANE;
    if (objects[0]->kind == OBJECT_OBLIQUE || objects[1]->kind == OBJECT_OBLIQUE) {
        intersect_oblique(objects, side_of_equation(objects), options, graph, overruns);
    } else if (plan->method == METHOD_FACES || plan->method == METHOD_NONE) {
        const int plane = !overruns[0];
        intersect_plane(objects[plane]->line, objects[1 - plane], options, graph);
    } else {
        intersect_whole(plan, options, graph);
        join_sheets(objects, options, graph);
        for (int side = 0; side < 2; side++)
            if (is_partly_swept(objects[side]))
                trim_to_sweep(graph, objects, side);
    }
    if (graph->overlap)
        drop_shared_points(objects, options->region, graph);
}
