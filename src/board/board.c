#include "board/board.h"

#include "geometry/tolerance.h"

#include <string.h>

/* A ruler cannot be laid through points that are nearer than this share of the drawing's size. */
static const double SHORTEST_JOIN = 1e-4;
static const double TENTHS = 10;

static void move_clear(Move *move)
{
    g_clear_pointer(&move->result.path, g_array_unref);
    g_clear_pointer(&move->through, g_array_unref);
}

Board *board_new(double size)
{
    Board *board = g_new(Board, 1);
    *board = (Board){g_array_new(FALSE, TRUE, sizeof(Move)), TOLERANCE_BOARD * size};
    g_array_set_clear_func(board->moves, (GDestroyNotify)move_clear);
    g_array_set_size(board->moves, NO_MOVE + 1);
    return board;
}

void board_free(Board *board)
{
    g_array_unref(board->moves);
    g_free(board);
}

const MoveId *move_parents(const Move *move, guint *count)
{
    if (move->through != NULL) {
        *count = move->through->len;
        return &g_array_index(move->through, MoveId, 0);
    }
    for (*count = 0; *count < MOST_PARENTS && move->of[*count] != NO_MOVE;)
        ++*count;
    return move->of;
}

const char *move_kind_name(MoveKind kind)
{
    static const char *const names[] = {
        [MOVE_GIVEN] = "given",       [MOVE_GROUND] = "ground",
        [MOVE_CROSS] = "cross",       [MOVE_JOIN] = "join",
        [MOVE_PARALLEL] = "parallel", [MOVE_PERPENDICULAR] = "perpendicular",
        [MOVE_CIRCLE] = "circle",     [MOVE_LAY] = "lay",
        [MOVE_MIDDLE] = "middle",     [MOVE_TANGENT] = "tangent",
        [MOVE_CURVE] = "curve",       [MOVE_READ] = "read",
    };
    return names[kind];
}

static const Result *result_of(const Board *board, MoveId id)
{
    return &board_move(board, id)->result;
}

static bool is_a(const Board *board, MoveId id, ResultKind kind)
{
    return id != NO_MOVE && result_of(board, id)->kind == kind;
}

static bool are_points(const Board *board, const MoveId ids[2])
{
    return is_a(board, ids[0], RESULT_POINT) && is_a(board, ids[1], RESULT_POINT);
}

static double distance_between(const Board *board, const MoveId ids[2])
{
    return vec2_distance(board_point(board, ids[0]), board_point(board, ids[1]));
}

static bool repeats(const Board *board, const Move *move, const Move *earlier)
{
    return earlier->kind == move->kind && memcmp(earlier->of, move->of, sizeof move->of) == 0 &&
           vec2_distance(earlier->result.at, move->result.at) <= board->exact &&
           fabs(earlier->result.radius - move->result.radius) <= board->exact;
}

static MoveId add(Board *board, Move move)
{
    const MoveId id = board->moves->len;
    if (move.of[0] != NO_MOVE) {
        move.next_use = board_move(board, move.of[0])->last_use;
        for (MoveId use = move.next_use; use != NO_MOVE; use = board_move(board, use)->next_use)
            if (repeats(board, &move, board_move(board, use)))
                return use;
        board_move(board, move.of[0])->last_use = id;
    }
    guint count = 0;
    const MoveId *parents = move_parents(&move, &count);
    for (guint i = 0; i < count; i++)
        move.is_read |= board_move(board, parents[i])->is_read;
    if (move.kind != MOVE_CROSS)
        move.sine = 1;
    move.drawn = move.result.span;
    g_array_append_val(board->moves, move);
    return id;
}

static Result point_at(Vec2 at)
{
    return (Result){.kind = RESULT_POINT, .at = at};
}

static Result line_between(Vec2 from, Vec2 to)
{
    return (Result){RESULT_LINE, from, vec2_unit(vec2_sub(to, from)),
                    .span = {0, vec2_distance(from, to)}};
}

static Result circle_about(Vec2 centre, double radius)
{
    return (Result){.kind = RESULT_CIRCLE, .at = centre, .radius = radius};
}

static Result curve_along(GArray *path)
{
    return (Result){
        .kind = RESULT_CURVE, .at = g_array_index(path, Vec2, 0), .path = g_array_ref(path)};
}

static bool is_too_short(const Board *board, double length)
{
    return !(length > SHORTEST_JOIN / TOLERANCE_BOARD * board->exact);
}

MoveId board_given_point(Board *board, Source source, Vec2 at)
{
    return add(board, (Move){MOVE_GIVEN, point_at(at), .source = source});
}

MoveId board_given_line(Board *board, Source source, Vec2 from, Vec2 to)
{
    if (is_too_short(board, vec2_distance(from, to)))
        return NO_MOVE;
    return add(board, (Move){MOVE_GIVEN, line_between(from, to), .source = source});
}

MoveId board_given_circle(Board *board, Source source, Vec2 centre, double radius)
{
    return add(board, (Move){MOVE_GIVEN, circle_about(centre, radius), .source = source});
}

MoveId board_ground(Board *board, Vec2 from, Vec2 to)
{
    return add(board, (Move){MOVE_GROUND, line_between(from, to), .is_ground = true});
}

MoveId board_cross(Board *board, MoveId first, MoveId second, Vec2 near)
{
    if (first == NO_MOVE || second == NO_MOVE)
        return NO_MOVE;
    const PaperCrossing crossing =
        results_cross(result_of(board, first), result_of(board, second), near, board->exact);
    if (!crossing.exists)
        return NO_MOVE;
    /* The later figure comes first, since fewer moves have been made from it. */
    return add(board, (Move){MOVE_CROSS,
                             point_at(crossing.at),
                             {MAX(first, second), MIN(first, second)},
                             .sine = crossing.sine});
}

