#include "board/board.h"

#include "geometry/tolerance.h"

#include <string.h>

/* A ruler cannot be laid through points that are nearer than this share of the drawing's size. */
static const double SHORTEST_JOIN = 1e-4;

enum {
    USUAL_MOVES = 1024
};

static void move_clear(Move *move)
{
    g_clear_pointer(&move->result.path, g_array_unref);
    g_clear_pointer(&move->through, g_array_unref);
}

Board *board_new(double size)
{
    Board *board = g_new(Board, 1);
    *board = (Board){g_array_sized_new(FALSE, TRUE, sizeof(Move), USUAL_MOVES),
                     TOLERANCE_BOARD * size, 0};
    g_array_set_clear_func(board->moves, (GDestroyNotify)move_clear);
    g_array_set_size(board->moves, NO_MOVE + 1);
    return board;
}

Board *board_copy(const Board *board)
{
    Board *copy = g_memdup2(board, sizeof *board);
    copy->moves = g_array_copy(board->moves);
    g_array_set_clear_func(copy->moves, (GDestroyNotify)move_clear);
    for (MoveId id = 0; id < copy->moves->len; id++) {
        if (board_move(copy, id)->result.path != NULL)
            g_array_ref(board_move(copy, id)->result.path);
        if (board_move(copy, id)->through != NULL)
            g_array_ref(board_move(copy, id)->through);
    }
    return copy;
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
        [MOVE_TURN] = "turn",         [MOVE_MIRROR] = "mirror",
    };
    return names[kind];
}

static const Result *result_of(const Board *board, MoveId id)
{
    return &board_move(board, id)->result;
}

static bool are_points(const Board *board, const MoveId ids[2])
{
    return board_is_a(board, ids[0], RESULT_POINT) && board_is_a(board, ids[1], RESULT_POINT);
}

static double distance_between(const Board *board, const MoveId ids[2])
{
    return vec2_distance(board_point(board, ids[0]), board_point(board, ids[1]));
}

static bool repeats(const Board *board, const Move *move, const Move *earlier)
{
    const Result *results[] = {&move->result, &earlier->result};
    return earlier->kind == move->kind && memcmp(earlier->of, move->of, sizeof move->of) == 0 &&
           earlier->source.object == move->source.object &&
           earlier->source.view == move->source.view && results[0]->kind == results[1]->kind &&
           vec2_distance(results[0]->at, results[1]->at) <= board->exact &&
           fabs(results[0]->radius - results[1]->radius) <= board->exact &&
           vec2_distance(results[0]->direction, results[1]->direction) <= TOLERANCE_BOARD;
}

