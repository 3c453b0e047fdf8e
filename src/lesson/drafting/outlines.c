#include "lesson/drafting/outlines.h"

#include "board/ancestry.h"
#include "lesson/drafting/givens.h"
#include "lesson/drafting/lathe.h"
#include "lesson/drafting/rulings.h"

static const Lathe *own_lathe(const Facet *facet, int view)
{
    return lathe_find(facet, view, facet->face->carrier.surface.frame.z);
}

static void add(GArray *outlines, Carrier outline)
{
    if (outline.kind != CARRIER_NONE)
        g_array_append_val(outlines, outline);
}

/* The view has it as part of the given body. */
static MoveId give_ruling(const Monge *monge, const Facet *facet, int view, Vec3 foot)
{
    const Vec3 run =
        vec3_sub(facet->axis.ends[1].at, facet->kind == FACET_CONE ? foot : facet->axis.ends[0].at);
    return given_line(monge, (Source){facet->model->object, view}, foot,
                      vec3_step(foot, run, facet->reach));
}

/* In an adjoining view it falls on the axis. */
static Carrier ruling_in_meridian(const Monge *monge, const Facet *facet, const Lathe *lathe,
                                  int side)
{
    const int view = lathe->view;
    Spot foot = {.at = vec3_step(facet->base.circle.centre, lathe->spoke,
                                 (side == 0 ? 1 : -1) * facet->base.circle.radius)};
    foot.in[view] = lathe_cross(monge, lathe, facet->base.in[view], foot.at);
    MoveId levels[MAX_VIEWS] = {NO_MOVE};
    for (int to = 0; to < monge->layout->count; to++) {
        if (!monge_adjoin(monge, view, to))
            continue;
        levels[to] = monge_looks_along(monge, to, lathe->direction)
                         ? monge_level(monge, lathe->centre.in[to], view, to)
                         : straight_picture(monge, &facet->axis, to);
        foot.in[to] =
            monge_cross(monge, to, levels[to],
                        to == facet->base_view ? facet->base.in[to]
                                               : monge_projector(monge, foot.in[view], view, to),
                        foot.at);
    }
    Straight ruling = ruling_through(monge, facet, &foot);
    for (int to = 0; to < monge->layout->count; to++)
        if (!monge_looks_along(monge, to, ruling.line.direction))
            ruling.in[to] = levels[to];
    const Move *end = board_move(monge->board, foot.in[view]);
    ruling.in[view] = lathe->outlines[move_is_made_on(end, lathe->outlines[1])];
    return carrier_of_straight(ruling);
}

/* An inscribed sphere touches a cone along a parallel. The outline passes through the points where
 * that crosses the sphere's own outline, which the lathe's view shows edge on. */
static MoveId touch_inscribed_sphere(const Monge *monge, const Facet *facet, const Lathe *lathe,
                                     Vec3 toward)
{
    Board *board = monge->board;
    const int view = lathe->view;
    const MoveId centre = facet->base.centre.in[view];
    const MoveId foot =
        monge_cross(monge, view, board_perpendicular(board, lathe->outlines[0], centre),
                    lathe->outlines[0], lathe->centre.at);
    const MoveId horizon =
        monge_line_along(monge, view, centre, vec3_cross(toward, monge_toward(monge, view)));
    return board_join(board, facet->axis.ends[1].in[view],
                      monge_cross(monge, view, board_perpendicular(board, lathe->axis, foot),
                                  horizon, lathe->centre.at));
}

/* For a view in which the axis leans, by way of one that shows the meridian. */
static void add_leaning_rulings(const Monge *monge, const Facet *facet, const Lathe *lathe,
                                int view, GArray *outlines)
{
    const Vec3 toward = monge_toward(monge, view);
    const Circle *base = &facet->base.circle;
    const bool is_cone = facet->kind == FACET_CONE;
    const double slope = base->radius / vec3_distance(base->centre, facet->axis.ends[1].at);
    const double cosine = is_cone ? -slope * vec3_dot(facet->axis.line.direction, toward) /
                                        vec3_dot(lathe->spoke, toward)
                                  : 0;
    const MoveId picture =
        is_cone ? touch_inscribed_sphere(monge, facet, lathe, toward) : lathe->axis;
    for (int sense = -1; sense <= 1 && fabs(cosine) < 1; sense += 2) {
        Spot foot = {.at = vec3_step(vec3_step(base->centre, lathe->spoke, cosine * base->radius),
                                     monge_toward(monge, lathe->view),
                                     sense * base->radius * sqrt(1 - cosine * cosine))};
        const MoveId given = give_ruling(monge, facet, view, foot.at);
        foot.in[lathe->view] =
            is_cone ? monge_cross(monge, lathe->view, picture, facet->base.in[lathe->view], foot.at)
                    : facet->base.centre.in[lathe->view];
        foot.in[view] =
            monge_cross(monge, view, given,
                        spot_locus(monge, &foot, lathe->view, view, &lathe->centre), foot.at);
        Straight ruling = ruling_through(monge, facet, &foot);
        ruling.in[lathe->view] = picture;
        ruling.in[view] = given;
        add(outlines, (Carrier){CARRIER_STRAIGHT, is_cone ? DERIVED_BY_PARALLEL : DERIVED_PLAINLY,
                                .straight = ruling});
    }
}

