#include "lesson/drafting/generators.h"

#include "geometry/tolerance.h"

/* Chosen distances are multiples of the first of these, in millimetres, that fits. */
static const double GRAINS[] = {10, 5, 1, 0.1};

/* A chord this near to the end of a diameter, as a share of the radius, would only glance. */
static const double GLANCING_CHORD = 0.93;

static Line base_plane(const Facet *facet)
{
    return (Line){facet->base.circle.centre, facet->base.circle.normal};
}

static Vec3 pierce_base(const Facet *facet, Vec3 point, Vec3 direction)
{
    return vec3_step(point, direction,
                     -line_height(base_plane(facet), point) /
                         vec3_dot(direction, facet->base.circle.normal));
}

Vec3 ruling_foot(const Facet *facet, Vec3 point)
{
    return pierce_base(facet, point,
                       facet->kind == FACET_CONE ? vec3_sub(facet->axis.ends[1].at, point)
                                                 : facet->axis.line.direction);
}

Straight ruling_through(const Monge *monge, const Facet *facet, const Spot *spot)
{
    return facet->kind == FACET_CONE ? straight_through(spot, &facet->axis.ends[1])
                                     : straight_parallel(monge, &facet->axis, spot);
}

/* The point of the base's plane that has this picture in the base's true view. */
static Vec3 in_base_plane(const Monge *monge, const Facet *facet, MoveId picture)
{
    const View *view = layout_view(monge->layout, facet->base_view);
    const Vec3 centre = facet->base.circle.centre;
    const Vec2 offset = vec2_sub(board_point(monge->board, picture), view_point(view, centre));
    return vec3_step(centre, view_direction(view, offset), 1 / view->scale);
}

static Carrier ruling_on(const Monge *monge, const Facet *facet, MoveId foot)
{
    const Spot spot =
        ring_spot(monge, &facet->base, facet->base_view, foot, in_base_plane(monge, facet, foot));
    return (Carrier){.straight = ruling_through(monge, facet, &spot)};
}

Carrier ruling_from(const Monge *monge, const Facet *facet, MoveId line, Vec3 near_foot)
{
    return ruling_on(
        monge, facet,
        monge_cross(monge, facet->base_view, line, facet->base.in[facet->base_view], near_foot));
}

/* A ring that is seen edge on is a line along the projectors, or square to them. */
static void add_edge_pictures(const Monge *monge, Ring *ring, int true_view, int known_view)
{
    for (int view = 0; view < monge->layout->count; view++) {
        if (ring->in[view] != NO_MOVE || !monge_looks_across(monge, view, ring->circle.normal))
            continue;
        ring->in[view] =
            monge_adjoin(monge, view, true_view)
                ? monge_level(monge, spot_picture(monge, &ring->centre, view), view, true_view)
                : monge_projector(monge, ring->centre.in[known_view], known_view, view);
    }
}

/* The point of the parallel through `near` that lies on the lathe's first outline. */
static Vec3 turned_to_outline(const Monge *monge, const Lathe *lathe, Vec3 near)
{
    const Line axis = {lathe->centre.at, lathe->direction};
    return vec3_step(
        line_at(axis, line_height(axis, near)),
        vec3_cross(layout_view(monge->layout, lathe->edge_view)->toward, axis.direction),
        vec3_length(line_offset(axis, near)));
}

/* Of the two outlines, the one that passes through a point. */
static MoveId cross_outline(const Monge *monge, const Lathe *lathe, MoveId line, Vec3 near)
{
    MoveId crossings[2];
    double gaps[2];
    for (int side = 0; side < 2; side++) {
        crossings[side] = monge_cross(monge, lathe->edge_view, line, lathe->outlines[side], near);
        gaps[side] = crossings[side] == NO_MOVE
                         ? INFINITY
                         : vec2_distance(board_point(monge->board, crossings[side]),
                                         monge_picture(monge, lathe->edge_view, near));
    }
    return crossings[gaps[1] < gaps[0]];
}

