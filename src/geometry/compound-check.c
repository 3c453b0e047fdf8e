#include "geometry/compound-check.h"

#include "geometry/tolerance.h"

#include <glib/gi18n.h>

enum {
    SEAM_PROBES = 360
};

/* Whether the rays cross a cap that stands on the seam only once. They fail first at the seam,
 * where the cap's tangent must lean inward of the ray. */
static bool cap_faces_rays(const Join *join, double height)
{
    const Vec2 normal = {join->radius, -cap_centre(join->radius, height)};
    const Vec2 ray = join->projection == PROJECTION_CENTRAL
                         ? (Vec2){join->radius / -join->centre, 1}
                         : (Vec2){0, 1};
    return height * vec2_dot(vec2_unit(normal), ray) >= -TOLERANCE_COMPUTED * fabs(height);
}

/* Of the sphere's part that the segment replaces. */
static double removed_height(const Compound *compound, const Join *join)
{
    return compound->size - vec3_dot(join->frame.origin, join->frame.z);
}

static const char *refuse_centre(const Join *join)
{
    if (join->centre >= fmin(0, join->height))
        return _("the centre of projection must lie behind both the seam and the segment, so give "
                 "it more depth");
    if (join->shape == SEGMENT_CYLINDER && join->height < 0)
        return _("rays from the centre pass through both the floor and the wall of a hollow "
                 "cylinder; use an intermediary surface");
    return NULL;
}

static const char *refuse_intermediary(const Compound *compound, const Join *join)
{
    if (join->shape == SEGMENT_NOTCH)
        return _("a dihedral angle has no intermediary surface; use a projection");
    if (join->shape == SEGMENT_FLAT && removed_height(compound, join) < compound->size)
        return _("the rest of the sphere, which would be the intermediary, is more than a "
                 "hemisphere; use a projection");
    return NULL;
}

static const char *refuse_projection(const Compound *compound, const Join *join)
{
    const char *reason = join->projection == PROJECTION_CENTRAL ? refuse_centre(join)
                         : join->projection == PROJECTION_INTERMEDIARY
                             ? refuse_intermediary(compound, join)
                             : NULL;
    if (reason != NULL || join->projection == PROJECTION_INTERMEDIARY)
        return reason;
    if (join->shape == SEGMENT_CYLINDER && join->projection == PROJECTION_ORTHOGONAL)
        return _("the whole wall of a cylinder projects onto the seam; use a central projection or "
                 "an intermediary surface");
    if (join->shape == SEGMENT_CAP && !cap_faces_rays(join, join->height))
        return _(
            "the cap overhangs its seam, so a ray meets it twice; use an intermediary surface");
    const bool overhangs = join->shape == SEGMENT_NOTCH
                               ? removed_height(compound, join) > compound->size
                               : compound->base == BASE_SPHERE &&
                                     !cap_faces_rays(join, removed_height(compound, join));
    return overhangs ? _("the part of the sphere that is cut off overhangs the seam, so a ray "
                         "meets it twice")
                     : NULL;
}

static bool seam_enters(const Compound *compound, const Join *join, const Join *other)
{
    for (int i = 0; i < SEAM_PROBES; i++)
        if (join_depth(compound, other, join_seam_point(compound, join, (double)i / SEAM_PROBES)) >
            TOLERANCE_GIVEN * compound->size)
            return true;
    const Vec3 middle = compound->base == BASE_PLANE ? join->frame.origin
                                                     : vec3_scale(join->frame.z, compound->size);
    return join_depth(compound, other, middle) > 0;
}

const char *compound_refuse_last(const Compound *compound)
{
    const Join *join = &compound->joins[compound->count - 1];
    if (compound->base == BASE_PLANE && join->shape >= SEGMENT_FLAT)
        return _("a plane or a dihedral angle can be cut only from a sphere");
    if (compound->base == BASE_PLANE
            ? fmax(fabs(join->frame.origin.x), fabs(join->frame.origin.y)) + join->radius >
                  compound->size
            : !(vec3_length(join->frame.origin) < compound->size))
        return _("the seam does not fit on the base");
    if (join->shape < SEGMENT_FLAT && fabs(join->height) < TOLERANCE_GIVEN * join->radius)
        return _("the segment has no height");
    for (const Join *other = compound->joins; other < join; other++)
        if (seam_enters(compound, join, other) || seam_enters(compound, other, join))
            return _("its region overlaps that of an earlier segment, where a point would have two "
                     "images");
    return refuse_projection(compound, join);
}
