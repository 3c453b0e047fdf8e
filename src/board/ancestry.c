#include "board/ancestry.h"

/* In moves. Lines that cross at less than the sine are hard to cross by hand. */
static const double CLEAR_SINE = 0.3;
static const double COST_OF_GLANCING = 3;
static const double MOST_FOR_GLANCING = 60;
static const double COST_OF_LEAVING = 60; /* for each diagonal by which a point leaves the paper */
static const double COST_OF_READING = 30;
static const double COST_OF_DIVIDING = 8;

static const Ink HELPER = {ROLE_CONSTRUCTION, OWNER_AUXILIARY};

GArray *move_ids_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(MoveId));
}

/* Keeps `ids` in descending order, with none twice. */
static void insert(const Board *board, GArray *ids, MoveId id, MoveState state)
{
    if (id == NO_MOVE || board_move(board, id)->state >= state)
        return;
    guint place = ids->len;
    while (place > 0 && g_array_index(ids, MoveId, place - 1) < id)
        place--;
    if (place == 0 || g_array_index(ids, MoveId, place - 1) != id)
        g_array_insert_val(ids, place, id);
}

static int compare_ids(gconstpointer first, gconstpointer second)
{
    return (int)*(const MoveId *)first - (int)*(const MoveId *)second;
}

/* A move comes after its parents, so going down the list meets each once. */
GArray *board_ancestry(const Board *board, const MoveId *ends, guint count, MoveState state)
{
    GArray *ids = move_ids_new();
    for (guint i = 0; i < count; i++)
        insert(board, ids, ends[i], state);
    for (guint i = 0; i < ids->len; i++) {
        guint n_parents = 0;
        const MoveId *parents =
            move_parents(board_move(board, g_array_index(ids, MoveId, i)), &n_parents);
        for (guint k = 0; k < n_parents; k++)
            insert(board, ids, parents[k], state);
    }
    g_array_sort(ids, compare_ids);
    return ids;
}

GArray *board_retrace(const Board *board, const MoveId *ends, guint count)
{
    g_autoptr(GArray) parents = move_ids_new();
    for (guint i = 0; i < count; i++)
        g_array_append_vals(parents, board_move(board, ends[i])->of, MOST_PARENTS);
    GArray *ids =
        board_ancestry(board, &g_array_index(parents, MoveId, 0), parents->len, STATE_LASTING);
    g_array_sort(g_array_append_vals(ids, ends, count), compare_ids);
    return ids;
}

/* Whether the move makes a point on that line. */
static bool is_made_on(const Move *move, MoveId line)
{
    return (move->kind == MOVE_CROSS && (move->of[0] == line || move->of[1] == line)) ||
           (move->kind == MOVE_LAY && move->of[1] == line);
}

GArray *board_advance(Board *board, const MoveId *ends, guint count, MoveState state)
{
    GArray *ids = board_ancestry(board, ends, count, state);
    for (guint i = 0; i < ids->len; i++) {
        Move *move = board_move(board, g_array_index(ids, MoveId, i));
        move->state = state;
        for (int k = 0; k < 2 && state >= STATE_MADE; k++) {
            Move *line = board_move(board, move->of[k]);
            if (line->result.kind == RESULT_LINE && is_made_on(move, move->of[k]))
                line->drawn =
                    interval_include(line->drawn, result_along(&line->result, move->result.at));
        }
    }
    return ids;
}

static double effort_of(const Move *move, Box2 paper)
{
    if (move->kind == MOVE_GIVEN)
        return 0;
    const Vec2 at = move->result.at;
    const Vec2 on_paper = {interval_clamp(paper.x, at.x), interval_clamp(paper.y, at.y)};
    const double glancing = COST_OF_GLANCING * fmax(0, CLEAR_SINE / move->sine - 1);
    return 1 + fmin(glancing, MOST_FOR_GLANCING) + COST_OF_READING * (move->kind == MOVE_CURVE) +
           COST_OF_DIVIDING * move->ends_division +
           COST_OF_LEAVING * vec2_distance(at, on_paper) / box2_diagonal(paper);
}

double board_effort(const Board *board, const MoveId *ends, guint count, Box2 paper)
{
    for (guint i = 0; i < count; i++)
        if (ends[i] == NO_MOVE)
            return INFINITY;
    g_autoptr(GArray) ids = board_ancestry(board, ends, count, STATE_CHOSEN);
    double effort = 0;
    for (guint i = 0; i < ids->len; i++)
        effort += effort_of(board_move(board, g_array_index(ids, MoveId, i)), paper);
    return effort;
}

