#include "board/ancestry.h"

/* In moves. Lines that cross at less than the sine are hard to cross by hand. */
static const double CLEAR_SINE = 0.5;
static const double COST_OF_GLANCING = 5;
static const double MOST_FOR_GLANCING = 60;
static const double COST_OF_TOUCHING = 12; /* a perpendicular from the centre finds the point */
static const double COST_OF_LEAVING = 120; /* for each diagonal by which a point leaves the paper */
static const double COST_OF_READING = 30;
static const double COST_OF_DIVIDING = 25;

GArray *move_ids_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(MoveId));
}

bool move_ids_have(const GArray *ids, MoveId id)
{
    for (guint i = 0; i < ids->len; i++)
        if (move_id_at(ids, i) == id)
            return true;
    return false;
}

/* Parents come first, so that each point's moves follow each other. */
static void gather(const Board *board, MoveId id, MoveState state, bool *is_met, GArray *ids)
{
    if (id == NO_MOVE || is_met[id] || board_move(board, id)->state >= state)
        return;
    is_met[id] = true;
    guint count = 0;
    const MoveId *parents = move_parents(board_move(board, id), &count);
    const bool is_crossing = board_move(board, id)->kind == MOVE_CROSS;
    for (guint i = 0; i < count; i++)
        gather(board, parents[is_crossing ? 1 - i : i], state, is_met, ids);
    g_array_append_val(ids, id);
}

GArray *board_ancestry(const Board *board, const GArray *ends, MoveState state)
{
    GArray *ids = move_ids_new();
    g_autofree bool *is_met = g_new0(bool, board->moves->len);
    for (guint i = 0; i < ends->len; i++)
        gather(board, move_id_at(ends, i), state, is_met, ids);
    return ids;
}

GArray *board_retrace(const Board *board, const GArray *ends)
{
    g_autoptr(GArray) parents = move_ids_new();
    for (guint i = 0; i < ends->len; i++) {
        guint count = 0;
        const MoveId *of = move_parents(board_move(board, move_id_at(ends, i)), &count);
        g_array_append_vals(parents, of, count);
    }
    return g_array_append_vals(board_ancestry(board, parents, STATE_LASTING), ends->data,
                               ends->len);
}

bool move_is_made_on(const Move *move, MoveId figure)
{
    return (move->kind == MOVE_CROSS && (move->of[0] == figure || move->of[1] == figure)) ||
           (move->kind == MOVE_LAY && move->of[1] == figure);
}

GArray *board_advance(Board *board, const GArray *ends, MoveState state)
{
    GArray *ids = board_ancestry(board, ends, state);
    for (guint i = 0; i < ids->len; i++) {
        Move *move = board_move(board, move_id_at(ids, i));
        move->state = state;
        for (int k = 0; k < 2 && state >= STATE_MADE; k++) {
            Move *line = board_move(board, move->of[k]);
            if (line->result.kind == RESULT_LINE && move_is_made_on(move, move->of[k]))
                line->drawn =
                    interval_include(line->drawn, result_along(&line->result, move->result.at));
        }
    }
    return ids;
}

static double effort_of(const Move *move, Box2 paper)
{
    const Vec2 at = move->result.at;
    const Vec2 on_paper = {interval_clamp(paper.x, at.x), interval_clamp(paper.y, at.y)};
    const double glancing = move->sine == 0
                                ? COST_OF_TOUCHING
                                : COST_OF_GLANCING * fmax(0, CLEAR_SINE / move->sine - 1);
    const double leaving = move->result.kind != RESULT_POINT || box2_holds(paper, at)
                               ? 0
                               : vec2_distance(at, on_paper) / box2_diagonal(paper);
    return (move->kind != MOVE_GIVEN) + fmin(glancing, MOST_FOR_GLANCING) +
           COST_OF_READING * (move->kind == MOVE_CURVE) + COST_OF_DIVIDING * move->ends_division +
           COST_OF_LEAVING * leaving;
}

static double effort_from(Board *board, MoveId id, Box2 paper)
{
    Move *move = board_move(board, id);
    if (move->visit == board->visits || move->state >= STATE_CHOSEN)
        return 0;
    move->visit = board->visits;
    guint count = 0;
    const MoveId *parents = move_parents(move, &count);
    double effort = effort_of(move, paper);
    for (guint i = 0; i < count; i++)
        effort += effort_from(board, parents[i], paper);
    return effort;
}

double board_effort(Board *board, const MoveId *ends, guint count, Box2 paper)
{
    double effort = 0;
    board->visits++;
    for (guint i = 0; i < count; i++)
        effort += ends[i] != NO_MOVE ? effort_from(board, ends[i], paper) : INFINITY;
    return effort;
}
