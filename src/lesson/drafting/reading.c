#include "lesson/drafting/reading.h"

#include "board/ancestry.h"
#include "geometry/polyline.h"
#include "lesson/drafting/contacts.h"
#include "lesson/drafting/follow.h"

static bool stroke_holds(const Solution *solution, const GArray *arcs, const CurveStroke *stroke,
                         Vec3 point)
{
    for (guint i = stroke->first; i < stroke->end; i++)
        if (polyline_distance(arc_at(arcs, i)->points, point) <= solution_margin(solution))
            return true;
    return false;
}

/* The eye finds where the curve touches a line in one view, and a projector carries it over. */
static void judge_by_eye(Search *search, const CurveStroke *stroke, int from)
{
    const Monge *monge = search->monge;
    const Vec3 near = search->near;
    Spot spot = {.at = near};
    spot.in[from] = board_read(monge->board, stroke->in[from], monge_picture(monge, from, near));
    for (int to = 0; to < monge->layout->count && spot.in[from] != NO_MOVE; to++) {
        if (!monge_adjoin(monge, from, to))
            continue;
        spot.in[to] = monge_cross(monge, to, monge_projector(monge, spot.in[from], from, to),
                                  stroke->in[to], near);
        if (!search_offer(search, WAY_READ, from, spot) && !search_has_found(search)) {
            spot.in[to] = board_read(monge->board, stroke->in[to], monge_picture(monge, to, near));
            search_offer(search, WAY_READ, from, spot);
        }
        spot.in[to] = NO_MOVE;
    }
}

static void read_off(Search *search, const CurveStroke *stroke)
{
    const Probe *probe = &search->trying.probe;
    const int count = search->monge->layout->count;
    for (int view = 0; view < count && search->trying.line.kind != CARRIER_NONE; view++)
        search_offer_crossing(search, WAY_READ, &search->trying.line, view, stroke->in[view]);
    const int first = probe->reason == REASON_OUTLINE ? (int)probe->index : VIEW_FRONT;
    for (int i = 0; i < count && !search_has_found(search); i++)
        judge_by_eye(search, stroke, (first + i) % count);
}

/* The highest and the lowest point are worth no more work than reading. */
static void grant(Solution *solution, const Find *wish, const GArray *arcs, const GArray *strokes)
{
    Search search = solution_search(solution, wish->spot.at, wish->probe);
    search.trying.line = wish->line;
    for (guint i = 0; i < strokes->len; i++)
        if (stroke_holds(solution, arcs, stroke_at(strokes, i), wish->spot.at))
            read_off(&search, stroke_at(strokes, i));
    if (solution_keep(solution, &search) || wish->probe.reason == REASON_EXTREME)
        return;
    follow_try(solution, &search, &wish->line);
    if (!search_has_found(&search))
        follow_try_plotting(solution, &search, &wish->line, WAY_PLOT);
    if (!solution_keep(solution, &search))
        contact_find(solution, wish->spot.at, wish->probe);
}

void reading_grant_wishes(Solution *solution, const GArray *arcs, const GArray *strokes)
{
    g_autoptr(GArray) pictures = move_ids_new();
    for (guint i = 0; i < strokes->len; i++)
        g_array_append_vals(pictures, stroke_at(strokes, i)->in, MAX_VIEWS);
    g_array_unref(board_advance(solution->monge.board, pictures, STATE_CHOSEN));
    for (guint i = 0; i < solution->wishes->len; i++) {
        const Find *wish = &g_array_index(solution->wishes, Find, i);
        g_array_set_size(solution->plots, 0);
        if (solution_locate(solution, wish->spot.at) == NULL)
            grant(solution, wish, arcs, strokes);
    }
}
