#include "geometry/sampler.h"

enum {
    MAX_DEPTH = 44,
    MAX_SAMPLES = 1 << 22, /* only points that scatter, and lie on no curve, need more */
};

/* The sag is estimated from neighbouring points, so only this share of the tolerance is spent. */
static const double SAFETY = 0.68;
/* A turn sharper than this sine between chords may hide a corner, where the estimate fails. */
static const double SHARP_TURN = 0.3;
/* A point nearer than this share of a chord to its end tells too little to be held to its share. */
static const double LEAST_SHARE = 0.1;

typedef struct {
    const SampledCurve *curve;
    double tolerance; /* how far a chord may stray from the curve */
    GArray *samples;
} Sampler;

/* Whether both chords keep the tolerance, judged by the circle through the three points. */
static bool chords_fit(const Sampler *sampler, Vec3 a, Vec3 b, Vec3 c)
{
    const Vec3 first = vec3_sub(b, a);
    const Vec3 second = vec3_sub(c, b);
    const Vec3 across = vec3_sub(c, a);
    const Vec3 turn = vec3_cross(first, second);
    const double first2 = vec3_dot(first, first);
    const double second2 = vec3_dot(second, second);
    const double longer2 = MAX(first2, second2);
    const double tolerance2 = pow(SAFETY * sampler->tolerance, 2);
    if (longer2 <= tolerance2)
        return true;
    const double turn2 = vec3_dot(turn, turn);
    if (vec3_dot(first, second) < 0 || turn2 > SHARP_TURN * SHARP_TURN * first2 * second2)
        return false;
    /* sag = curvature length² / 8, and curvature = 2 |turn| / (|first| |second| |across|) */
    return turn2 * longer2 * longer2 <=
           16 * tolerance2 * first2 * second2 * vec3_dot(across, across);
}

static bool may_split(const Sampler *sampler, int depth)
{
    return depth < MAX_DEPTH && sampler->samples->len < MAX_SAMPLES;
}

static void refine(const Sampler *sampler, const Sample *from, const Sample *middle,
                   const Sample *to, int depth, bool is_gentle)
{
    const SampledCurve *curve = sampler->curve;
    Sample inner[4] = {[1] = *middle, [3] = *to};
    const bool has_first = curve->between(curve, from, middle, &inner[0]);
    const bool has_second = curve->between(curve, middle, to, &inner[2]);
    is_gentle = is_gentle || curve->is_gentle(curve, from, to);

    const bool is_fine = has_first && has_second && is_gentle &&
                         chords_fit(sampler, from->point, inner[0].point, middle->point) &&
                         chords_fit(sampler, inner[0].point, middle->point, inner[2].point) &&
                         chords_fit(sampler, middle->point, inner[2].point, to->point);
    if (is_fine) {
        g_array_append_vals(sampler->samples, inner, G_N_ELEMENTS(inner));
        return;
    }
    if (has_first && may_split(sampler, depth))
        refine(sampler, from, &inner[0], middle, depth + 1, is_gentle);
    else
        g_array_append_vals(sampler->samples, middle, 1);
    if (has_second && may_split(sampler, depth))
        refine(sampler, middle, &inner[2], to, depth + 1, is_gentle);
    else
        g_array_append_vals(sampler->samples, to, 1);
}

/* Splits the chord that ends at vertex `index` until its parts are measured to fit. A convex arc
 * that is some distance from its chord at a share of the way along departs from it by no more than
 * that distance over that share, wherever it has a corner. The `curvature` of the curve nearby may
 * bend it the other way and mask the corner, so the distance is also taken from such an arc. */
static void split_by_measure(const Sampler *sampler, guint index, Vec3 curvature, int depth)
{
    const Sample *to = &g_array_index(sampler->samples, Sample, index);
    const Sample *from = to - 1;
    const double length = vec3_distance(from->point, to->point);
    Sample middle;
    if (!may_split(sampler, depth) || length <= sampler->tolerance ||
        !sampler->curve->between(sampler->curve, from, to, &middle))
        return;
    const double nearer =
        fmin(vec3_distance(from->point, middle.point), vec3_distance(middle.point, to->point));
    const double allowed = fmax(nearer / length, LEAST_SHARE) * sampler->tolerance;
    const Vec3 bulge = vec3_scale(vec3_cross(vec3_sub(to->point, from->point), curvature),
                                  nearer * (1 - nearer / length) / 2);
    if (vec3_distance_to_segment(middle.point, from->point, to->point) <= allowed &&
        vec3_distance_to_segment(vec3_sub(middle.point, bulge), from->point, to->point) <= allowed)
        return;
    g_array_insert_val(sampler->samples, index, middle);
    split_by_measure(sampler, index + 1, curvature, depth + 1);
    split_by_measure(sampler, index, curvature, depth + 1);
}

