#include "lesson/drafting/search.h"

#include "board/ancestry.h"
#include "geometry/foot.h"
#include "geometry/tolerance.h"

/* Shares of the objects' size: how far a point may be from the one that is meant, and how far the
 * work may go beyond the views without cost. */
static const double MEANT_WITHIN = 0.004;
static const double PAPER_MARGIN = 0.05;

/* The point that has these two pictures. */
static Vec3 place_of(const Monge *monge, const Spot *spot, Vec3 near)
{
    Vec3 place = near;
    for (int index = VIEW_PLAN; index >= VIEW_FRONT; index--) {
        const View *view = layout_view(monge->layout, index);
        const Vec2 offset =
            vec2_sub(board_point(monge->board, spot->in[index]), view_point(view, place));
        place = vec3_step(place, view_direction(view, offset), 1 / view->scale);
    }
    return place;
}

static bool is_right(const Search *search, const Spot *spot, bool is_read)
{
    const Layout *layout = search->monge->layout;
    const double scale = layout_view(layout, VIEW_FRONT)->scale;
    if (is_read)
        return vec3_distance(spot->at, search->near) * scale <= READING_ERROR;
    return vec3_distance(spot->at, search->near) <= MEANT_WITHIN * layout->size &&
           objects_hold(search->objects, spot->at, TOLERANCE_WELD * layout->size);
}

bool search_offer(Search *search, Way way, Spot spot)
{
    const Monge *monge = search->monge;
    const Layout *layout = monge->layout;
    const Box2 views = layout_box(layout, layout_all_views(layout));
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        spot.in[view] = spot_picture(monge, &spot, view);
    const double effort =
        way + board_effort(monge->board, spot.in, 2,
                           box2_widen(views, PAPER_MARGIN * box2_diagonal(views)));
    if (!(effort < search->effort))
        return false;
    spot.at = place_of(monge, &spot, search->near);
    if (!is_right(search, &spot, way == WAY_PLOT))
        return false;
    search->effort = effort;
    search->way = way;
    search->spot = spot;
    if (way == WAY_PLOT)
        search->spot.at = search->near;
    return true;
}

bool search_offer_crossing(Search *search, Way way, const Carrier *carrier, int view, MoveId figure)
{
    const Monge *monge = search->monge;
    if (figure == NO_MOVE)
        return false;
    const MoveId picture =
        monge_cross(monge, view, figure, carrier_picture(monge, carrier, view), search->near);
    return picture != NO_MOVE &&
           search_offer(search, way, carrier_spot(monge, carrier, view, picture, search->near));
}