Carrier parallel_at(const Monge *monge, const Facet *facet, int true_view, MoveId level, Vec3 near)
{
    const Lathe *lathe = &facet->lathes[true_view];
    const int edge_view = lathe->edge_view;
    const View *view = layout_view(monge->layout, edge_view);
    const MoveId radius[] = {
        monge_cross(monge, edge_view, level, lathe->axis, near),
        cross_outline(monge, lathe, level, turned_to_outline(monge, lathe, near))};
    const Vec2 rise =
        vec2_sub(board_point(monge->board, radius[0]), view_point(view, lathe->centre.at));
    Ring ring = {.centre.at =
                     vec3_step(lathe->centre.at, view_direction(view, rise), 1 / view->scale)};
    ring.centre.in[true_view] = lathe->centre.in[true_view];
    ring.centre.in[edge_view] = radius[0];
    ring.in[true_view] = board_circle(monge->board, lathe->centre.in[true_view], radius);
    ring.in[edge_view] = level;
    ring.circle =
        (Circle){ring.centre.at, lathe->direction,
                 board_move(monge->board, ring.in[true_view])->result.radius / view->scale};
    add_edge_pictures(monge, &ring, true_view, edge_view);
    return (Carrier){.is_ring = true, .ring = ring};
}

Spot parallel_lift(const Monge *monge, const Facet *facet, int true_view, MoveId picture, Vec3 near)
{
    const Lathe *lathe = &facet->lathes[true_view];
    const int edge_view = lathe->edge_view;
    const Vec3 turned = turned_to_outline(monge, lathe, near);
    const MoveId centre = lathe->centre.in[true_view];
    const MoveId circle = board_circle(monge->board, centre, (MoveId[]){centre, picture});
    const MoveId swung =
        circle == NO_MOVE ? picture
                          : monge_cross(monge, true_view, circle,
                                        monge_level(monge, centre, true_view, edge_view), turned);
    const MoveId on_outline =
        cross_outline(monge, lathe, monge_projector(monge, swung, true_view, edge_view), turned);
    Spot spot = {.at = near};
    spot.in[true_view] = picture;
    spot.in[edge_view] =
        monge_cross(monge, edge_view, monge_level(monge, on_outline, edge_view, true_view),
                    monge_projector(monge, picture, true_view, edge_view), near);
    return spot;
}

/* Lengths in the scene's unit. */
static double round_measure(const Monge *monge, double value, double leeway)
{
    const double scale = layout_view(monge->layout, VIEW_FRONT)->scale;
    for (size_t i = 0; i < G_N_ELEMENTS(GRAINS); i++) {
        const double rounded = GRAINS[i] * round(value * scale / GRAINS[i]) / scale;
        if (fabs(rounded - value) <= leeway)
            return rounded;
    }
    return board_round(value * scale) / scale;
}

Generator generator_parallel(const Monge *monge, const Facet *facet, int true_view, Vec3 near,
                             double leeway)
{
    const Lathe *lathe = &facet->lathes[true_view];
    if (!lathe->exists)
        return (Generator){.exists = false};
    const Line axis = {lathe->centre.at, lathe->direction};
    const double height = round_measure(monge, line_height(axis, near), leeway);
    const MoveId foot =
        board_chosen_lay(monge->board, lathe->centre.in[lathe->edge_view], lathe->axis,
                         monge_picture(monge, lathe->edge_view, line_at(axis, height)));
    const Carrier ring = parallel_at(monge, facet, true_view,
                                     monge_level(monge, foot, lathe->edge_view, true_view), near);
    return (Generator){ring.ring.in[true_view] != NO_MOVE, ring, .measure = fabs(height)};
}

