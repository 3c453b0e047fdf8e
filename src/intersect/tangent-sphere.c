#include "intersect/tangent-sphere.h"

#include "geometry/level.h"
#include "geometry/tolerance.h"

static void consider_foot(TangentSphere *best, const Piece *piece, double t, Vec2 centre)
{
    const Vec2 foot = piece_at(piece, t);
    const double radius = vec2_distance(foot, centre);
    const bool is_normal =
        fabs(vec2_dot(vec2_sub(foot, centre), piece_tangent(piece, t))) <= TOLERANCE_GIVEN * radius;
    if (is_normal && fabs(foot.x) > TOLERANCE_GIVEN * radius &&
        (!best->exists || radius < best->radius))
        *best = (TangentSphere){true, radius, foot};
}

TangentSphere tangent_sphere_of(const AxisPair *axes, int side)
{
    const Meridian *meridian = axes->surface[side].meridian;
    const LevelField field = level_field_around(
        (Vec2){0, line_height(surface_axis(&axes->surface[side]), axes->centre)});
    TangentSphere best = {.exists = false};
    g_autoptr(GArray) feet = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < meridian_length(meridian); i++) {
        const Piece *piece = meridian_piece(meridian, i);
        g_array_append_vals(g_array_set_size(feet, 0), (double[]){piece->range.lo, piece->range.hi},
                            2);
        level_turns(&field, piece, axes->tolerance * axes->size, feet);
        for (guint k = 0; k < feet->len; k++)
            consider_foot(&best, piece, g_array_index(feet, double, k), field.origin);
    }
    return best;
}
