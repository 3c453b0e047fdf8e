#include "lesson/families/subnormal.h"

#include "geometry/tolerance.h"
#include "lesson/drafting/givens.h"
#include "lesson/drafting/lathe.h"

enum {
    PROBES = 7
};

/* Sets the vertex and the rim, as points of the meridian. */
static bool is_parabola(const Meridian *run, Vec2 *vertex, Vec2 *rim)
{
    const Vec2 ends[] = {meridian_joint(run, 0), meridian_joint(run, meridian_length(run))};
    const bool narrows = fabs(ends[1].x) < fabs(ends[0].x);
    *vertex = ends[narrows];
    *rim = ends[!narrows];
    const double margin = TOLERANCE_COMPUTED * vec2_distance(ends[0], ends[1]);
    if (fabs(vertex->x) > margin || fabs(rim->x) <= margin)
        return false;
    for (guint i = 0; i < PROBES * meridian_length(run); i++) {
        const Piece *piece = meridian_piece(run, i / PROBES);
        const Vec2 point = piece_at(piece, interval_at(piece->range, (i % PROBES + 0.5) / PROBES));
        const double share = point.x / rim->x;
        if (fabs(vertex->y + share * share * (rim->y - vertex->y) - point.y) > margin)
            return false;
    }
    return true;
}

/* The tangent at the rim meets the axis as far beyond the vertex as the rim is short of it. The
 * normal there then shows the subnormal. */
MoveId subnormal_foot(const Monge *monge, const Facet *facet, const Lathe *lathe, MoveId from,
                      Vec3 near)
{
    Vec2 vertex;
    Vec2 rim;
    if (!is_parabola(facet->face->run, &vertex, &rim))
        return NO_MOVE;
    Board *board = monge->board;
    const int view = lathe->view;
    const Line axis = surface_axis(&facet->face->carrier.surface);
    const Spot top = given_spot(monge, facet->model->object, line_at(axis, vertex.y));
    const Spot centre = given_spot(monge, facet->model->object, line_at(axis, rim.y));
    const MoveId end =
        lathe_cross(monge, lathe, board_perpendicular(board, lathe->axis, centre.in[view]),
                    vec3_step(centre.at, lathe->spoke, fabs(rim.x)));
    const MoveId beyond =
        board_lay(board, top.in[view], lathe->axis, (MoveId[]){top.in[view], centre.in[view]},
                  monge_picture(monge, view, vec3_lerp(centre.at, top.at, 2)));
    const MoveId normal = board_perpendicular(board, board_join(board, beyond, end), end);
    const MoveId subnormal[] = {centre.in[view],
                                monge_cross(monge, view, normal, lathe->axis, centre.at)};
    const MoveId level =
        board_lay(board, from, lathe->axis, subnormal, monge_picture(monge, view, near));
    return monge_cross(monge, view, board_perpendicular(board, lathe->axis, level),
                       lathe->outlines[0], near);
}
