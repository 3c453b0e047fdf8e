#include "lesson/drafting/carrier.h"

/* A projector that crosses a line at a smaller sine is not used, if there is another way. */
static const double LEAST_SINE = 0.15;

Straight straight_through(const Spot *from, const Spot *to)
{
    return (Straight){{from->at, vec3_unit(vec3_sub(to->at, from->at))}, .ends = {*from, *to}};
}

Straight straight_parallel(const Monge *monge, const Straight *to, const Spot *through)
{
    Straight parallel = {{through->at, to->line.direction}, {*through}, .is_parallel = true};
    for (int view = 0; view < monge->layout->count; view++)
        parallel.along[view] = straight_picture(monge, to, view);
    return parallel;
}

/* One that runs along the projectors, or across them, needs only one point. */
MoveId straight_picture(const Monge *monge, const Straight *straight, int view)
{
    if (straight->in[view] != NO_MOVE || monge_looks_along(monge, view, straight->line.direction))
        return straight->in[view];
    if (!straight->is_parallel)
        return board_join(monge->board, spot_picture(monge, &straight->ends[0], view),
                          spot_picture(monge, &straight->ends[1], view));
    for (int from = 0; from < monge->layout->count; from++)
        if (monge_adjoin(monge, from, view) && straight->ends[0].in[from] != NO_MOVE &&
            monge_looks_along(monge, from, straight->line.direction))
            return monge_projector(monge, straight->ends[0].in[from], from, view);
    return board_parallel(monge->board, straight->along[view],
                          spot_picture(monge, &straight->ends[0], view));
}

/* For a line that runs along the projectors: a point divides both its pictures in one ratio. */
static MoveId divide_alike(const Monge *monge, const Straight *straight, const Spot *spot, int from,
                           int to)
{
    Board *board = monge->board;
    if (straight->is_parallel)
        return NO_MOVE;
    const MoveId start = spot_picture(monge, &straight->ends[0], to);
    const MoveId ray = monge_level(monge, start, from, to);
    const Vec2 side = board_move(board, ray)->result.direction;
    const MoveId origin = spot_picture(monge, &straight->ends[0], from);
    const MoveId taken[] = {spot_picture(monge, &straight->ends[1], from), spot->in[from]};
    const Vec2 toward[] = {side, vec2_scale(side, line_height(straight->line, spot->at))};
    MoveId laid[2];
    for (int i = 0; i < 2; i++)
        laid[i] = board_lay(board, start, ray, (MoveId[]){origin, taken[i]},
                            vec2_add(board_point(board, start), toward[i]));
    const MoveId tie = board_join(board, laid[0], spot_picture(monge, &straight->ends[1], to));
    const MoveId picture = monge_cross(monge, to, board_parallel(board, tie, laid[1]),
                                       straight_picture(monge, straight, to), spot->at);
    board_move(board, picture)->ends_division = picture != NO_MOVE;
    return picture;
}

static MoveId project_onto(const Monge *monge, const Straight *straight, const Spot *spot, int from,
                           int to)
{
    if (monge_looks_along(monge, to, straight->line.direction))
        return spot_picture(monge, &straight->ends[0], to);
    return monge_cross(monge, to, monge_projector(monge, spot->in[from], from, to),
                       straight_picture(monge, straight, to), spot->at);
}

/* Projects into the views that adjoin `from`, where the projector crosses the line clearly. */
static void project_clearly(const Monge *monge, const Straight *straight, Spot *spot, int from)
{
    for (int to = 0; to < monge->layout->count && spot->in[from] != NO_MOVE; to++) {
        if (!monge_adjoin(monge, from, to) || spot->in[to] != NO_MOVE)
            continue;
        const MoveId picture = project_onto(monge, straight, spot, from, to);
        if (board_move(monge->board, picture)->sine >= LEAST_SINE)
            spot->in[to] = picture;
    }
}

Spot straight_spot(const Monge *monge, const Straight *straight, int view, MoveId picture)
{
    const Vec2 run = view_vector(layout_view(monge->layout, view), straight->line.direction);
    if (picture == NO_MOVE || monge_looks_along(monge, view, straight->line.direction))
        return (Spot){0};
    const Vec2 offset = vec2_sub(board_point(monge->board, picture),
                                 monge_picture(monge, view, straight->line.origin));
    Spot spot = {.at = line_at(straight->line, vec2_dot(offset, run) / vec2_dot(run, run))};
    spot.in[view] = picture;
    project_clearly(monge, straight, &spot, view);
    const int parent = monge->layout->panels[view].parent;
    for (int to = 0; to < monge->layout->count && spot_count_pictures(&spot) < 2; to++) {
        if (monge_adjoin(monge, view, to))
            spot.in[to] = divide_alike(monge, straight, &spot, view, to);
        if (monge_adjoin(monge, view, to) && spot.in[to] == NO_MOVE)
            spot.in[to] = project_onto(monge, straight, &spot, view, to);
    }
    if (view > VIEW_PLAN)
        project_clearly(monge, straight, &spot, parent);
    return spot;
}

void ring_add_edge_pictures(const Monge *monge, Ring *ring, int view)
{
    const Vec3 normal = ring->circle.normal;
    const bool is_edge_on = monge_looks_across(monge, view, normal);
    for (int to = 0; to < monge->layout->count; to++) {
        if (ring->in[to] != NO_MOVE || !monge_looks_across(monge, to, normal))
            continue;
        if (is_edge_on)
            ring->in[to] = spot_locus(monge, &ring->centre, view, to, &ring->pivot);
        else
            ring->in[to] = monge_line_along(monge, to, spot_picture(monge, &ring->centre, to),
                                            vec3_cross(normal, monge_toward(monge, to)));
    }
}

