#include "geometry/patch.h"

#include "geometry/tolerance.h"

enum {
    STARTS = 3,
    NEWTON_STEPS = 40,
};

/* The least share of a flat patch's determinant with which Newton's step is trusted. */
static const double FIRM = 0.05;
static const Interval UNIT = {0, 1};

/* The value, the slope and half the bend of a quadratic Bézier curve. */
static void expand(Vec3 a, Vec3 b, Vec3 c, double t, Vec3 terms[PATCH_ORDER])
{
    const Vec3 first = vec3_lerp(a, b, t);
    const Vec3 second = vec3_lerp(b, c, t);
    terms[0] = vec3_lerp(first, second, t);
    terms[1] = vec3_scale(vec3_sub(second, first), 2);
    terms[2] = vec3_sub(vec3_sub(c, b), vec3_sub(b, a));
}

PatchTerms patch_terms(const Patch *patch, Vec2 at)
{
    Vec3 rows[PATCH_ORDER][PATCH_ORDER];
    PatchTerms terms = {0};
    for (int row = 0; row < PATCH_ORDER; row++)
        expand(patch->control[row][0], patch->control[row][1], patch->control[row][2], at.x,
               rows[row]);
    for (int i = 0; i < PATCH_ORDER; i++)
        expand(rows[0][i], rows[1][i], rows[2][i], at.y, terms.of[i]);
    return terms;
}

static Vec3 bezier(const Vec3 points[PATCH_ORDER], double t)
{
    return vec3_lerp(vec3_lerp(points[0], points[1], t), vec3_lerp(points[1], points[2], t), t);
}

Vec3 patch_point(const Patch *patch, Vec2 at)
{
    return bezier((Vec3[]){bezier(patch->control[0], at.x), bezier(patch->control[1], at.x),
                           bezier(patch->control[2], at.x)},
                  at.y);
}

static Vec2 probe_at(int index)
{
    const int row = index / PATCH_PROBE_ROWS;
    return (Vec2){(index % PATCH_PROBE_ROWS + 0.5) / PATCH_PROBE_ROWS,
                  (row + 0.5) / PATCH_PROBE_ROWS};
}

Patch patch_of(const Vec3 control[PATCH_POINTS])
{
    Patch patch = {0};
    for (int i = 0; i < PATCH_POINTS; i++)
        patch.control[i / PATCH_ORDER][i % PATCH_ORDER] = control[i];
    for (int i = 0; i < PATCH_PROBES; i++)
        patch.probes[i] = patch_point(&patch, probe_at(i));
    return patch;
}

/* The largest value of a power of the step, differentiated `times`. */
static double reach_of(int power, int times, double half)
{
    return (power == 2 && times > 0 ? 2 : 1) * (power - times > 0 ? half : 1) *
           (power - times > 1 ? half : 1);
}

void patch_bounds(const PatchTerms *terms, Vec2 half, int by_u, int by_v, Interval bounds[3])
{
    for (int axis = 0; axis < 3; axis++) {
        bounds[axis] = interval_point(0);
        for (int i = by_u; i < PATCH_ORDER; i++) {
            for (int j = by_v; j < PATCH_ORDER; j++) {
                const double term = vec3_part(terms->of[i][j], axis) * reach_of(i, by_u, half.x) *
                                    reach_of(j, by_v, half.y);
                bounds[axis] = i == by_u && j == by_v ? interval_point(term)
                                                      : interval_widen(bounds[axis], fabs(term));
            }
        }
    }
}

Ball patch_ball(const Patch *patch)
{
    Ball ball = {patch_point(patch, (Vec2){0.5, 0.5}), 0};
    for (int i = 0; i < PATCH_POINTS; i++)
        ball.radius =
            fmax(ball.radius,
                 vec3_distance(ball.centre, patch->control[i / PATCH_ORDER][i % PATCH_ORDER]));
    return ball;
}

/* The second derivatives of half the squared distance. */
typedef struct {
    double uu, uv, vv;
} Bend;

