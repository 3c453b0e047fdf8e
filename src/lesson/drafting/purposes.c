#include "lesson/drafting/purposes.h"

static void assign(Board *board, MoveId id, Purpose purpose)
{
    Move *move = board_move(board, id);
    if (id != NO_MOVE && move->purpose != PURPOSE_AUXILIARY && move->state < STATE_LASTING &&
        (move->kind != MOVE_GIVEN || move->result.kind == RESULT_CURVE))
        move->purpose = purpose;
}

static void assign_line(const Monge *monge, Find *find, const Carrier *line, int side)
{
    for (int view = 0; view < monge->layout->count && line->kind != CARRIER_NONE; view++) {
        const MoveId picture = find->lines_in[view][side] = carrier_picture(monge, line, view);
        const Move *move = board_move(monge->board, picture);
        const bool is_projector =
            move->kind == MOVE_PERPENDICULAR && board_move(monge->board, move->of[0])->is_ground;
        if (!is_projector || carrier_is_straight(line))
            assign(monge->board, picture, side == 0 ? PURPOSE_FIRST : PURPOSE_SECOND);
    }
}

void purposes_assign(const Solution *solution, const GPtrArray *finds)
{
    for (guint i = 0; i < finds->len; i++) {
        Find *find = g_ptr_array_index(finds, i);
        assign_line(&solution->monge, find, &find->section, 1 - find->probe.side);
        assign_line(&solution->monge, find, &find->line, find->probe.side);
        assign(solution->monge.board, find->auxiliary, PURPOSE_AUXILIARY);
    }
}

void purposes_assign_auxiliary(const Solution *solution, const Auxiliary *auxiliary)
{
    Board *board = solution->monge.board;
    const Box2 box = solution->monge.layout->panels[auxiliary->view].box;
    const MoveId figure = auxiliary->in[auxiliary->view];
    for (int view = 0; view < solution->monge.layout->count; view++)
        assign(board, auxiliary->in[view], PURPOSE_AUXILIARY);
    const Vec2 run = board_move(board, figure)->result.direction;
    const MoveId traces[] = {figure, auxiliary->twin};
    for (size_t i = 0; i < G_N_ELEMENTS(traces); i++) {
        if (board_move(board, traces[i])->kind != MOVE_PERPENDICULAR ||
            fabs(run.x * run.y) >= board->exact)
            continue;
        board_produce(board, traces[i], (Vec2){box.x.lo, box.y.lo});
        board_produce(board, traces[i], (Vec2){box.x.hi, box.y.hi});
    }
}
