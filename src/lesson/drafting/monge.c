#include "lesson/drafting/monge.h"

#include "geometry/tolerance.h"

/* A ruler sets a tenth of the unit, or this share of the objects' size if that is less. */
static const double FINEST_GRAIN = 0.1;
static const double FINEST_SHARE = 0.01;

bool directions_are_parallel(Vec3 first, Vec3 second)
{
    const Vec3 sine = vec3_cross(first, second);
    return vec3_dot(sine, sine) < TOLERANCE_END_ON * TOLERANCE_END_ON;
}

bool directions_are_square(Vec3 first, Vec3 second)
{
    return fabs(vec3_dot(first, second)) < TOLERANCE_END_ON;
}

bool circles_share_plane(const Circle *first, const Circle *second, double margin)
{
    return directions_are_parallel(first->normal, second->normal) &&
           fabs(line_height((Line){first->centre, first->normal}, second->centre)) <= margin;
}

bool monge_looks_along(const Monge *monge, int view, Vec3 direction)
{
    return directions_are_parallel(monge_toward(monge, view), direction);
}

bool monge_looks_across(const Monge *monge, int view, Vec3 direction)
{
    return directions_are_square(monge_toward(monge, view), direction);
}

int monge_view_along(const Monge *monge, Vec3 direction)
{
    for (int view = 0; view < monge->layout->count; view++)
        if (monge_looks_along(monge, view, direction))
            return view;
    return NO_VIEW;
}

int monge_view_across(const Monge *monge, Vec3 direction)
{
    for (int view = 0; view < monge->layout->count; view++)
        if (monge_looks_across(monge, view, direction))
            return view;
    return NO_VIEW;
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

/* The grains go 10, 5, 1, 0.5, … */
double monge_round(const Monge *monge, double value, double leeway)
{
    const double finest =
        fmin(FINEST_GRAIN, power_of_ten_below(FINEST_SHARE * monge->layout->size));
    double grain = power_of_ten_below(monge->layout->size / 3);
    for (int i = 0; grain > 2 * finest; i++) {
        if (fabs(grain * round(value / grain) - value) <= leeway)
            break;
        grain /= i % 2 == 0 ? 2 : 5;
    }
    return grain * round(value / grain);
}

/* A point that was made on such a line already needs no second one. */
static MoveId line_through(const Monge *monge, MoveId picture, MoveId ground, bool is_square)
{
    const Move *point = board_move(monge->board, picture);
    const Vec2 along = board_move(monge->board, ground)->result.direction;
    for (int k = 0; k < 2; k++) {
        const Move *line = board_move(monge->board, point->of[k]);
        const Vec2 run = line->result.direction;
        if ((line->kind == MOVE_PARALLEL || line->kind == MOVE_PERPENDICULAR) && !line->is_ground &&
            (point->kind == MOVE_CROSS || (point->kind == MOVE_LAY && k == 1)) &&
            fabs(is_square ? vec2_dot(run, along) : vec2_cross(run, along)) < TOLERANCE_END_ON)
            return point->of[k];
    }
    return is_square ? board_perpendicular(monge->board, ground, picture)
                     : board_parallel(monge->board, ground, picture);
}

MoveId monge_projector(const Monge *monge, MoveId picture, int from, int to)
{
    return line_through(monge, picture, monge->ground[MAX(from, to)], true);
}

MoveId monge_level(const Monge *monge, MoveId picture, int from, int to)
{
    return line_through(monge, picture, monge->ground[MAX(from, to)], false);
}

MoveId monge_line_along(const Monge *monge, int view, MoveId picture, Vec3 direction)
{
    const Vec3 seen = vec3_unit(vec3_reject(direction, monge_toward(monge, view)));
    for (int other = 0; other < monge->layout->count; other++) {
        if (!monge_adjoin(monge, view, other))
            continue;
        if (monge_looks_along(monge, other, seen))
            return monge_projector(monge, picture, view, other);
        if (monge_looks_across(monge, other, seen))
            return monge_level(monge, picture, view, other);
    }
    return NO_MOVE;
}

MoveId monge_cross(const Monge *monge, int view, MoveId first, MoveId second, Vec3 near)
{
    return board_cross(monge->board, first, second, monge_picture(monge, view, near));
}

Vec3 monge_place(const Monge *monge, int view, MoveId picture, Vec3 near)
{
    const View *seen = layout_view(monge->layout, view);
    const Vec2 offset = vec2_sub(board_point(monge->board, picture), view_point(seen, near));
    return vec3_step(near, view_direction(seen, offset), 1 / seen->scale);
}

Line monge_plane(const Monge *monge, int view, MoveId trace, Vec3 near)
{
    const Vec2 across = vec2_perpendicular(board_move(monge->board, trace)->result.direction);
    const Vec3 normal = view_direction(layout_view(monge->layout, view), across);
    const Line plane = {monge_place(monge, view, trace, near), normal};
    return (Line){vec3_step(near, normal, -line_height(plane, near)), normal};
}

/* Two views that both adjoin a third show the same distances from their ground lines. */
static MoveId carry(const Monge *monge, const Spot *spot, int from, int over, int to,
                    MoveId projector)
{
    const MoveId taken_from =
        monge_cross(monge, from, monge_projector(monge, spot->in[from], from, over),
                    monge->ground[MAX(from, over)], spot->at);
    const MoveId laid_from =
        monge_cross(monge, to, projector, monge->ground[MAX(over, to)], spot->at);
    return board_lay(monge->board, laid_from, projector, (MoveId[]){taken_from, spot->in[from]},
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
                return carry(monge, spot, from, over, view, projector);
    }
    return NO_MOVE;
}

/* A view that is several folds away waits for those between. */
MoveId spot_picture(const Monge *monge, const Spot *spot, int view)
{
    if (spot->in[view] != NO_MOVE)
        return spot->in[view];
    Spot known = *spot;
    known.in[view] = make_picture(monge, &known, view);
    for (bool has_grown = true; has_grown && known.in[view] == NO_MOVE;) {
        has_grown = false;
        for (int between = 0; between < monge->layout->count; between++) {
            if (known.in[between] != NO_MOVE)
                continue;
            known.in[between] = make_picture(monge, &known, between);
            has_grown |= known.in[between] != NO_MOVE;
        }
    }
    return known.in[view];
}

int spot_count_pictures(const Spot *spot)
{
    int count = 0;
    for (int view = 0; view < MAX_VIEWS; view++)
        count += spot->in[view] != NO_MOVE;
    return count;
}

Spot spot_between(const Monge *monge, const Spot *first, const Spot *second)
{
    Spot middle = {.at = vec3_lerp(first->at, second->at, 0.5)};
    for (int view = 0; view < monge->layout->count; view++)
        middle.in[view] = board_middle(monge->board, first->in[view], second->in[view]);
    return middle;
}

MoveId spot_locus(const Monge *monge, const Spot *spot, int from, int to, const Spot *anchor)
{
    if (monge_adjoin(monge, from, to))
        return monge_projector(monge, spot->in[from], from, to);
    for (int over = 0; over < monge->layout->count; over++) {
        if (!monge_adjoin(monge, from, over) || !monge_adjoin(monge, over, to))
            continue;
        const MoveId projector =
            monge_projector(monge, spot_picture(monge, anchor, over), over, to);
        return monge_level(monge, carry(monge, spot, from, over, to, projector), over, to);
    }
    return NO_MOVE;
}