MoveId board_join(Board *board, MoveId from, MoveId to)
{
    const MoveId ends[] = {from, to};
    if (!are_points(board, ends) || is_too_short(board, distance_between(board, ends)))
        return NO_MOVE;
    return add(board,
               (Move){MOVE_JOIN, line_between(board_point(board, from), board_point(board, to)),
                      .of = {from, to}});
}

static MoveId line_through(Board *board, MoveKind kind, MoveId line, MoveId point)
{
    if (!is_a(board, line, RESULT_LINE) || !is_a(board, point, RESULT_POINT))
        return NO_MOVE;
    const Vec2 along = result_of(board, line)->direction;
    const Result result = {RESULT_LINE, board_point(board, point),
                           .direction = kind == MOVE_PARALLEL ? along : vec2_perpendicular(along)};
    return add(board, (Move){kind, result, .of = {line, point}});
}

MoveId board_parallel(Board *board, MoveId line, MoveId point)
{
    return line_through(board, MOVE_PARALLEL, line, point);
}

MoveId board_perpendicular(Board *board, MoveId line, MoveId point)
{
    return line_through(board, MOVE_PERPENDICULAR, line, point);
}

MoveId board_middle(Board *board, MoveId first, MoveId second)
{
    if (!are_points(board, (MoveId[]){first, second}))
        return NO_MOVE;
    const Vec2 middle = vec2_lerp(board_point(board, first), board_point(board, second), 0.5);
    return add(board, (Move){MOVE_MIDDLE, point_at(middle), .of = {first, second}});
}

/* The points of contact lie on the circle that has the point and the centre as a diameter. */
MoveId board_tangent(Board *board, MoveId point, MoveId circle, Vec2 near)
{
    if (!is_a(board, point, RESULT_POINT) || !is_a(board, circle, RESULT_CIRCLE))
        return NO_MOVE;
    const Vec2 ends[] = {board_point(board, point), board_point(board, circle)};
    const Result thales =
        circle_about(vec2_lerp(ends[0], ends[1], 0.5), vec2_distance(ends[0], ends[1]) / 2);
    const PaperCrossing contact =
        results_cross(result_of(board, circle), &thales, near, board->exact);
    return contact.exists
               ? add(board, (Move){MOVE_TANGENT, point_at(contact.at), .of = {point, circle}})
               : NO_MOVE;
}

MoveId board_circle(Board *board, MoveId centre, const MoveId taken[2])
{
    if (!is_a(board, centre, RESULT_POINT) || !are_points(board, taken) ||
        is_too_short(board, distance_between(board, taken)))
        return NO_MOVE;
    return add(board,
               (Move){MOVE_CIRCLE,
                      circle_about(board_point(board, centre), distance_between(board, taken)),
                      .of = {centre, taken[0], taken[1]}});
}

static bool lies_on_line(const Board *board, MoveId point, MoveId line)
{
    return is_a(board, point, RESULT_POINT) && is_a(board, line, RESULT_LINE) &&
           fabs(vec2_cross(vec2_sub(board_point(board, point), board_point(board, line)),
                           result_of(board, line)->direction)) <= board->exact;
}

/* From the point toward `near`, along the line. */
static double run_toward(const Board *board, MoveId point, MoveId line, Vec2 near)
{
    return vec2_dot(vec2_sub(near, board_point(board, point)), result_of(board, line)->direction);
}

static Result laid_off(const Board *board, MoveId point, MoveId line, double run)
{
    return point_at(vec2_step(board_point(board, point), result_of(board, line)->direction, run));
}

MoveId board_lay(Board *board, MoveId point, MoveId line, const MoveId taken[2], Vec2 near)
{
    if (!lies_on_line(board, point, line) || !are_points(board, taken))
        return NO_MOVE;
    const double run =
        copysign(distance_between(board, taken), run_toward(board, point, line, near));
    return add(board, (Move){MOVE_LAY, laid_off(board, point, line, run),
                             .of = {point, line, taken[0], taken[1]}});
}

double board_round(double chosen)
{
    return round(TENTHS * chosen) / TENTHS;
}

MoveId board_chosen_circle(Board *board, MoveId centre, double radius)
{
    if (!is_a(board, centre, RESULT_POINT) || is_too_short(board, board_round(radius)))
        return NO_MOVE;
    return add(board,
               (Move){MOVE_CIRCLE, circle_about(board_point(board, centre), board_round(radius)),
                      .of = {centre}});
}

MoveId board_chosen_lay(Board *board, MoveId point, MoveId line, Vec2 near)
{
    if (!lies_on_line(board, point, line))
        return NO_MOVE;
    const double run = board_round(run_toward(board, point, line, near));
    return add(board, (Move){MOVE_LAY, laid_off(board, point, line, run), .of = {point, line}});
}

MoveId board_curve(Board *board, GArray *points, GArray *path)
{
    for (guint i = 0; i < points->len; i++)
        if (!is_a(board, g_array_index(points, MoveId, i), RESULT_POINT))
            return NO_MOVE;
    if (points->len < 3)
        return NO_MOVE;
    return add(board, (Move){MOVE_CURVE, curve_along(path), .through = g_array_ref(points),
                             .is_read = true});
}

MoveId board_read(Board *board, MoveId curve, Vec2 near)
{
    if (!is_a(board, curve, RESULT_CURVE))
        return NO_MOVE;
    return add(board, (Move){MOVE_READ, point_at(curve_foot(result_of(board, curve)->path, near)),
                             .of = {curve}, .is_read = true});
}
