#include "geometry/sampler.h"

enum {
    MAX_DEPTH = 44
};

/* The sag is estimated from neighbouring points, so only this share of the tolerance is spent. */
static const double SAFETY = 0.68;
/* A turn sharper than this sine between chords may hide a corner, where the estimate fails. */
static const double SHARP_TURN = 0.3;

typedef struct {
    const SampledCurve *curve;
    double tolerance;
    GArray *samples;
    const Sample *ends[2];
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
    const double tolerance2 = sampler->tolerance * sampler->tolerance;
    if (longer2 <= tolerance2)
        return true;
    const double turn2 = vec3_dot(turn, turn);
    if (vec3_dot(first, second) < 0 || turn2 > SHARP_TURN * SHARP_TURN * first2 * second2)
        return false;
    /* sag = curvature length² / 8, and curvature = 2 |turn| / (|first| |second| |across|) */
    return turn2 * longer2 * longer2 <=
           16 * tolerance2 * first2 * second2 * vec3_dot(across, across);
}

/* A chord at an end of the curve has a neighbour on one side only, so it is measured. */
static bool end_chord_fits(const Sampler *sampler, const Sample *from, const Sample *to)
{
    Sample middle;
    return (from != sampler->ends[0] && to != sampler->ends[1]) ||
           !sampler->curve->between(sampler->curve, from, to, &middle) ||
           vec3_distance_to_segment(middle.point, from->point, to->point) <= sampler->tolerance;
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
                         chords_fit(sampler, middle->point, inner[2].point, to->point) &&
                         end_chord_fits(sampler, from, &inner[0]) &&
                         end_chord_fits(sampler, &inner[2], to);
    if (is_fine) {
        g_array_append_vals(sampler->samples, inner, G_N_ELEMENTS(inner));
        return;
    }
    if (has_first && depth < MAX_DEPTH)
        refine(sampler, from, &inner[0], middle, depth + 1, is_gentle);
    else
        g_array_append_vals(sampler->samples, middle, 1);
    if (has_second && depth < MAX_DEPTH)
        refine(sampler, middle, &inner[2], to, depth + 1, is_gentle);
    else
        g_array_append_vals(sampler->samples, to, 1);
}

void sampler_run(const SampledCurve *curve, const Sample *from, const Sample *to,
                 double chord_tolerance, GArray *samples)
{
    const Sampler sampler = {curve, SAFETY * chord_tolerance, samples, {from, to}};
    Sample middle;
    g_array_append_vals(samples, from, 1);
    if (curve->between(curve, from, to, &middle))
        refine(&sampler, from, &middle, to, 0, curve->is_gentle == NULL);
    else
        g_array_append_vals(samples, to, 1);
}