/* The ruling from a chord of the base that lies at `distance` from the centre, along `across`. */
static Carrier ruling_by_chord(const Monge *monge, const Facet *facet, Vec3 across, double distance,
                               Vec3 half_chord)
{
    const int view = facet->base_view;
    const int edge_view = monge_edge_view(monge, facet->base_view);
    const MoveId centre = facet->base.centre.in[view];
    const bool is_level = monge_looks_along(monge, edge_view, across);
    const MoveId diameter = is_level ? monge_projector(monge, centre, view, edge_view)
                                     : monge_level(monge, centre, view, edge_view);
    const Vec3 middle = vec3_step(facet->base.circle.centre, across, distance);
    const MoveId foot =
        board_chosen_lay(monge->board, centre, diameter, monge_picture(monge, view, middle));
    const MoveId chord = is_level ? monge_level(monge, foot, view, edge_view)
                                  : monge_projector(monge, foot, view, edge_view);
    return ruling_from(monge, facet, chord, vec3_add(middle, half_chord));
}

/* The twin is the ruling that has the same picture in the view which shows the base edge on. */
Generator generator_ruling(const Monge *monge, const Facet *facet, Vec3 near, double leeway)
{
    if (!facet_is_ruled(facet))
        return (Generator){.exists = false};
    const Circle *base = &facet->base.circle;
    const Vec3 offset = vec3_sub(ruling_foot(facet, near), base->centre);
    const Vec3 depth = layout_view(monge->layout, monge_edge_view(monge, facet->base_view))->toward;
    const Vec3 width = vec3_cross(depth, base->normal);
    const bool glances = fabs(vec3_dot(offset, width)) > GLANCING_CHORD * base->radius;
    const Vec3 across = glances ? depth : width;
    const double distance = round_measure(monge, vec3_dot(offset, across), leeway);
    const Vec3 half = vec3_reject(offset, across);
    return (Generator){fabs(distance) < base->radius,
                       ruling_by_chord(monge, facet, across, distance, half),
                       ruling_by_chord(monge, facet, across, glances ? -distance : distance,
                                       vec3_scale(half, glances ? 1 : -1)),
                       true, fabs(distance)};
}

/* The picture, in the base's true view, of the point where the line of sight through the end of the
 * axis meets the base's plane. */
static MoveId sight_trace(const Monge *monge, const Facet *facet, int view)
{
    const Spot *end = &facet->axis.ends[1];
    const int edge_view = monge_edge_view(monge, facet->base_view);
    if (view == facet->base_view)
        return end->in[view];
    Spot trace = {.at = pierce_base(facet, end->at, layout_view(monge->layout, view)->toward)};
    trace.in[view] = end->in[view];
    if (monge_adjoin(monge, view, edge_view)) {
        trace.in[edge_view] =
            monge_cross(monge, edge_view, monge_projector(monge, end->in[view], view, edge_view),
                        facet->base.in[edge_view], trace.at);
    } else {
        /* The line of sight of the plan is square to the side view's projectors. */
        trace.in[edge_view] = monge_cross(
            monge, edge_view, monge_level(monge, end->in[edge_view], edge_view, VIEW_FRONT),
            facet->base.in[edge_view], trace.at);
        trace.in[VIEW_FRONT] = monge_cross(
            monge, VIEW_FRONT, monge_projector(monge, trace.in[edge_view], edge_view, VIEW_FRONT),
            monge_projector(monge, end->in[view], view, VIEW_FRONT), trace.at);
    }
    return spot_picture(monge, &trace, facet->base_view);
}

/* Where the base is seen edge on, the outlines start at the ends of a diameter. */
static MoveId outline_diameter(const Monge *monge, const Facet *facet, int view)
{
    const int edge_view = monge_edge_view(monge, facet->base_view);
    const MoveId centre = facet->base.centre.in[facet->base_view];
    if (!monge_looks_across(monge, view, facet->base.circle.normal))
        return board_perpendicular(
            monge->board, board_join(monge->board, centre, sight_trace(monge, facet, view)),
            centre);
    return monge_adjoin(monge, view, facet->base_view)
               ? monge_level(monge, centre, facet->base_view, view)
               : monge_projector(monge, centre, facet->base_view, edge_view);
}