/* The picture, in the base's true view, of the point where the line of sight through the end of the
 * axis meets the base's plane. */
static MoveId sight_trace(const Monge *monge, const Facet *facet, int view)
{
    const Spot *end = &facet->axis.ends[1];
    const int edge_view = monge_edge_view(monge, facet->base_view);
    if (view == facet->base_view)
        return end->in[view];
    Spot trace = {.at = base_pierced_by(facet, (Line){end->at, monge_toward(monge, view)})};
    trace.in[view] = end->in[view];
    const MoveId sight =
        monge_line_along(monge, edge_view, end->in[edge_view], monge_toward(monge, view));
    trace.in[edge_view] = monge_cross(monge, edge_view, sight, facet->base.in[edge_view], trace.at);
    return spot_picture(monge, &trace, facet->base_view);
}

/* Where the base is seen edge on, the outlines start at the ends of a diameter. */
static MoveId outline_diameter(const Monge *monge, const Facet *facet, int view)
{
    const MoveId centre = facet->base.centre.in[facet->base_view];
    if (monge_looks_across(monge, view, facet->base.circle.normal))
        return monge_line_along(monge, facet->base_view, centre,
                                vec3_cross(monge_toward(monge, view), facet->base.circle.normal));
    return board_perpendicular(
        monge->board, board_join(monge->board, centre, sight_trace(monge, facet, view)), centre);
}

/* An outline of a cone starts where a tangent from the trace of the line of sight touches the base.
 */
static void add_rulings_from_base(const Monge *monge, const Facet *facet, int view,
                                  GArray *outlines)
{
    const Vec3 normal = vec3_cross(monge_toward(monge, view), facet->axis.line.direction);
    const Vec3 aside = vec3_unit(vec3_reject(normal, facet->base.circle.normal));
    const bool has_tangents =
        facet->kind == FACET_CONE && !monge_looks_across(monge, view, facet->base.circle.normal);
    for (int sense = -1; sense <= 1; sense += 2) {
        const Vec3 near =
            vec3_step(facet->base.circle.centre, aside, sense * facet->base.circle.radius);
        const MoveId circle = facet->base.in[facet->base_view];
        const MoveId foot =
            has_tangents ? board_tangent(monge->board, sight_trace(monge, facet, view), circle,
                                         monge_picture(monge, facet->base_view, near))
                         : monge_cross(monge, facet->base_view,
                                       outline_diameter(monge, facet, view), circle, near);
        Carrier ruling = ruling_on(monge, facet, foot);
        if (foot != NO_MOVE)
            ruling.straight.in[view] = give_ruling(monge, facet, view, ruling.straight.line.origin);
        add(outlines, ruling);
    }
}

/* An inscribed sphere about the centre of the base touches each outline at the foot of the
 * perpendicular, and that point is as far from the viewer as the centre. */
