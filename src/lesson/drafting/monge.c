#include "lesson/drafting/monge.h"

#include "geometry/tolerance.h"

/* A projector that crosses a line at a smaller sine is not used, if there is another way. */
static const double LEAST_SINE = 0.15;

bool monge_looks_along(const Monge *monge, int view, Vec3 direction)
{
    return vec3_length(vec3_cross(layout_view(monge->layout, view)->toward, direction)) <
           TOLERANCE_END_ON;
}

bool monge_looks_across(const Monge *monge, int view, Vec3 direction)
{
    return fabs(vec3_dot(layout_view(monge->layout, view)->toward, direction)) < TOLERANCE_END_ON;
}

bool monge_adjoin(const Monge *monge, int first, int second)
{
    return first != second &&
           monge->layout->panels[MAX(first, second)].parent == MIN(first, second);
}

int monge_edge_view(const Monge *monge, int true_view)
{
    return true_view == VIEW_FRONT ? VIEW_PLAN : monge->layout->panels[true_view].parent;
}

MoveId monge_projector(const Monge *monge, MoveId picture, int from, int to)
{
    return board_perpendicular(monge->board, monge->ground[MAX(from, to)], picture);
}

MoveId monge_level(const Monge *monge, MoveId picture, int from, int to)
{
    return board_parallel(monge->board, monge->ground[MAX(from, to)], picture);
}

MoveId monge_cross(const Monge *monge, int view, MoveId first, MoveId second, Vec3 near)
{
    return board_cross(monge->board, first, second, monge_picture(monge, view, near));
}

/* Two views that both adjoin a third show the same distances from their ground lines. */
static MoveId carry(const Monge *monge, const Spot *spot, int from, int over, int to)
{
    const int ends[] = {from, to};
    MoveId projectors[2];
    MoveId feet[2];
    for (int i = 0; i < 2; i++) {
        projectors[i] = monge_projector(monge, spot->in[over], over, ends[i]);
        feet[i] =
            monge_cross(monge, over, projectors[i], monge->ground[MAX(over, ends[i])], spot->at);
    }
    return board_lay(monge->board, feet[1], projectors[1], (MoveId[]){feet[0], spot->in[from]},
                     monge_picture(monge, to, spot->at));
}

static MoveId make_picture(const Monge *monge, const Spot *spot, int view)
{
    MoveId projector = NO_MOVE;
    for (int over = 0; over < monge->layout->count; over++) {
        if (!monge_adjoin(monge, over, view) || spot->in[over] == NO_MOVE)
            continue;
        const MoveId other = monge_projector(monge, spot->in[over], over, view);
        if (projector != NO_MOVE)
            return monge_cross(monge, view, projector, other, spot->at);
        projector = other;
        for (int from = 0; from < monge->layout->count; from++)
            if (from != view && monge_adjoin(monge, from, over) && spot->in[from] != NO_MOVE)
                return carry(monge, spot, from, over, view);
    }
    return NO_MOVE;
}

MoveId spot_picture(const Monge *monge, const Spot *spot, int view)
{
    Spot known = *spot;
    if (known.in[view] == NO_MOVE)
        known.in[view] = make_picture(monge, &known, view);
    /* A view that is two folds away waits for the one between. */
    for (int i = 0; i < 2 * monge->layout->count && known.in[view] == NO_MOVE; i++) {
        const int between = i % monge->layout->count;
        if (known.in[between] == NO_MOVE)
            known.in[between] = make_picture(monge, &known, between);
        known.in[view] = make_picture(monge, &known, view);
    }
    return known.in[view];
}

Spot spot_between(const Monge *monge, const Spot *first, const Spot *second)
{
    Spot middle = {.at = vec3_lerp(first->at, second->at, 0.5)};
    for (int view = 0; view < monge->layout->count; view++)
        middle.in[view] = board_middle(monge->board, first->in[view], second->in[view]);
    return middle;
}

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