static Interval needed_of(const Board *board, const GArray *moves, MoveId id)
{
    const Result *line = &board_move(board, id)->result;
    Interval needed = line->span;
    for (guint i = 0; i < moves->len; i++) {
        const Move *move = board_move(board, g_array_index(moves, MoveId, i));
        if (is_made_on(move, id))
            needed = interval_include(needed, result_along(line, move->result.at));
    }
    return needed;
}

/* A line is drawn away from the point that it is made through. */
static void draw_line(const Board *board, const GArray *moves, MoveId id, Drawing *drawing)
{
    const Move *move = board_move(board, id);
    const Interval needed = needed_of(board, moves, id);
    const bool is_projector =
        move->kind == MOVE_PERPENDICULAR && board_move(board, move->of[0])->is_ground;
    const bool runs_back = -needed.lo > needed.hi;
    if (interval_width(needed) > board->exact)
        drawing_add_line(drawing, is_projector ? (Ink){ROLE_PROJECTOR, OWNER_AUXILIARY} : HELPER,
                         result_point(&move->result, interval_at(needed, runs_back)),
                         result_point(&move->result, interval_at(needed, !runs_back)));
}

static void produce_lines_to(const Board *board, MoveId id, Drawing *drawing)
{
    const Move *point = board_move(board, id);
    for (int k = 0; k < 2; k++) {
        const Move *line = board_move(board, point->of[k]);
        if (line->result.kind != RESULT_LINE || line->state < STATE_LASTING || line->is_ground ||
            !is_made_on(point, point->of[k]))
            continue;
        const double along = result_along(&line->result, point->result.at);
        const double end = interval_clamp(line->result.span, along);
        if (fabs(along - end) > board->exact)
            drawing_add_line(drawing, (Ink){ROLE_FOLDED, OWNER_AUXILIARY},
                             result_point(&line->result, end), point->result.at);
    }
}

/* The compass is opened on the one stretch, and then set down on the other. */
static void draw_carrying(const Board *board, const Move *move, Drawing *drawing)
{
    const Ink ink = {ROLE_AUXILIARY, OWNER_AUXILIARY};
    const MoveId *taken = &move->of[move->kind == MOVE_LAY ? 2 : 1];
    const Vec2 ends[] = {board_point(board, taken[0]), board_point(board, taken[1])};
    const Vec2 start = board_point(board, move->of[0]);
    drawing_add_line(drawing, ink, ends[0], ends[1]);
    drawing_add_line(drawing, ink, start,
                     move->kind == MOVE_LAY ? move->result.at
                                            : vec2_add(start, vec2_sub(ends[1], ends[0])));
}

static bool carries(const Move *move)
{
    return move->of[2] != NO_MOVE &&
           (move->kind == MOVE_LAY || (move->kind == MOVE_CIRCLE && move->of[1] != move->of[0]));
}

static bool is_on_ground(const Board *board, const Move *point)
{
    return board_move(board, point->of[0])->is_ground || board_move(board, point->of[1])->is_ground;
}

/* Only the first distance that is carried is marked, or they would fill the picture. */
void board_draw(const Board *board, const GArray *moves, Drawing *drawing)
{
    bool has_carried = false;
    for (guint i = 0; i < moves->len; i++) {
        const MoveId id = g_array_index(moves, MoveId, i);
        const Move *move = board_move(board, id);
        const Result *result = &move->result;
        if (move->is_ground || (move->kind == MOVE_GIVEN && result->kind != RESULT_POINT))
            continue;
        if (carries(move) && !has_carried) {
            draw_carrying(board, move, drawing);
            has_carried = true;
        }
        if (result->kind == RESULT_LINE)
            draw_line(board, moves, id, drawing);
        else if (result->kind == RESULT_CIRCLE)
            drawing_add_arc(drawing, HELPER, result->at, result->radius, (Interval){0, 2 * G_PI});
        else if (result->kind == RESULT_CURVE)
            drawing_add_path(drawing, HELPER, &g_array_index(result->path, Vec2, 0),
                             result->path->len);
        else if (!is_on_ground(board, move)) {
            produce_lines_to(board, id, drawing);
            drawing_add_mark(drawing, OWNER_AUXILIARY, MARK_DOT, result->at);
        }
    }
}