/* It is folded away from the pivot, where there is room. */
void ring_add_fold(const Monge *monge, Ring *ring, int view, MoveId end)
{
    const MoveId centre = ring->centre.in[view];
    const Line axis = {ring->pivot.at, ring->circle.normal};
    const Vec2 outward =
        view_vector(layout_view(monge->layout, view),
                    vec3_scale(axis.direction, line_height(axis, ring->centre.at) > 0 ? 1 : -1));
    ring->folds[view] = board_circle(monge->board, centre, (MoveId[]){centre, end});
    if (ring->folds[view] == NO_MOVE)
        return;
    Move *fold = board_move(monge->board, ring->folds[view]);
    fold->purpose = PURPOSE_FOLD;
    fold->result.span = interval_widen(interval_point(atan2(outward.y, outward.x)), G_PI_2);
}

/* The half chord of the folded circle is the point's distance from the plane of the axis. */
static MoveId lay_depth(const Monge *monge, const Ring *ring, const Spot *spot, int view, int to)
{
    Board *board = monge->board;
    const MoveId picture = spot->in[view];
    const Vec2 outward =
        vec2_polar(interval_middle(board_move(board, ring->folds[view])->result.span));
    const MoveId folded =
        board_cross(board, board_perpendicular(board, ring->in[view], picture), ring->folds[view],
                    vec2_add(board_point(board, picture), outward));
    const MoveId projector = monge_projector(monge, picture, view, to);
    const MoveId foot =
        monge_cross(monge, to, projector,
                    monge_level(monge, spot_picture(monge, &ring->pivot, to), view, to), spot->at);
    return board_lay(board, foot, projector, (MoveId[]){picture, folded},
                     monge_picture(monge, to, spot->at));
}

/* At the end of a diameter a line only touches the circle, and the diameter is crossed instead. */
static MoveId cross_ring(const Monge *monge, const Ring *ring, int view, MoveId line, Vec3 near)
{
    const MoveId crossing = monge_cross(monge, view, line, ring->in[view], near);
    if (!board_is_a(monge->board, ring->in[view], RESULT_CIRCLE) || crossing == NO_MOVE ||
        board_move(monge->board, crossing)->sine > 0)
        return crossing;
    const MoveId centre = spot_picture(monge, &ring->centre, view);
    if (vec2_distance(board_point(monge->board, centre),
                      board_point(monge->board, ring->in[view])) > monge->board->exact)
        return crossing;
    return monge_cross(monge, view, line, board_perpendicular(monge->board, line, centre), near);
}

Spot ring_spot(const Monge *monge, const Ring *ring, int view, MoveId picture, Vec3 near)
{
    if (picture == NO_MOVE)
        return (Spot){0};
    Spot spot = {.at = near};
    spot.in[view] = picture;
    for (int to = 0; to < monge->layout->count; to++)
        if (monge_adjoin(monge, view, to) && ring->in[to] != NO_MOVE)
            spot.in[to] =
                cross_ring(monge, ring, to, monge_projector(monge, picture, view, to), near);
    for (int to = 0; to < monge->layout->count && spot_count_pictures(&spot) == 1; to++)
        if (to != view && monge_looks_along(monge, to, ring->circle.normal))
            spot.in[to] =
                cross_ring(monge, ring, to, spot_locus(monge, &spot, view, to, &ring->pivot), near);
    if (spot_count_pictures(&spot) == 1 && ring->folds[view] != NO_MOVE)
        spot.in[monge_edge_view(monge, view)] =
            lay_depth(monge, ring, &spot, view, monge_edge_view(monge, view));
    return spot;
}

MoveId carrier_picture(const Monge *monge, const Carrier *carrier, int view)
{
    return carrier_is_straight(carrier) ? straight_picture(monge, &carrier->straight, view)
                                        : carrier->ring.in[view];
}

Spot carrier_spot(const Monge *monge, const Carrier *carrier, int view, MoveId picture, Vec3 near)
{
    return carrier_is_straight(carrier) ? straight_spot(monge, &carrier->straight, view, picture)
                                        : ring_spot(monge, &carrier->ring, view, picture, near);
}

bool carrier_is_end_on(const Monge *monge, const Carrier *carrier, int view)
{
    return carrier_is_straight(carrier) &&
           monge_looks_along(monge, view, carrier->straight.line.direction);
}

double carrier_distance(const Monge *monge, const Carrier *carrier, Vec3 point)
{
    if (carrier_is_straight(carrier))
        return vec3_length(line_offset(carrier->straight.line, point));
    const Ring *ring = &carrier->ring;
    const Line axis = {ring->circle.centre, ring->circle.normal};
    const int view = monge_view_along(monge, axis.direction);
    double within = 0;
    if (carrier->kind == CARRIER_RING)
        within = vec3_length(line_offset(axis, point)) - ring->circle.radius;
    else if (view != NO_VIEW && ring->in[view] != NO_MOVE)
        within = result_distance(&board_move(monge->board, ring->in[view])->result,
                                 monge_picture(monge, view, point)) /
                 monge_scale(monge);
    return hypot(line_height(axis, point), within);
}