/* Far from a curved patch the true bend may lead uphill, and only its safe part is used. */
static Bend bend_of(const PatchTerms *terms, Vec3 gap)
{
    const Vec3 du = terms->of[1][0], dv = terms->of[0][1];
    const Bend flat = {vec3_dot(du, du) + DBL_MIN, vec3_dot(du, dv), vec3_dot(dv, dv) + DBL_MIN};
    const Bend full = {flat.uu + 2 * vec3_dot(gap, terms->of[2][0]),
                       flat.uv + vec3_dot(gap, terms->of[1][1]),
                       flat.vv + 2 * vec3_dot(gap, terms->of[0][2])};
    if (full.uu > 0 &&
        full.uu * full.vv - full.uv * full.uv > FIRM * (flat.uu * flat.vv - flat.uv * flat.uv))
        return full;
    return (Bend){fmax(flat.uu, full.uu), flat.uv, fmax(flat.vv, full.vv)};
}

/* Toward the least distance. A parameter that presses against its border stays there. */
static Vec2 newton_step(const Patch *patch, Vec2 at, Vec3 point)
{
    const PatchTerms terms = patch_terms(patch, at);
    const Vec3 gap = vec3_sub(terms.of[0][0], point);
    const Vec2 slope = {vec3_dot(gap, terms.of[1][0]), vec3_dot(gap, terms.of[0][1])};
    const Bend bend = bend_of(&terms, gap);
    const double uu = bend.uu, uv = bend.uv, vv = bend.vv;
    const double determinant = uu * vv - uv * uv;
    const bool holds_u = at.x == (slope.x < 0);
    const bool holds_v = at.y == (slope.y < 0);
    if (holds_u || holds_v || determinant <= TOLERANCE_LAST_STEP * uu * vv)
        return (Vec2){holds_u ? 0 : -slope.x / uu, holds_v ? 0 : -slope.y / vv};
    return (Vec2){(uv * slope.y - vv * slope.x) / determinant,
                  (uv * slope.x - uu * slope.y) / determinant};
}

static Vec2 descend(const Patch *patch, Vec2 at, Vec3 point)
{
    for (int i = 0; i < NEWTON_STEPS; i++) {
        const Vec2 before = at;
        at = vec2_add(at, newton_step(patch, at, point));
        at = (Vec2){interval_clamp(UNIT, at.x), interval_clamp(UNIT, at.y)};
        if (vec2_distance(before, at) < TOLERANCE_LAST_STEP)
            break;
    }
    return at;
}

/* From the few nearest probes, since a folded patch passes a point more than once. */
Vec2 patch_nearest(const Patch *patch, Vec3 point)
{
    double distances[PATCH_PROBES];
    for (int i = 0; i < PATCH_PROBES; i++)
        distances[i] = vec3_distance(patch->probes[i], point);
    const double on_patch = TOLERANCE_COMPUTED * fmin(distances[0], distances[PATCH_PROBES - 1]);
    Vec2 best = probe_at(0);
    double least = INFINITY;
    for (int start = 0; start < STARTS && least > on_patch; start++) {
        int nearest = 0;
        for (int i = 1; i < PATCH_PROBES; i++)
            if (distances[i] < distances[nearest])
                nearest = i;
        distances[nearest] = INFINITY;
        const Vec2 at = descend(patch, probe_at(nearest), point);
        const double distance = vec3_distance(patch_point(patch, at), point);
        if (distance < least) {
            best = at;
            least = distance;
        }
    }
    return best;
}

static Vec3 area_at(const Patch *patch, Vec2 at)
{
    const PatchTerms terms = patch_terms(patch, at);
    return vec3_cross(terms.of[1][0], terms.of[0][1]);
}

/* The normal is taken just inside, in case a border has shrunk to a point. */
SurfaceFoot patch_foot(const Patch *patch, Vec3 point)
{
    const Vec2 at = patch_nearest(patch, point);
    const Vec3 foot = patch_point(patch, at);
    return (SurfaceFoot){
        foot, vec3_unit(area_at(patch, vec2_lerp(at, (Vec2){0.5, 0.5}, TOLERANCE_COMPUTED))),
        vec3_distance(foot, point)};
}

bool patch_has_area(const Patch *patch)
{
    const double size = patch_ball(patch).radius;
    for (int i = 0; i < PATCH_PROBES; i++)
        if (size > SMALLEST_LENGTH &&
            vec3_length(area_at(patch, probe_at(i))) > TOLERANCE_GIVEN * size * size)
            return true;
    return false;
}