static void add_rulings_by_contact(const Monge *monge, const Facet *facet, int view,
                                   GArray *outlines)
{
    const Circle *base = &facet->base.circle;
    const Vec3 axis = facet->axis.line.direction;
    const Vec3 toward = monge_toward(monge, view);
    const Vec3 seen = vec3_reject(axis, toward);
    const double sine =
        facet->kind == FACET_CONE
            ? base->radius /
                  hypot(base->radius, vec3_distance(base->centre, facet->axis.ends[1].at))
            : 0;
    const double along = sine / vec3_length(seen);
    const int other = monge_edge_view(monge, view);
    for (int sense = -1; sense <= 1 && along < 1; sense += 2) {
        const Vec3 normal =
            vec3_step(vec3_scale(vec3_unit(seen), along), vec3_cross(toward, vec3_unit(seen)),
                      sense * sqrt(1 - along * along));
        const MoveId given = give_ruling(
            monge, facet, view,
            vec3_step(base->centre, vec3_unit(vec3_reject(normal, axis)), base->radius));
        Spot contact = {.at =
                            vec3_step(base->centre, normal, base->radius * sqrt(1 - sine * sine))};
        contact.in[view] = monge_cross(
            monge, view, board_perpendicular(monge->board, given, facet->base.centre.in[view]),
            given, contact.at);
        contact.in[other] =
            monge_cross(monge, other, monge_projector(monge, contact.in[view], view, other),
                        monge_level(monge, facet->base.centre.in[other], other, view), contact.at);
        Straight ruling = ruling_through(monge, facet, &contact);
        ruling.in[view] = given;
        if (contact.in[other] != NO_MOVE)
            add(outlines, (Carrier){CARRIER_STRAIGHT, DERIVED_BY_CONTACT, .straight = ruling});
    }
}

static void add_rulings(const Monge *monge, const Facet *facet, int view, GArray *outlines)
{
    if (monge_looks_along(monge, view, facet->axis.line.direction))
        return;
    for (int side = 0; side < 2 && own_lathe(facet, view) != NULL; side++)
        add(outlines, ruling_in_meridian(monge, facet, own_lathe(facet, view), side));
    for (guint i = 0; i < facet->lathes->len && outlines->len == 0; i++)
        if (monge_looks_across(monge, facet_lathe(facet, i)->view, monge_toward(monge, view)))
            add_leaning_rulings(monge, facet, facet_lathe(facet, i), view, outlines);
    if (outlines->len == 0 && facet->base_view != NO_VIEW)
        add_rulings_from_base(monge, facet, view, outlines);
    if (outlines->len == 0 && facet->lathes->len > 0)
        add_rulings_by_contact(monge, facet, view, outlines);
}

/* A circle about the centre of the face, which the view shows true. */
static Carrier equator(const Monge *monge, const Facet *facet, double radius, int view)
{
    const Spot centre = given_spot(monge, facet->model->object, facet->ball.centre);
    const Circle circle = {centre.at, monge_toward(monge, view), radius};
    Ring ring = given_ring(monge, facet->model->object, &circle, &centre, VIEW_BIT(view));
    ring_add_edge_pictures(monge, &ring, view);
    return (Carrier){radius > 0 ? CARRIER_RING : CARRIER_NONE, .ring = ring};
}

/* The highest or the lowest parallel of a torus. Along the axis it falls on the centre circle. */
static Carrier crest(const Monge *monge, const Facet *facet, const Lathe *lathe, int sense)
{
    const Circle circle = {vec3_step(facet->ball.centre, lathe->direction, sense * facet->tube),
                           lathe->direction, facet->ball.radius};
    Ring ring = given_ring(monge, facet->model->object, &circle, &lathe->centre,
                           layout_all_views(monge->layout));
    ring.centre = (Spot){.at = circle.centre};
    ring.centre.in[lathe->view] =
        monge_cross(monge, lathe->view, ring.in[lathe->view], lathe->axis, circle.centre);
    if (lathe->true_view != NO_VIEW)
        ring.centre.in[lathe->true_view] = lathe->centre.in[lathe->true_view];
    else
        lathe_add_fold(monge, lathe, &ring);
    return (Carrier){CARRIER_RING, .ring = ring};
}

GArray *facet_outlines(const Monge *monge, const Facet *facet, int view)
{
    GArray *outlines = g_array_new(FALSE, FALSE, sizeof(Carrier));
    const bool is_torus = facet->kind == FACET_TORUS;
    if (facet_is_ruled(facet))
        add_rulings(monge, facet, view, outlines);
    if (facet->kind == FACET_SPHERE)
        add(outlines, equator(monge, facet, facet->ball.radius, view));
    for (int side = 0; side < 2 && (is_torus || facet->kind == FACET_FREE); side++) {
        const Lathe *lathe = own_lathe(facet, view);
        const int sense = side == 0 ? 1 : -1;
        if (lathe != NULL)
            add(outlines, lathe_meridian(monge, lathe, side));
        if (lathe != NULL && is_torus)
            add(outlines, crest(monge, facet, lathe, sense));
        if (is_torus && monge_looks_along(monge, view, facet->face->carrier.surface.frame.z))
            add(outlines, equator(monge, facet, facet->ball.radius + sense * facet->tube, view));
    }
    return outlines;
}
