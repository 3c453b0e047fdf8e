#include "geometry/foot.h"

/* Where the objects only touch, each step merely halves the error. */
enum {
    MAX_STEPS = 40
};
enum {
    OBLIQUE_STEPS = 2
};

/* A share of the tolerance. Beyond a rim the steps die away with the error still there. */
static const double STALLED = 1e-2;
/* A share of the tolerance that rounding still allows. */
static const double CLOSELY = 1e-3;
/* Below this sine, the line in which two tangent planes meet is placed by rounding alone. */
static const double PARALLEL = 1e-10;

Jet equation_along(const Formula *equation, Vec3 point, Vec3 velocity, Vec3 acceleration)
{
    return formula_at(equation, (Jet[]){{point.x, velocity.x, acceleration.x},
                                        {point.y, velocity.y, acceleration.y},
                                        {point.z, velocity.z, acceleration.z}});
}

Vec3 equation_gradient(const Formula *equation, Vec3 point, double *value)
{
    double slopes[3];
    for (int i = 0; i < 3; i++) {
        const Jet jet = formula_at(
            equation, (Jet[]){{point.x, i == 0, 0}, {point.y, i == 1, 0}, {point.z, i == 2, 0}});
        slopes[i] = jet.slope;
        *value = jet.value;
    }
    return (Vec3){slopes[0], slopes[1], slopes[2]};
}

static SurfaceFoot foot_along(Vec3 point, Vec3 normal, double height)
{
    return (SurfaceFoot){vec3_step(point, normal, -height), normal, fabs(height)};
}

/* The upright body's foot gives a tangent plane, and the point's foot on that plane is tried again.
 * This is exact to first order, and beyond a rim it gives a near point of the rim. */
static SurfaceFoot oblique_foot(const Object *object, Vec3 point)
{
    const Shear upright = shear_inverse(&object->shear);
    SurfaceFoot foot = {.point = point};
    for (int i = 0; i < OBLIQUE_STEPS; i++) {
        const Vec3 target =
            vec3_step(point, foot.normal, -vec3_dot(vec3_sub(point, foot.point), foot.normal));
        foot = surface_foot(&object->surface, shear_point(&upright, target));
        foot.point = shear_point(&object->shear, foot.point);
        foot.normal = shear_normal(&object->shear, foot.normal);
    }
    foot.distance = vec3_distance(foot.point, point);
    return foot;
}

SurfaceFoot object_foot(const Object *object, Vec3 point)
{
    if (object->kind == OBJECT_SURFACE)
        return surface_foot(&object->surface, point);
    if (object->kind == OBJECT_OBLIQUE)
        return oblique_foot(object, point);
    if (object->kind == OBJECT_POLYHEDRON)
        return polyhedron_foot(object->polyhedron, point);
    if (object->kind == OBJECT_PATCH)
        return patch_foot(object->patch, point);
    if (object->kind == OBJECT_PLANE)
        return foot_along(point, object->line.direction, line_height(object->line, point));
    if (object->kind == OBJECT_LINE) {
        const Vec3 offset = line_offset(object->line, point);
        return foot_along(point, vec3_unit(offset), vec3_length(offset));
    }
    double value = 0;
    const Vec3 gradient = equation_gradient(object->equation, point, &value);
    return foot_along(point, vec3_unit(gradient), value == 0 ? 0 : value / vec3_length(gradient));
}

bool objects_hold(const Object *const objects[2], Vec3 point, double margin)
{
    for (int side = 0; side < 2; side++)
        if (!(object_foot(objects[side], point).distance <= margin) ||
            (objects[side]->kind == OBJECT_SURFACE &&
             !surface_sweeps(&objects[side]->surface, point, margin)))
            return false;
    return true;
}

/* The move, within the plane, to both tangent planes; or if those are parallel, to between them. */
static Vec3 newton_step(const SurfaceFoot feet[2], Vec3 across, Vec3 point, double limit)
{
    const Vec3 a = vec3_reject(feet[0].normal, across);
    const Vec3 b = vec3_reject(feet[1].normal, across);
    const double to_a = vec3_dot(vec3_sub(feet[0].point, point), feet[0].normal);
    const double to_b = vec3_dot(vec3_sub(feet[1].point, point), feet[1].normal);
    const Vec3 sum =
        vec3_step(vec3_scale(vec3_cross(b, across), to_a), vec3_cross(across, a), to_b);
    const double sine = vec3_dot(a, vec3_cross(b, across));
    const Vec3 step = vec3_scale(sum, 1 / sine);
    if (fabs(sine) > PARALLEL && vec3_length(step) <= limit)
        return step;
    return vec3_scale(vec3_step(vec3_scale(a, to_a), b, to_b),
                      1 / (vec3_dot(a, a) + vec3_dot(b, b)));
}

Vec3 settle_on_both(const Object *const objects[2], Line plane, Vec3 point, double tolerance)
{
    const double longest_step = 1e8 * tolerance;
    point = vec3_step(point, plane.direction, -line_height(plane, point));
    Vec3 best = point;
    double least = INFINITY;
    for (int i = 0; i < MAX_STEPS && least > tolerance / 4; i++) {
        const SurfaceFoot feet[] = {object_foot(objects[0], point), object_foot(objects[1], point)};
        const double error = feet[0].distance + feet[1].distance;
        if (error < least) {
            least = error;
            best = point;
        }
        const Vec3 step = newton_step(feet, plane.direction, point, longest_step);
        point = vec3_add(point, step);
        if (!isfinite(vec3_length(point)) || vec3_length(step) < STALLED * tolerance)
            break;
    }
    return best;
}

Vec3 settle_closely(const Object *const objects[2], Line plane, Vec3 point, double tolerance)
{
    return settle_on_both(objects, plane, settle_on_both(objects, plane, point, tolerance),
                          CLOSELY * tolerance);
}
