#include "lesson/drafting/givens.h"

#include "geometry/polyline.h"
#include "geometry/tolerance.h"

/* Shares of the objects' size. Depths are square roots, so a meridian must be very fine. */
static const double GIVEN_CHORD = 1e-6;
static const double AXIS_REACH = 0.25;

Spot given_spot(const Monge *monge, guint object, Vec3 at)
{
    Spot spot = {.at = at};
    for (int view = 0; view < monge->layout->count; view++)
        spot.in[view] = view <= VIEW_PLAN ? board_given_point(monge->board, (Source){object, view},
                                                              monge_picture(monge, view, at))
                                          : spot_picture(monge, &spot, view);
    return spot;
}

MoveId given_line(const Monge *monge, Source source, Vec3 from, Vec3 to)
{
    return board_given_line(monge->board, source, monge_picture(monge, source.view, from),
                            monge_picture(monge, source.view, to));
}

MoveId given_circle(const Monge *monge, Source source, Ball ball)
{
    return board_given_circle(monge->board, source, monge_picture(monge, source.view, ball.centre),
                              ball.radius * monge_scale(monge));
}

double given_chord(const Monge *monge)
{
    return GIVEN_CHORD * monge->layout->size;
}

MoveId given_curve(const Monge *monge, Source source, const GArray *points)
{
    g_autoptr(GArray) path = g_array_sized_new(FALSE, FALSE, sizeof(Vec2), points->len);
    g_array_set_size(path, points->len);
    for (guint i = 0; i < points->len; i++)
        g_array_index(path, Vec2, i) = monge_picture(monge, source.view, polyline_point(points, i));
    return board_given_curve(monge->board, source, path);
}

Straight given_straight(const Monge *monge, guint object, Vec3 from, Vec3 to)
{
    const Spot ends[] = {given_spot(monge, object, from), given_spot(monge, object, to)};
    Straight straight = straight_through(&ends[0], &ends[1]);
    for (int view = 0; view < monge->layout->count; view++)
        straight.in[view] = view <= VIEW_PLAN ? given_line(monge, (Source){object, view}, from, to)
                                              : straight_picture(monge, &straight, view);
    return straight;
}

Ring given_ring(const Monge *monge, guint object, const Circle *circle, const Spot *centre,
                ViewSet views)
{
    Ring ring = {*circle, .centre = *centre, .pivot = *centre};
    for (int view = 0; view < monge->layout->count; view++) {
        const Source source = {object, view};
        const Vec3 across = vec3_cross(monge_toward(monge, view), circle->normal);
        if (!(views & VIEW_BIT(view)))
            continue;
        if (monge_looks_along(monge, view, circle->normal))
            ring.in[view] = given_circle(monge, source, (Ball){circle->centre, circle->radius});
        else if (monge_looks_across(monge, view, circle->normal))
            ring.in[view] =
                given_line(monge, source, vec3_step(circle->centre, across, -circle->radius),
                           vec3_step(circle->centre, across, circle->radius));
    }
    return ring;
}

/* An axis that has only one named point gets a second at a chosen distance. */
static Straight axis_from(const Monge *monge, guint object, Line line, double reach)
{
    const Spot start = given_spot(monge, object, line.origin);
    Straight axis = {line, .ends = {start}};
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        axis.in[view] =
            given_line(monge, (Source){object, view}, line_at(line, -reach), line_at(line, reach));
    const int view = fabs(line.direction.y) <= fabs(line.direction.z) ? VIEW_FRONT : VIEW_PLAN;
    const Vec3 seen = vec3_reject(line.direction, monge_toward(monge, view));
    const double distance = monge_round(monge, reach, reach / 4);
    const Vec3 chosen = line_at(line, distance / vec3_length(seen));
    axis.ends[1] = (Spot){.at = chosen};
    axis.ends[1].in[view] = board_chosen_lay(monge->board, start.in[view], axis.in[view],
                                             monge_picture(monge, view, chosen));
    const MoveId projector = monge_projector(monge, axis.ends[1].in[view], view, 1 - view);
    axis.ends[1].in[1 - view] =
        axis.in[1 - view] == NO_MOVE
            ? start.in[1 - view]
            : monge_cross(monge, 1 - view, projector, axis.in[1 - view], chosen);
    /* In a profile plane its two pictures do not fix it, so its slope is given too. */
    const bool is_in_profile = axis.ends[1].in[1 - view] == NO_MOVE;
    if (is_in_profile)
        axis.ends[1] = given_spot(monge, object, chosen);
    for (int other = VIEW_PLAN + 1; other < monge->layout->count; other++) {
        axis.in[other] = monge_line_along(monge, other, start.in[other], line.direction);
        if (is_in_profile && axis.in[other] == NO_MOVE)
            axis.in[other] = given_line(monge, (Source){object, other}, line_at(line, -reach),
                                        line_at(line, reach));
    }
    return axis;
}

Straight given_axis(const Monge *monge, guint object, const Object *given)
{
    const double reach = AXIS_REACH * monge->layout->size;
    if (!object_is_body(given))
        return axis_from(monge, object, given->line, reach);
    Interval heights;
    const Line axis = object_axis(given, &heights);
    const bool has_centre = given->shape == SHAPE_SPHERE || given->shape == SHAPE_TORUS ||
                            interval_width(heights) < TOLERANCE_FLAT_CONTACT * reach;
    if (has_centre)
        return axis_from(monge, object,
                         (Line){line_at(axis, interval_middle(heights)), axis.direction},
                         fmax(reach, interval_width(heights) / 2));
    return given_straight(monge, object, line_at(axis, heights.lo), line_at(axis, heights.hi));
}
