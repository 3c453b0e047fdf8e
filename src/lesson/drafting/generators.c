#include "lesson/drafting/generators.h"

#include "lesson/drafting/lathe.h"
#include "lesson/drafting/rulings.h"

/* A chord this near to the end of a diameter, as a share of the radius, would only glance. */
static const double GLANCING_CHORD = 0.93;

static Carrier parallel_at(const Monge *monge, const Facet *facet, const Lathe *lathe,
                           double height, Vec3 near)
{
    const Vec3 centre = vec3_step(lathe->centre.at, lathe->direction, height);
    const MoveId foot = board_chosen_lay(monge->board, lathe->centre.in[lathe->view], lathe->axis,
                                         monge_picture(monge, lathe->view, centre));
    return parallel_on(monge, facet, lathe, board_perpendicular(monge->board, lathe->axis, foot),
                       near);
}

static Generator parallel_near(const Monge *monge, const Facet *facet, const Lathe *lathe,
                               Vec3 near, double leeway)
{
    const double height =
        monge_round(monge, line_height((Line){lathe->centre.at, lathe->direction}, near), leeway);
    Generator generator = {parallel_at(monge, facet, lathe, height, near), .distance = fabs(height),
                           .centre = lathe->centre.in[lathe->view], .view = lathe->view};
    if (facet->kind == FACET_SPHERE || facet->kind == FACET_TORUS)
        generator.opposites[0] = parallel_at(monge, facet, lathe, -height,
                                             vec3_step(near, lathe->direction, -2 * height));
    return generator;
}

/* The ruling from a chord of the base that lies at `distance` from the centre, along `across`. */
static Carrier ruling_by_chord(const Monge *monge, const Facet *facet, Vec3 across, double distance,
                               Vec3 half_chord)
{
    const int view = facet->base_view;
    const MoveId centre = facet->base.centre.in[view];
    const Vec3 middle = vec3_step(facet->base.circle.centre, across, distance);
    const MoveId foot =
        board_chosen_lay(monge->board, centre, monge_line_along(monge, view, centre, across),
                         monge_picture(monge, view, middle));
    const MoveId chord =
        monge_line_along(monge, view, foot, vec3_cross(across, facet->base.circle.normal));
    return ruling_from(monge, facet, chord, vec3_add(middle, half_chord));
}

/* The twin is the ruling that has the same picture in the view which shows the base edge on. */
static Generator ruling_near(const Monge *monge, const Facet *facet, Vec3 near, double leeway)
{
    if (!facet_is_ruled(facet) || facet->base_view == NO_VIEW)
        return (Generator){.carrier.kind = CARRIER_NONE};
    const Circle *base = &facet->base.circle;
    const Vec3 offset = vec3_sub(ruling_foot(facet, near), base->centre);
    const Vec3 depth = monge_toward(monge, monge_edge_view(monge, facet->base_view));
    const Vec3 width = vec3_cross(depth, base->normal);
    const bool glances = fabs(vec3_dot(offset, width)) > GLANCING_CHORD * base->radius;
    const Vec3 across = glances ? depth : width;
    const double distance = monge_round(monge, vec3_dot(offset, across), leeway);
    const Vec3 half = vec3_reject(offset, across);
    const Vec3 other = vec3_scale(half, -1);
    return (Generator){ruling_by_chord(monge, facet, across, distance, half),
                       ruling_by_chord(monge, facet, across, glances ? -distance : distance,
                                       glances ? half : other),
                       {ruling_by_chord(monge, facet, across, glances ? distance : -distance,
                                        glances ? other : half),
                        ruling_by_chord(monge, facet, across, -distance, other)},
                       fabs(distance),
                       facet->base.centre.in[facet->base_view],
                       facet->base_view};
}

guint generators_count(const Facet *facet)
{
    return facet->kind == FACET_FLAT ? 0 : facet->lathes->len + 1;
}

Generator generator_near(const Monge *monge, const Facet *facet, guint choice, Vec3 near,
                         double leeway)
{
    return choice == 0 ? ruling_near(monge, facet, near, leeway)
                       : parallel_near(monge, facet, facet_lathe(facet, choice - 1), near, leeway);
}
