#include "intersect/plan.h"

#include "geometry/tolerance.h"

/* A disc that stands for a plane is this much wider than the other surface. */
static const double DISC_SPARE = 1.1;

bool object_is_sphere(const Object *object, Ball *sphere)
{
    if (object->kind != OBJECT_SURFACE || meridian_length(object->meridian) != 1)
        return false;
    const Piece *arc = meridian_piece(object->meridian, 0);
    *sphere = (Ball){line_at(surface_axis(&object->surface), arc->c[0].y), vec2_length(arc->c[1])};
    return arc->kind == PIECE_ARC && arc->c[0].x == 0 &&
           fabs(piece_start(arc).x) + fabs(piece_end(arc).x) <= TOLERANCE_COMPUTED * sphere->radius;
}

Surface sphere_turned(const Object *sphere, Vec3 direction)
{
    const double height = meridian_piece(sphere->meridian, 0)->c[0].y;
    const Vec3 centre = line_at(surface_axis(&sphere->surface), height);
    return surface_whole(frame3_about((Line){vec3_step(centre, direction, -height), direction}),
                         sphere->meridian);
}

/* Two spheres share the line through their centres. One takes an axis parallel to the other's. */
static void turn_spheres(Plan *plan)
{
    Ball balls[2];
    Surface surfaces[2];
    for (int side = 0; side < 2; side++) {
        plan->turns_sphere[side] = object_is_sphere(plan->objects[side], &balls[side]);
        surfaces[side] = plan->objects[side]->surface;
    }
    Vec3 direction = surfaces[plan->turns_sphere[0]].frame.z;
    if (plan->turns_sphere[0] && plan->turns_sphere[1] &&
        vec3_distance(balls[0].centre, balls[1].centre) > plan->axes.tolerance)
        direction = vec3_unit(vec3_sub(balls[1].centre, balls[0].centre));
    for (int side = 0; side < 2; side++)
        if (plan->turns_sphere[side])
            surfaces[side] = sphere_turned(plan->objects[side], direction);
    plan->axes = axis_pair_of(&surfaces[0], &surfaces[1]);
}

static void plan_surfaces(Plan *plan)
{
    static const Method methods[] = {[AXES_COAXIAL] = METHOD_COAXIAL,
                                     [AXES_PARALLEL] = METHOD_PLANES,
                                     [AXES_MEET] = METHOD_SPHERES,
                                     [AXES_SKEW] = METHOD_SKEW};
    plan->axes = axis_pair_of(&plan->objects[0]->surface, &plan->objects[1]->surface);
    if (plan->axes.position == AXES_SKEW)
        turn_spheres(plan);
    plan->method = methods[plan->axes.position];
    plan->is_apart = axis_pair_is_apart(&plan->axes);
}

/* A plane is a surface of revolution about any of its normals: take one that meets the axis. */
static void plan_section(Plan *plan)
{
    const Surface *surface = &plan->objects[plan->lead]->surface;
    const Line normal = plan->objects[1 - plan->lead]->line;
    const Ball ball = surface_ball(surface);
    const double height = -line_height(normal, ball.centre);
    const Piece radius = piece_segment((Vec2){0, height},
                                       (Vec2){DISC_SPARE * ball.radius + SMALLEST_LENGTH, height});
    plan->disc = meridian_of_piece(&radius);
    const Surface disc =
        surface_whole(frame3_about((Line){ball.centre, normal.direction}), plan->disc);
    plan->axes = axis_pair_of(surface, &disc);
    plan->method = METHOD_SECTION;
    plan->is_apart = axis_pair_is_apart(&plan->axes);
}

/* A sphere's poles are turned away from where an equation is likely to do anything special. */
static void plan_equation(Plan *plan)
{
    const Object *object = plan->objects[plan->lead];
    Ball ball;
    plan->axes.surface[0] = object_is_sphere(object, &ball)
                                ? sphere_turned(object, vec3_unit(ODD_DIRECTION))
                                : object->surface;
    plan->method = METHOD_EQUATION;
}

bool plan_has_method(const Object *first, const Object *second)
{
    const ObjectKind low = MIN(first->kind, second->kind);
    const ObjectKind high = MAX(first->kind, second->kind);
    if (high == OBJECT_COMPOUND)
        return false;
    if (high == OBJECT_PATCH)
        return low != OBJECT_LINE;
    return object_is_body(first) || object_is_body(second) ||
           (low == OBJECT_PLANE && high != OBJECT_IMPLICIT);
}

/* Whether it is more than one surface to the solver, or a surface that has no method of its own. */
static bool needs_faces(const Object *object)
{
    return object->kind == OBJECT_OBLIQUE || object->kind == OBJECT_POLYHEDRON || object->has_flats;
}

int plan_lead(const Object *first, const Object *second)
{
    if (first->kind == OBJECT_PATCH || second->kind == OBJECT_PATCH)
        return first->kind != OBJECT_PATCH;
    return !object_is_body(first) && object_is_body(second);
}

Plan plan_for(const Object *first, const Object *second)
{
    Plan plan = {
        .method = METHOD_NONE, .objects = {first, second}, .lead = plan_lead(first, second)};
    const ObjectKind lead = plan.objects[plan.lead]->kind;
    const ObjectKind other = plan.objects[1 - plan.lead]->kind;
    if (!plan_has_method(first, second))
        return plan;
    if (needs_faces(first) || needs_faces(second) ||
        (lead != OBJECT_PATCH && lead != OBJECT_SURFACE))
        plan.method = METHOD_FACES;
    else if (lead == OBJECT_PATCH)
        plan.method = METHOD_PATCH;
    else if (other == OBJECT_SURFACE)
        plan_surfaces(&plan);
    else if (other == OBJECT_PLANE)
        plan_section(&plan);
    else if (other == OBJECT_IMPLICIT)
        plan_equation(&plan);
    else
        plan.method = METHOD_PIERCING;
    return plan;
}

void plan_clear(Plan *plan)
{
    g_clear_pointer(&plan->disc, meridian_free);
}