/* An outline of a cone starts where a tangent from the trace of the line of sight touches the base.
 */
static void add_ruled_outlines(const Monge *monge, const Facet *facet, int view, GArray *outlines)
{
    const Vec3 toward = layout_view(monge->layout, view)->toward;
    const Vec3 normal = vec3_cross(toward, facet->axis.line.direction);
    const Vec3 aside = vec3_unit(vec3_reject(normal, facet->base.circle.normal));
    const bool has_tangents =
        facet->kind == FACET_CONE && !monge_looks_across(monge, view, facet->base.circle.normal);
    for (int sense = -1; sense <= 1 && vec3_length(normal) > TOLERANCE_END_ON; sense += 2) {
        const Vec3 near =
            vec3_step(facet->base.circle.centre, aside, sense * facet->base.circle.radius);
        const MoveId circle = facet->base.in[facet->base_view];
        const MoveId foot =
            has_tangents ? board_tangent(monge->board, sight_trace(monge, facet, view), circle,
                                         monge_picture(monge, facet->base_view, near))
                         : monge_cross(monge, facet->base_view,
                                       outline_diameter(monge, facet, view), circle, near);
        if (foot != NO_MOVE)
            g_array_append_vals(outlines, (Carrier[]){ruling_on(monge, facet, foot)}, 1);
    }
}

/* A circle that the view shows true, in the plane through the centre of the lathe. */
static void add_true_outline(const Monge *monge, const Model *model, const Spot *centre, Ball ball,
                             int view, GArray *outlines)
{
    const Circle circle = {ball.centre, layout_view(monge->layout, view)->toward, ball.radius};
    Carrier outline = {.is_ring = true,
                       .ring = model_give_ring(monge, model, &circle, centre, VIEW_BIT(view))};
    add_edge_pictures(monge, &outline.ring, view, view == VIEW_FRONT ? VIEW_PLAN : VIEW_FRONT);
    g_array_append_val(outlines, outline);
}

static bool add_torus_outlines(const Monge *monge, const Model *model, const Facet *facet, int view,
                               GArray *outlines)
{
    const Lathe *lathe = &facet->lathes[facet->base_view];
    const Vec3 spoke = vec3_cross(layout_view(monge->layout, view)->toward, lathe->direction);
    if (view != facet->base_view && !monge_looks_across(monge, view, lathe->direction))
        return false;
    for (int sense = -1; sense <= 1; sense += 2) {
        const Ball equator = {facet->ball.centre, facet->ball.radius + sense * facet->tube};
        const Ball meridian = {vec3_step(facet->ball.centre, spoke, sense * facet->ball.radius),
                               facet->tube};
        if (view != facet->base_view || equator.radius > 0)
            add_true_outline(monge, model, &lathe->centre,
                             view == facet->base_view ? equator : meridian, view, outlines);
        if (view == facet->base_view)
            continue;
        const Circle crest = {vec3_step(facet->ball.centre, lathe->direction, sense * facet->tube),
                              lathe->direction, facet->ball.radius};
        const Carrier outline = {.is_ring = true,
                                 .ring = model_give_ring(monge, model, &crest, &lathe->centre,
                                                         layout_all_views(monge->layout))};
        g_array_append_val(outlines, outline);
    }
    return true;
}

bool generators_add_outlines(const Monge *monge, const Model *model, const Facet *facet, int view,
                             GArray *outlines)
{
    if (facet_is_ruled(facet))
        add_ruled_outlines(monge, facet, view, outlines);
    else if (facet->kind == FACET_SPHERE)
        add_true_outline(monge, model, &facet->lathes[view].centre, facet->ball, view, outlines);
    return facet->kind != FACET_TORUS || add_torus_outlines(monge, model, facet, view, outlines);
}