/* The givens are listed as the uses of NO_MOVE. A curve is never taken for an earlier one. */
static MoveId add(Board *board, Move move)
{
    const MoveId id = board->moves->len;
    if (move.result.kind != RESULT_CURVE) {
        move.next_use = board_move(board, move.of[0])->last_use;
        for (MoveId use = move.next_use; use != NO_MOVE; use = board_move(board, use)->next_use)
            if (repeats(board, &move, board_move(board, use)))
                return use;
        board_move(board, move.of[0])->last_use = id;
    }
    guint count = 0;
    const MoveId *parents = move_parents(&move, &count);
    for (guint i = 0; i < count; i++) {
        move.is_read |= board_move(board, parents[i])->is_read;
        move.is_rough |= board_move(board, parents[i])->is_rough;
    }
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
    return (Result){RESULT_CIRCLE, centre, .span = {0, 2 * G_PI}, .radius = radius};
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

MoveId board_given_curve(Board *board, Source source, GArray *path)
{
    return add(board, (Move){MOVE_GIVEN, curve_along(path), .source = source, .is_rough = true});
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
    if (!board_is_a(board, line, RESULT_LINE) || !board_is_a(board, point, RESULT_POINT))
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

MoveId board_turn(Board *board, MoveId centre, MoveId point, double degrees)
{
    if (!are_points(board, (MoveId[]){centre, point}))
        return NO_MOVE;
    const Vec2 arm = vec2_sub(board_point(board, point), board_point(board, centre));
    const Vec2 turn = vec2_polar(degrees * DEGREE);
    const Vec2 turned = vec2_step(vec2_scale(arm, turn.x), vec2_perpendicular(arm), turn.y);
    return add(board, (Move){MOVE_TURN, point_at(vec2_add(board_point(board, centre), turned)),
                             .of = {centre, point}});
}

static Vec2 reflect(const Result *line, Vec2 point)
{
    return vec2_lerp(point, result_point(line, result_along(line, point)), 2);
}

MoveId board_mirror(Board *board, MoveId figure, MoveId line)
{
    if (figure == NO_MOVE || !board_is_a(board, line, RESULT_LINE))
        return NO_MOVE;
    const Result *axis = result_of(board, line);
    Result image = *result_of(board, figure);
    const Vec2 ahead = reflect(axis, vec2_add(image.at, image.direction));
    image.at = reflect(axis, image.at);
    if (image.kind == RESULT_LINE)
        image.direction = vec2_unit(vec2_sub(ahead, image.at));
    if (image.kind == RESULT_CURVE) {
        image.path = g_array_copy(image.path);
        for (guint i = 0; i < image.path->len; i++)
            g_array_index(image.path, Vec2, i) = reflect(axis, g_array_index(image.path, Vec2, i));
    }
    return add(board, (Move){MOVE_MIRROR, image, .of = {figure, line}});
}

/* The points of contact lie on the circle that has the point and the centre as a diameter. */
MoveId board_tangent(Board *board, MoveId point, MoveId circle, Vec2 near)
{
    if (!board_is_a(board, point, RESULT_POINT) || !board_is_a(board, circle, RESULT_CIRCLE))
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
    if (!board_is_a(board, centre, RESULT_POINT) || !are_points(board, taken) ||
        is_too_short(board, distance_between(board, taken)))
        return NO_MOVE;
    return add(board,
               (Move){MOVE_CIRCLE,
                      circle_about(board_point(board, centre), distance_between(board, taken)),
                      .of = {centre, taken[0], taken[1]}});
}

static bool lies_on_line(const Board *board, MoveId point, MoveId line)
{
    return board_is_a(board, point, RESULT_POINT) && board_is_a(board, line, RESULT_LINE) &&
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

MoveId board_chosen_circle(Board *board, MoveId centre, double radius)
{
    if (!board_is_a(board, centre, RESULT_POINT) || is_too_short(board, radius))
        return NO_MOVE;
    return add(board, (Move){MOVE_CIRCLE, circle_about(board_point(board, centre), radius),
                             .of = {centre}});
}

MoveId board_chosen_lay(Board *board, MoveId point, MoveId line, Vec2 near)
{
    if (!lies_on_line(board, point, line))
        return NO_MOVE;
    const double run = run_toward(board, point, line, near);
    return add(board, (Move){MOVE_LAY, laid_off(board, point, line, run), .of = {point, line}});
}

MoveId board_curve(Board *board, GArray *points, GArray *path)
{
    for (guint i = 0; i < points->len; i++)
        if (!board_is_a(board, g_array_index(points, MoveId, i), RESULT_POINT))
            return NO_MOVE;
    if (points->len < 3)
        return NO_MOVE;
    return add(board, (Move){MOVE_CURVE, curve_along(path), .through = g_array_ref(points),
                             .is_read = true});
}

void board_produce(Board *board, MoveId line, Vec2 to)
{
    if (!board_is_a(board, line, RESULT_LINE))
        return;
    Move *move = board_move(board, line);
    move->result.span = interval_include(move->result.span, result_along(&move->result, to));
    move->drawn = interval_hull(move->drawn, move->result.span);
}

MoveId board_read(Board *board, MoveId curve, Vec2 near)
{
    if (!board_is_a(board, curve, RESULT_CURVE))
        return NO_MOVE;
    return add(board, (Move){MOVE_READ, point_at(curve_foot(result_of(board, curve)->path, near)),
                             .of = {curve}, .is_read = true});
}