MoveId straight_picture(const Monge *monge, const Straight *straight, int view)
{
    if (straight->in[view] != NO_MOVE || monge_looks_along(monge, view, straight->line.direction))
        return straight->in[view];
    const MoveId start = spot_picture(monge, &straight->ends[0], view);
    return straight->is_parallel
               ? board_parallel(monge->board, straight->along[view], start)
               : board_join(monge->board, start, spot_picture(monge, &straight->ends[1], view));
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

static int count_pictures(const Spot *spot)
{
    int count = 0;
    for (int view = 0; view < MAX_VIEWS; view++)
        count += spot->in[view] != NO_MOVE;
    return count;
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
    for (int to = 0; to < monge->layout->count && count_pictures(&spot) < 2; to++) {
        if (monge_adjoin(monge, view, to))
            spot.in[to] = divide_alike(monge, straight, &spot, view, to);
        if (monge_adjoin(monge, view, to) && spot.in[to] == NO_MOVE)
            spot.in[to] = project_onto(monge, straight, &spot, view, to);
    }
    if (view > VIEW_PLAN)
        project_clearly(monge, straight, &spot, parent);
    return spot;
}

/* From a view that shows the ring edge on to one two folds away that shows it true. The picture
 * between lies along the projector, so the depth is carried over to the ring's centre line. */
static MoveId carry_onto_ring(const Monge *monge, const Ring *ring, const Spot *spot, int from,
                              int to)
{
    const int over = monge->layout->panels[MAX(from, to)].parent;
    const Vec3 across = layout_view(monge->layout, from)->toward;
    Spot helper = {.at = vec3_step(spot->at, across,
                                   vec3_dot(vec3_sub(ring->circle.centre, spot->at), across))};
    helper.in[from] = spot->in[from];
    helper.in[over] = spot_picture(monge, &ring->centre, over);
    return monge_cross(monge, to,
                       monge_level(monge, carry(monge, &helper, from, over, to), over, to),
                       ring->in[to], spot->at);
}

Spot ring_spot(const Monge *monge, const Ring *ring, int view, MoveId picture, Vec3 near)
{
    Spot spot = {.at = near};
    spot.in[view] = picture;
    for (int to = 0; to < monge->layout->count; to++) {
        if (!monge_adjoin(monge, view, to))
            continue;
        const MoveId projector = monge_projector(monge, picture, view, to);
        spot.in[to] = monge_cross(monge, to, projector, ring->in[to], near);
        /* At the end of a diameter the projector only touches the circle. */
        if (spot.in[to] != NO_MOVE && board_move(monge->board, spot.in[to])->sine == 0)
            spot.in[to] = monge_cross(
                monge, to, projector,
                monge_level(monge, spot_picture(monge, &ring->centre, to), view, to), near);
    }
    for (int to = 0; to < monge->layout->count && count_pictures(&spot) == 1; to++) {
        if (to == view || monge_adjoin(monge, view, to) ||
            !monge_looks_along(monge, to, ring->circle.normal) ||
            !monge_looks_across(monge, view, ring->circle.normal))
            continue;
        spot.in[to] = carry_onto_ring(monge, ring, &spot, view, to);
        const int over = monge->layout->panels[MAX(view, to)].parent;
        spot.in[over] = monge_cross(monge, over, monge_projector(monge, spot.in[to], to, over),
                                    ring->in[over], near);
    }
    return spot;
}

MoveId carrier_picture(const Monge *monge, const Carrier *carrier, int view)
{
    return carrier->is_ring ? carrier->ring.in[view]
                            : straight_picture(monge, &carrier->straight, view);
}

Spot carrier_spot(const Monge *monge, const Carrier *carrier, int view, MoveId picture, Vec3 near)
{
    return carrier->is_ring ? ring_spot(monge, &carrier->ring, view, picture, near)
                            : straight_spot(monge, &carrier->straight, view, picture);
}

double carrier_distance(const Carrier *carrier, Vec3 point)
{
    if (!carrier->is_ring)
        return vec3_length(line_offset(carrier->straight.line, point));
    const Line axis = {carrier->ring.circle.centre, carrier->ring.circle.normal};
    return hypot(line_height(axis, point),
                 vec3_length(line_offset(axis, point)) - carrier->ring.circle.radius);
}