/* The curvature of the circle through a vertex and its neighbours, along that circle's axis. */
static Vec3 curvature_at(const Sample *vertex)
{
    const Vec3 first = vec3_sub(vertex[0].point, vertex[-1].point);
    const Vec3 second = vec3_sub(vertex[1].point, vertex[0].point);
    const Vec3 across = vec3_add(first, second);
    return vec3_scale(
        vec3_cross(first, second),
        2 / sqrt(vec3_dot(first, first) * vec3_dot(second, second) * vec3_dot(across, across)));
}

static bool turns_sharply(const Sample *vertex)
{
    const Vec3 first = vec3_sub(vertex[0].point, vertex[-1].point);
    const Vec3 second = vec3_sub(vertex[1].point, vertex[0].point);
    const double along = vec3_dot(first, second);
    return along * fabs(along) <
           (1 - SHARP_TURN * SHARP_TURN) * vec3_dot(first, first) * vec3_dot(second, second);
}

/* From the curvatures at the chord's ends and at the vertices beyond them. What the ends have in
 * excess may be a corner, which bulges twice as far as a circle that turns as much. A long
 * neighbour makes a sharp turn seem gentle, so that is looked for too. */
static bool may_hide_corner(const Sampler *sampler, const Sample *from, const Vec3 curvatures[4])
{
    const Vec3 chord = vec3_sub(from[1].point, from[0].point);
    const Vec3 outer = vec3_add(curvatures[0], curvatures[3]);
    const Vec3 excess = vec3_sub(vec3_add(curvatures[1], curvatures[2]), outer);
    const double sag = vec3_dot(chord, chord) * (vec3_length(outer) / 16 + vec3_length(excess) / 4);
    return !(sag <= sampler->tolerance) || (vec3_dot(excess, excess) > vec3_dot(outer, outer) &&
                                            (turns_sharply(from) || turns_sharply(from + 1)));
}

/* The lesser of the curvatures one vertex beyond either end of the chord that ends at `index`. */
static Vec3 curvature_beside(const Vec3 *curvatures, guint count, guint index)
{
    const Vec3 unknown = {INFINITY, 0, 0};
    const Vec3 before = index > 2 ? curvatures[index - 2] : unknown;
    const Vec3 after = index + 2 < count ? curvatures[index + 1] : unknown;
    const Vec3 lesser = vec3_dot(before, before) < vec3_dot(after, after) ? before : after;
    return isfinite(vec3_dot(lesser, lesser)) ? lesser : (Vec3){0, 0, 0};
}

/* Near a double point that just fails to be one, the curve is two straight lines and a corner,
 * which the circles of chords_fit() underrate. So a chord is measured if the curvature jumps at
 * it, or if it is too near an end of the curve to tell. */
static void split_at_corners(const Sampler *sampler, guint first)
{
    GArray *samples = sampler->samples;
    const guint count = samples->len - first;
    g_autofree Vec3 *curvatures = g_new(Vec3, count);
    for (guint i = 1; i + 1 < count; i++)
        curvatures[i] = curvature_at(&g_array_index(samples, Sample, first + i));
    for (guint i = count - 1; i > 0; i--) {
        const Sample *from = &g_array_index(samples, Sample, first + i - 1);
        if (i <= 2 || i + 2 >= count || may_hide_corner(sampler, from, &curvatures[i - 2]))
            split_by_measure(sampler, first + i, curvature_beside(curvatures, count, i), 0);
    }
}

void sampler_run(const SampledCurve *curve, const Sample *from, const Sample *to,
                 double chord_tolerance, GArray *samples)
{
    const Sampler sampler = {curve, chord_tolerance, samples};
    const guint first = samples->len;
    Sample middle;
    g_array_append_vals(samples, from, 1);
    if (!curve->between(curve, from, to, &middle)) {
        g_array_append_vals(samples, to, 1);
        return;
    }
    refine(&sampler, from, &middle, to, 0, curve->is_gentle == NULL);
    split_at_corners(&sampler, first);
}
