#include "lesson/drafting/search.h"

#include "board/ancestry.h"
#include "geometry/foot.h"
#include "geometry/tolerance.h"

/* A point may be this share of the objects' size from the one that is meant. */
static const double MEANT_WITHIN = 0.004;

/* In moves: an auxiliary must be explained, and one that is found from chosen points more so. */
static const double COST_OF_SECTION = 8;
static const double COST_OF_AIDS = 3;
static const double COST_OF_CHANGE = 8;

/* In moves: what a way costs beyond them, for being less plain to see. */
static double cost_of(Way way)
{
    if (way <= WAY_EDGE_ON)
        return way;
    return WAY_EDGE_ON + COST_OF_SECTION +
           (way == WAY_APEX_PLANE || way == WAY_FOLD || way == WAY_END_FOLD ? COST_OF_AIDS : 0);
}

/* Like lines of one object should go by one auxiliary, the task's own if possible, so that it is
 * explained only once. */
static double cost_of_change(const Search *search, Way way, int view)
{
    const Probe *probe = &search->trying.probe;
    const Carrier *section = &search->trying.section;
    if (search->normal != NULL && section->kind == CARRIER_RING && way >= WAY_LIFT &&
        !directions_are_parallel(section->ring.circle.normal, *search->normal))
        return 2 * COST_OF_CHANGE;
    double cost = 0;
    bool has_way = false;
    for (guint i = 0; i < search->finds->len && way >= WAY_FACE_LINE; i++) {
        const Find *find = g_ptr_array_index(search->finds, i);
        if (find->way < WAY_FACE_LINE || find->probe.reason != probe->reason ||
            find->probe.side != probe->side || find->line.kind != search->trying.line.kind)
            continue;
        const bool is_sibling =
            probe->reason == REASON_ORDINARY && find->probe.index == probe->index;
        if (find->way == way && is_sibling)
            return find->view == view ? 0 : COST_OF_CHANGE;
        has_way |= find->way == way;
        cost = COST_OF_CHANGE;
    }
    return has_way ? 0 : cost;
}

static bool is_exact(const Board *board, const Spot *spot)
{
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        if (board_move(board, spot->in[view])->is_read ||
            board_move(board, spot->in[view])->is_rough)
            return false;
    return true;
}

/* An exact point is where its pictures put it. Any other is listed as the solver has it. */
static bool settle_place(const Search *search, Spot *spot)
{
    const Monge *monge = search->monge;
    const double size = monge->layout->size;
    double errors[2];
    spot->at = search->near;
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        errors[view] = vec2_distance(board_point(monge->board, spot->in[view]),
                                     monge_picture(monge, view, search->near));
    if (!is_exact(monge->board, spot))
        return MAX(errors[0], errors[1]) <= READING_ERROR;
    for (int view = VIEW_PLAN; view >= VIEW_FRONT; view--)
        spot->at = monge_place(monge, view, spot->in[view], spot->at);
    /* A very far centre costs the board some digits that the solver has. */
    if (MAX(errors[0], errors[1]) <= TOLERANCE_WELD * size * monge_scale(monge) &&
        !objects_hold(search->pair->objects, spot->at, TOLERANCE_BOARD * size))
        spot->at = search->near;
    return MAX(errors[0], errors[1]) <= MEANT_WITHIN * size * monge_scale(monge) &&
           objects_hold(search->pair->objects, spot->at, TOLERANCE_WELD * size) &&
           vec2_distance(board_point(monge->board, spot->in[VIEW_PLAN]),
                         monge_picture(monge, VIEW_PLAN, spot->at)) <=
               TOLERANCE_WELD * size * monge_scale(monge);
}

bool search_offer(Search *search, Way way, int view, Spot spot)
{
    const Monge *monge = search->monge;
    if (spot_count_pictures(&spot) < 2)
        return false;
    for (int principal = VIEW_FRONT; principal <= VIEW_PLAN; principal++)
        spot.in[principal] = spot_picture(monge, &spot, principal);
    const double effort =
        cost_of(way) + cost_of_change(search, way, view) +
        (way == WAY_TRACES && (search->shunned & VIEW_BIT(view)) ? COST_OF_CHANGE : 0) +
        search->surcharge + board_effort(monge->board, spot.in, 2, search->paper);
    if (!(effort < search->effort) || !settle_place(search, &spot))
        return false;
    search->effort = effort;
    search->best = search->trying;
    search->best.way = way;
    search->best.view = view;
    search->best.spot = spot;
    return true;
}

bool search_offer_crossing(Search *search, Way way, const Carrier *carrier, int view, MoveId figure)
{
    const Monge *monge = search->monge;
    if (figure == NO_MOVE)
        return false;
    const MoveId picture =
        monge_cross(monge, view, figure, carrier_picture(monge, carrier, view), search->near);
    const double miss =
        vec2_distance(board_point(monge->board, picture), monge_picture(monge, view, search->near));
    return picture != NO_MOVE &&
           miss <= READING_ERROR + MEANT_WITHIN * monge->layout->size * monge_scale(monge) &&
           search_offer(search, way, view,
                        carrier_spot(monge, carrier, view, picture, search->near));
}

void search_offer_section(Search *search, Way way, const Carrier *section)
{
    const Monge *monge = search->monge;
    const Carrier *lines[] = {&search->trying.line, &search->trying.section};
    if (section->kind == CARRIER_NONE)
        return;
    search->trying.section = *section;
    for (int i = 0; i < 2 * monge->layout->count; i++)
        search_offer_crossing(search, way, lines[i % 2], i / 2,
                              carrier_picture(monge, lines[1 - i % 2], i / 2));
    /* Failing that, a line that is seen end on is that picture of its points. */
    for (int i = 0; i < 2 * monge->layout->count && !search_has_found(search); i++)
        if (carrier_is_end_on(monge, lines[1 - i % 2], i / 2))
            search_offer(
                search, way, i / 2,
                carrier_spot(monge, lines[i % 2], i / 2,
                             spot_picture(monge, &lines[1 - i % 2]->straight.ends[0], i / 2),
                             search->near));
    search->trying.section.kind = CARRIER_NONE;
}
