#include "support/rays.h"

#include "geometry/order.h"

enum {
    MOST_DEGREE = 4,
    HALVINGS = 48,
};

/* No random part reaches this far from the origin. */
static const double REACH = 250;
/* Roots that are nearer than this belong to faces that coincide. */
static const double SAME_DEPTH = 1e-7;

typedef struct {
    double of[MOST_DEGREE + 1]; /* by rising powers */
    int degree;
} RayPolynomial;

typedef struct {
    double depth;
    guint bound;
} Root;

static Vec3 without_lean(const Bound *bound, Vec3 local)
{
    return (Vec3){local.x - bound->lean.x * local.z, local.y - bound->lean.y * local.z, local.z};
}

/* |p + t d|², with each coordinate weighted. */
static RayPolynomial square_along(Line ray, Vec3 weights)
{
    const Vec3 p = ray.origin;
    const Vec3 d = ray.direction;
    const Vec3 weighted_p = {weights.x * p.x, weights.y * p.y, weights.z * p.z};
    const Vec3 weighted_d = {weights.x * d.x, weights.y * d.y, weights.z * d.z};
    return (RayPolynomial){
        {vec3_dot(weighted_p, p), 2 * vec3_dot(weighted_p, d), vec3_dot(weighted_d, d)}, 2};
}

static RayPolynomial ring_along(const Bound *bound, Line ray)
{
    const double major = bound->sizes[0] * bound->sizes[0];
    const RayPolynomial flat = square_along(ray, (Vec3){1, 1, 0});
    RayPolynomial round = square_along(ray, (Vec3){1, 1, 1});
    round.of[0] += major - bound->sizes[1] * bound->sizes[1];
    RayPolynomial ring = {.degree = MOST_DEGREE};
    for (int i = 0; i <= 2; i++) {
        ring.of[i] -= 4 * major * flat.of[i];
        for (int k = 0; k <= 2; k++)
            ring.of[i + k] += round.of[i] * round.of[k];
    }
    return ring;
}

/* Negative where the bound holds. */
static RayPolynomial bound_along(const Bound *bound, Line in_space)
{
    Line ray = {without_lean(bound, frame3_local(&bound->frame, in_space.origin)),
                without_lean(bound, frame3_local_vector(&bound->frame, in_space.direction))};
    if (bound->kind == BOUND_PLANE)
        return (RayPolynomial){{ray.origin.z, ray.direction.z}, 1};
    if (bound->kind == BOUND_RING)
        return ring_along(bound, ray);
    if (bound->kind == BOUND_CONE) {
        ray.origin.z = bound->sizes[0] + bound->sizes[1] * ray.origin.z;
        ray.direction.z *= bound->sizes[1];
        return square_along(ray, (Vec3){1, 1, -1});
    }
    RayPolynomial ball = square_along(ray, (Vec3){1, 1, 1});
    ball.of[0] -= bound->sizes[0] * bound->sizes[0];
    return ball;
}

static double value_at(const RayPolynomial *polynomial, double at)
{
    double value = 0;
    for (int i = polynomial->degree; i >= 0; i--)
        value = value * at + polynomial->of[i];
    return value;
}

static double root_between(const RayPolynomial *polynomial, double low, double high)
{
    const bool starts_below = value_at(polynomial, low) < 0;
    for (int i = 0; i < HALVINGS; i++) {
        const double middle = (low + high) / 2;
        if ((value_at(polynomial, middle) < 0) == starts_below)
            low = middle;
        else
            high = middle;
    }
    return low;
}

/* There is at most one root between two neighbouring roots of the derivative. */
static int roots_of(const RayPolynomial *polynomial, double roots[MOST_DEGREE])
{
    if (polynomial->degree == 1) {
        roots[0] = -polynomial->of[0] / polynomial->of[1];
        return fabs(roots[0]) < REACH;
    }
    RayPolynomial slope = {.degree = polynomial->degree - 1};
    for (int i = 1; i <= polynomial->degree; i++)
        slope.of[i - 1] = i * polynomial->of[i];
    double stops[MOST_DEGREE + 2] = {-REACH};
    const int turns = roots_of(&slope, stops + 1);
    stops[turns + 1] = REACH;
    int count = 0;
    for (int i = 0; i <= turns; i++)
        if ((value_at(polynomial, stops[i]) < 0) != (value_at(polynomial, stops[i + 1]) < 0))
            roots[count++] = root_between(polynomial, stops[i], stops[i + 1]);
    return count;
}

static const Bound *bound_at(const RaySolid *solid, guint index)
{
    return &g_array_index(solid->bounds, Bound, index);
}

/* A cutter cuts every body, and a bore is taken out of every body that has one. */
static bool is_material(const RaySolid *solid, const RayPolynomial *along, double depth)
{
    bool exists[RAY_BODIES][2] = {{false}}; /* the body, and its bore */
    bool fails[RAY_BODIES][2] = {{false}};
    for (guint i = 0; i < solid->bounds->len; i++) {
        const Bound *bound = bound_at(solid, i);
        exists[bound->body][bound->is_bore] = true;
        fails[bound->body][bound->is_bore] |= value_at(&along[i], depth) > 0;
    }
    bool in_body[] = {false, false}; /* without a wall, and with one */
    bool in_bore = false;
    for (guint body = 0; body < RAY_BODIES; body++) {
        if (!exists[body][0] || fails[body][0])
            continue;
        if (solid->is_cutter[body])
            return false;
        in_body[exists[body][1]] = true;
        in_bore |= exists[body][1] && !fails[body][1];
    }
    return in_body[0] || (in_body[1] && !in_bore);
}

Hits ray_solid_cast(const RaySolid *solid, Line ray)
{
    g_autofree RayPolynomial *along = g_new(RayPolynomial, solid->bounds->len);
    g_autoptr(GArray) roots = g_array_new(FALSE, FALSE, sizeof(Root));
    for (guint i = 0; i < solid->bounds->len; i++) {
        double depths[MOST_DEGREE];
        along[i] = bound_along(bound_at(solid, i), ray);
        for (int k = roots_of(&along[i], depths); k > 0; k--)
            g_array_append_vals(roots, &(Root){depths[k - 1], i}, 1);
    }
    g_array_sort(roots, compare_doubles);
    Hits hits = {0};
    guint bound = G_MAXUINT; /* the first of those that coincide */
    for (guint i = 0; i < roots->len; i++) {
        const Root root = g_array_index(roots, Root, i);
        const double next = i + 1 < roots->len ? g_array_index(roots, Root, i + 1).depth : REACH;
        bound = MIN(bound, root.bound);
        if (next - root.depth < SAME_DEPTH)
            continue;
        if (is_material(solid, along, (root.depth + next) / 2) != (hits.count % 2 == 1)) {
            g_assert_cmpuint(hits.count, <, RAY_HITS);
            hits.bounds[hits.count] = bound;
            hits.depths[hits.count++] = root.depth;
        }
        bound = G_MAXUINT;
    }
    return hits;
}

Vec3 ray_solid_normal(const RaySolid *solid, guint bound, Vec3 point)
{
    const Bound *own = bound_at(solid, bound);
    return vec3_unit((Vec3){bound_along(own, (Line){point, {1, 0, 0}}).of[1],
                            bound_along(own, (Line){point, {0, 1, 0}}).of[1],
                            bound_along(own, (Line){point, {0, 0, 1}}).of[1]});
}

void ray_solid_clear(RaySolid *solid)
{
    g_array_unref(solid->bounds);
}
