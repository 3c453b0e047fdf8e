#include "lesson/drafting/rulings.h"

Vec3 base_pierced_by(const Facet *facet, Line line)
{
    const Line plane = {facet->base.circle.centre, facet->base.circle.normal};
    return line_at(line,
                   -line_height(plane, line.origin) / vec3_dot(line.direction, plane.direction));
}

Vec3 ruling_foot(const Facet *facet, Vec3 point)
{
    return base_pierced_by(facet, (Line){point, facet->kind == FACET_CONE
                                                    ? vec3_sub(facet->axis.ends[1].at, point)
                                                    : facet->axis.line.direction});
}

Straight ruling_through(const Monge *monge, const Facet *facet, const Spot *spot)
{
    return facet->kind == FACET_CONE ? straight_through(spot, &facet->axis.ends[1])
                                     : straight_parallel(monge, &facet->axis, spot);
}

Carrier ruling_on(const Monge *monge, const Facet *facet, MoveId foot)
{
    if (foot == NO_MOVE)
        return NO_CARRIER;
    const Spot spot =
        ring_spot(monge, &facet->base, facet->base_view, foot,
                  monge_place(monge, facet->base_view, foot, facet->base.circle.centre));
    return carrier_of_straight(ruling_through(monge, facet, &spot));
}

Carrier ruling_from(const Monge *monge, const Facet *facet, MoveId line, Vec3 near_foot)
{
    const int view = facet->base_view;
    if (view == NO_VIEW)
        return NO_CARRIER;
    return ruling_on(monge, facet, monge_cross(monge, view, line, facet->base.in[view], near_foot));
}

MoveId base_trace_of(const Monge *monge, const Facet *facet, const Straight *straight)
{
    const int base_view = facet->base_view;
    if (monge_looks_along(monge, base_view, straight->line.direction))
        return spot_picture(monge, &straight->ends[0], base_view);
    const int view = monge_edge_view(monge, base_view);
    const MoveId picture = monge_cross(monge, view, straight_picture(monge, straight, view),
                                       facet->base.in[view], facet->base.circle.centre);
    const Spot trace = straight_spot(monge, straight, view, picture);
    return picture != NO_MOVE ? spot_picture(monge, &trace, base_view) : NO_MOVE;
}
