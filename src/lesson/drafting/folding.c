#include "lesson/drafting/folding.h"

#include "lesson/drafting/lathe.h"

/* A depth below this share of the objects' size is hard to lay off, and costs so many moves. */
static const double LEAST_DEPTH = 0.04;
static const double COST_OF_SHORT_DEPTH = 15;

/* A plane that a view shows edge on, as the hinge, turned into the level of a centre. Points off it
 * are first carried square onto it. */
typedef struct {
    const Monge *monge;
    const Spot *centre;
    int view;
    MoveId hinge;
} Fold;

static Vec2 folded_place(const Fold *fold, Vec3 point)
{
    const View *seen = layout_view(fold->monge->layout, fold->view);
    const Result *hinge = &board_move(fold->monge->board, fold->hinge)->result;
    return vec2_step(result_point(hinge, result_along(hinge, view_point(seen, point))),
                     vec2_perpendicular(hinge->direction),
                     seen->scale * vec3_dot(vec3_sub(point, fold->centre->at), seen->toward));
}

static MoveId fold_spot(const Fold *fold, const Spot *spot)
{
    const Monge *monge = fold->monge;
    const int other = monge_edge_view(monge, fold->view);
    const MoveId picture = spot_picture(monge, spot, fold->view);
    const MoveId ray = board_perpendicular(monge->board, fold->hinge, picture);
    const bool is_on_hinge =
        result_distance(&board_move(monge->board, fold->hinge)->result,
                        board_point(monge->board, picture)) <= monge->board->exact;
    const MoveId start =
        is_on_hinge ? picture : monge_cross(monge, fold->view, ray, fold->hinge, spot->at);
    const MoveId height[] = {
        monge_cross(monge, other, monge_projector(monge, picture, fold->view, other),
                    monge_level(monge, fold->centre->in[other], other, fold->view), spot->at),
        spot_picture(monge, spot, other)};
    return board_lay(monge->board, start, ray, height, folded_place(fold, spot->at));
}

static double cost_of_depth(const Fold *fold, const Spot *spot)
{
    const Monge *monge = fold->monge;
    const double depth =
        fabs(vec3_dot(vec3_sub(spot->at, fold->centre->at), monge_toward(monge, fold->view)));
    return depth < LEAST_DEPTH * monge->layout->size ? COST_OF_SHORT_DEPTH : 0;
}

static void fold_with_sphere(Search *search, const Lathe *lathe, const Spot *first,
                             const Spot *second)
{
    const Monge *monge = search->monge;
    Board *board = monge->board;
    const int view = lathe->view;
    const Straight *straight = &search->trying.line.straight;
    const Fold fold = {monge, &lathe->centre, view, straight_picture(monge, straight, view)};
    const MoveId on_outline =
        monge_cross(monge, view, fold.hinge, lathe->outlines[0], straight->line.origin);
    const Aid aids[] = {{*first, fold_spot(&fold, first)}, {*second, fold_spot(&fold, second)}};
    search->surcharge = cost_of_depth(&fold, first) + cost_of_depth(&fold, second);
    const MoveId folded = board_join(board, aids[0].image, aids[1].image);
    const MoveId centre =
        monge_cross(monge, view, board_perpendicular(board, fold.hinge, lathe->centre.in[view]),
                    fold.hinge, search->near);
    const MoveId circle = board_circle(board, centre, (MoveId[]){centre, on_outline});
    const MoveId crossing = board_cross(board, folded, circle, folded_place(&fold, search->near));
    search->trying.auxiliary = folded;
    search->trying.aids[0] = aids[0];
    search->trying.aids[1] = aids[1];
    search->trying.section = (Carrier){.kind = CARRIER_CURVE};
    search->trying.section.ring.in[view] = circle;
    search_offer_crossing(search, WAY_FOLD, &search->trying.line, view,
                          board_perpendicular(board, fold.hinge, crossing));
    search->trying.section.kind = CARRIER_NONE;
    search->trying.aids[0] = search->trying.aids[1] = NO_AID;
    search->trying.auxiliary = NO_MOVE;
    search->surcharge = 0;
}

void folding_try_sphere(Search *search, const Lathe *lathe)
{
    const Monge *monge = search->monge;
    const Straight straight = search->trying.line.straight;
    if (straight.is_parallel) {
        const MoveId on_outline =
            monge_cross(monge, lathe->view, straight_picture(monge, &straight, lathe->view),
                        lathe->outlines[0], straight.line.origin);
        const Spot second = straight_spot(monge, &straight, lathe->view, on_outline);
        fold_with_sphere(search, lathe, &straight.ends[0], &second);
        return;
    }
    const Spot middle = spot_between(monge, &straight.ends[0], &straight.ends[1]);
    fold_with_sphere(search, lathe, &straight.ends[0], &straight.ends[1]);
    for (int end = 0; end < 2; end++)
        fold_with_sphere(search, lathe, &straight.ends[end], &middle);
}

void folding_try_cylinder(Search *search, const Facet *facet, const Lathe *lathe)
{
    const Monge *monge = search->monge;
    Board *board = monge->board;
    const int view = lathe->view;
    const Straight *straight = &search->trying.line.straight;
    const Fold fold = {monge, &facet->base.centre, view, facet->base.in[view]};
    const MoveId centre = facet->base.centre.in[view];
    const MoveId picture = straight_picture(monge, straight, view);
    if (fold.hinge == NO_MOVE || picture == NO_MOVE)
        return;
    const Spot second =
        straight->is_parallel
            ? straight_spot(monge, straight, view, lathe_cross(monge, lathe, picture, search->near))
            : straight->ends[1];
    const MoveId folded =
        board_join(board, fold_spot(&fold, &straight->ends[0]), fold_spot(&fold, &second));
    const MoveId end = lathe_cross(monge, lathe, fold.hinge, facet->base.circle.centre);
    const MoveId circle = board_circle(board, centre, (MoveId[]){centre, end});
    const MoveId crossing = board_cross(board, folded, circle, folded_place(&fold, search->near));
    if (crossing == NO_MOVE)
        return;
    /* The whole circle is wanted here, and not only the half that is folded for a depth. */
    board_move(board, circle)->purpose = PURPOSE_FOLD;
    board_move(board, circle)->result.span = (Interval){0, 2 * G_PI};
    search->trying.auxiliary = folded;
    search_offer_crossing(search, WAY_END_FOLD, &search->trying.line, view,
                          board_perpendicular(board, fold.hinge, crossing));
    search->trying.auxiliary = NO_MOVE;
}
