#include "board/inking.h"

#include "board/ancestry.h"

/* A compass that only marks a crossing swings this far past it, in radians. */
static const double SWING_PAST = 0.15;

/* Only the first distances that are carried are marked, or they would fill the picture. */
enum {
    MOST_CARRYINGS = 1
};

Ink board_ink(const Board *board, MoveId id)
{
    static const Ink inks[] = {[PURPOSE_HELPER] = {ROLE_CONSTRUCTION, OWNER_BACKGROUND},
                               [PURPOSE_FOLD] = {ROLE_FOLDED, OWNER_AUXILIARY},
                               [PURPOSE_FIRST] = {ROLE_CONSTRUCTION, OWNER_FIRST},
                               [PURPOSE_SECOND] = {ROLE_CONSTRUCTION, OWNER_SECOND},
                               [PURPOSE_AUXILIARY] = {ROLE_AUXILIARY, OWNER_AUXILIARY}};
    const Move *move = board_move(board, id);
    if (move->purpose == PURPOSE_HELPER && move->kind == MOVE_PERPENDICULAR &&
        board_move(board, move->of[0])->is_ground)
        return (Ink){ROLE_PROJECTOR, OWNER_AUXILIARY};
    return inks[move->purpose];
}

Interval board_needed(const Board *board, MoveId line, const GArray *planned)
{
    const Result *result = &board_move(board, line)->result;
    Interval needed = result->span;
    for (guint i = 0; i < planned->len; i++) {
        const Move *move = board_move(board, move_id_at(planned, i));
        if (move_is_made_on(move, line))
            needed = interval_include(needed, result_along(result, move->result.at));
    }
    return needed;
}

/* A line is drawn away from the point that it is made through. */
static void draw_stretch(const Board *board, const Result *result, Interval stretch, Ink ink,
                         Drawing *drawing)
{
    const bool runs_back = -stretch.lo > stretch.hi;
    if (result->kind == RESULT_CIRCLE)
        drawing_add_arc(drawing, ink, result->at, result->radius, stretch);
    else if (result->kind == RESULT_CURVE)
        drawing_add_path(drawing, ink, &g_array_index(result->path, Vec2, 0), result->path->len);
    else if (interval_width(stretch) > board->exact)
        drawing_add_line(drawing, ink, result_point(result, interval_at(stretch, runs_back)),
                         result_point(result, interval_at(stretch, !runs_back)));
}

void board_draw_figure(const Board *board, MoveId id, Ink ink, Drawing *drawing)
{
    const Move *move = board_move(board, id);
    if (move->result.kind == RESULT_POINT)
        drawing_add_mark(drawing, ink.owner, MARK_DOT, move->result.at);
    else
        draw_stretch(board, &move->result,
                     move->result.kind == RESULT_LINE ? move->drawn : move->result.span, ink,
                     drawing);
}

/* A circle that only carries a point round is drawn from that point to where it is crossed. */
static Interval swing_of(const Board *board, MoveId id, const GArray *planned)
{
    const Move *circle = board_move(board, id);
    if (circle->purpose != PURPOSE_HELPER || circle->of[1] != circle->of[0])
        return circle->result.span;
    const Vec2 arm = vec2_sub(board_point(board, circle->of[2]), circle->result.at);
    Interval swing = interval_point(0);
    for (guint i = 0; i < planned->len; i++) {
        const Move *move = board_move(board, move_id_at(planned, i));
        const Vec2 to = vec2_sub(move->result.at, circle->result.at);
        if (move_is_made_on(move, id))
            swing = interval_include(swing, atan2(vec2_cross(arm, to), vec2_dot(arm, to)));
    }
    const double start = atan2(arm.y, arm.x);
    return interval_widen((Interval){start + swing.lo, start + swing.hi}, SWING_PAST);
}

static void produce_lines_to(const Board *board, const Move *point, Drawing *drawing)
{
    for (int k = 0; k < 2; k++) {
        const Move *line = board_move(board, point->of[k]);
        if (line->result.kind != RESULT_LINE || line->is_ground ||
            (line->state < STATE_LASTING && line->kind != MOVE_GIVEN) ||
            !move_is_made_on(point, point->of[k]))
            continue;
        const double along = result_along(&line->result, point->result.at);
        const double end = interval_clamp(line->result.span, along);
        if (fabs(along - end) > board->exact)
            drawing_add_line(drawing, (Ink){ROLE_FOLDED, OWNER_BACKGROUND},
                             result_point(&line->result, end), point->result.at);
    }
}

static bool carries(const Board *board, const Move *move)
{
    return move->of[2] != NO_MOVE &&
           (move->kind == MOVE_LAY
                ? vec2_distance(move->result.at, board_point(board, move->of[0])) > board->exact
                : move->kind == MOVE_CIRCLE && move->of[1] != move->of[0]);
}

/* The compass is opened on the one stretch, and then set down on the other. */
static void draw_carrying(const Board *board, const Move *move, Drawing *drawing)
{
    const MoveId *taken = &move->of[move->kind == MOVE_LAY ? 2 : 1];
    const Vec2 ends[] = {board_point(board, taken[0]), board_point(board, taken[1])};
    const Vec2 start = board_point(board, move->of[0]);
    const Vec2 laid[] = {start, move->kind == MOVE_LAY
                                    ? move->result.at
                                    : vec2_add(start, vec2_sub(ends[1], ends[0]))};
    const Ink ink = {ROLE_AUXILIARY, OWNER_AUXILIARY};
    const Item mark = {ITEM_PATH, ink, .count = G_N_ELEMENTS(ends), .is_passing = true};
    Item carried = mark;
    carried.is_carried = true;
    drawing_add(drawing, &mark, ends);
    drawing_add(drawing, &carried, laid);
}

static bool is_on_ground(const Board *board, const Move *point)
{
    return board_move(board, point->of[0])->is_ground || board_move(board, point->of[1])->is_ground;
}

static guint count_carryings(const Drawing *drawing)
{
    guint count = 0;
    for (guint i = 0; i < drawing->items->len; i++)
        count += drawing_item(drawing, i)->is_carried;
    return count;
}

void board_draw(const Board *board, const GArray *moves, const GArray *planned, Drawing *drawing)
{

    for (guint i = 0; i < moves->len; i++) {
        const MoveId id = move_id_at(moves, i);
        const Move *move = board_move(board, id);
        const Result *result = &move->result;
        if (move->is_ground || (move->kind == MOVE_GIVEN && move->purpose == PURPOSE_HELPER))
            continue;
        drawing->tag = id;
        if (carries(board, move) && count_carryings(drawing) < MOST_CARRYINGS)
            draw_carrying(board, move, drawing);
        if (result->kind != RESULT_POINT) {
            draw_stretch(board, result,
                         result->kind == RESULT_LINE ? board_needed(board, id, planned)
                                                     : swing_of(board, id, planned),
                         board_ink(board, id), drawing);
        } else if (!is_on_ground(board, move)) {
            produce_lines_to(board, move, drawing);
            drawing_add_mark(drawing, board_ink(board, id).owner, MARK_DOT, result->at);
        }
    }
    drawing->tag = NO_MOVE;
}
