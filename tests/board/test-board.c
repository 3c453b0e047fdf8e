#include "board/ancestry.h"
#include "board/inking.h"
#include "drawing/reveal.h"
#include "support/support.h"

static const double EXACT = 1e-12;
static const Vec2 ANYWHERE = {0, 0};

static MoveId point(Board *board, double x, double y)
{
    return board_given_point(board, (Source){0}, (Vec2){x, y});
}

static void assert_at(const Board *board, MoveId id, Vec2 expected)
{
    g_assert_cmpuint(id, !=, NO_MOVE);
    assert_near(vec2_distance(board_point(board, id), expected), 0, EXACT);
}

static void test_lines_and_circles_cross(void)
{
    g_autoptr(Board) board = board_new(100);
    const MoveId origin = point(board, 0, 0);
    const MoveId corner = point(board, 30, 40);
    const MoveId ground = board_ground(board, (Vec2){0, 0}, (Vec2){1, 0});
    const MoveId projector = board_perpendicular(board, ground, corner);
    const MoveId circle = board_circle(board, origin, (MoveId[]){origin, corner});
    const MoveId other = board_chosen_circle(board, point(board, 60, 0), 50);
    assert_at(board, board_cross(board, projector, ground, ANYWHERE), (Vec2){30, 0});
    assert_at(board, board_cross(board, projector, circle, (Vec2){31, -5}), (Vec2){30, -40});
    assert_at(board, board_cross(board, circle, other, (Vec2){0, 9}), (Vec2){30, 40});
    assert_at(
        board,
        board_cross(board, board_parallel(board, ground, point(board, 7, 50)), circle, ANYWHERE),
        (Vec2){0, 50});
    assert_at(board, board_tangent(board, point(board, 250.0 / 3, 0), circle, (Vec2){0, 1}),
              (Vec2){30, 40});
    assert_at(board, board_middle(board, origin, corner), (Vec2){15, 20});
    assert_at(board, board_lay(board, origin, ground, (MoveId[]){origin, corner}, (Vec2){-1, 0}),
              (Vec2){-50, 0});
    assert_at(board, board_chosen_lay(board, origin, ground, (Vec2){12.3, 5}), (Vec2){12.3, 0});
}

static void test_figures_turn_and_mirror(void)
{
    g_autoptr(Board) board = board_new(100);
    const MoveId origin = point(board, 0, 0);
    const MoveId corner = point(board, 30, 40);
    const MoveId diagonal = board_join(board, origin, point(board, 10, 10));
    const MoveId image = board_mirror(board, board_join(board, origin, corner), diagonal);
    assert_at(board, board_turn(board, origin, corner, 90), (Vec2){-40, 30});
    assert_at(board, board_mirror(board, corner, diagonal), (Vec2){40, 30});
    assert_at(board, board_cross(board, image, board_chosen_circle(board, origin, 5), (Vec2){9, 9}),
              (Vec2){4, 3});
}

static void test_a_carried_distance_travels(void)
{
    g_autoptr(Board) board = board_new(100);
    const MoveId start = point(board, 100, 0);
    const MoveId laid =
        board_lay(board, start, board_ground(board, (Vec2){0, 0}, (Vec2){1, 0}),
                  (MoveId[]){point(board, 0, 0), point(board, 0, 10)}, (Vec2){200, 0});
    g_autoptr(GArray) moves = g_array_append_val(move_ids_new(), laid);
    g_autoptr(Drawing) drawing = drawing_new();
    g_autoptr(Drawing) midway = drawing_new();
    board_draw(board, moves, moves, drawing);
    drawing_reveal(drawing, 0.5, midway);
    const Vec2 *ends = drawing_points(midway, drawing_item(midway, midway->items->len - 1));
    assert_near(vec2_distance(ends[0], ends[1]), 10, EXACT);
    g_assert_true(ends[0].x > 30 && ends[0].x < 70);
}

static void test_an_impossible_move_spoils_what_follows(void)
{
    g_autoptr(Board) board = board_new(100);
    const MoveId origin = point(board, 0, 0);
    const MoveId above = point(board, 0, 20);
    const MoveId ground = board_ground(board, (Vec2){0, 0}, (Vec2){1, 0});
    const MoveId circle = board_chosen_circle(board, above, 10);
    const MoveId impossible[] = {
        board_cross(board, ground, board_parallel(board, ground, above), ANYWHERE),
        board_cross(board, ground, circle, ANYWHERE),
        board_join(board, origin, point(board, 0, 0)),
        board_tangent(board, point(board, 1, 20), circle, ANYWHERE),
        board_chosen_lay(board, above, ground, ANYWHERE),
        board_read(board, circle, ANYWHERE),
        board_perpendicular(board, ground, NO_MOVE),
    };
    for (size_t i = 0; i < G_N_ELEMENTS(impossible); i++)
        g_assert_cmpuint(impossible[i], ==, NO_MOVE);
    g_assert_true(isinf(board_effort(board, impossible, 1, (Box2){{0, 1}, {0, 1}})));
}

static void test_what_follows_from_a_curve_is_read_off(void)
{
    g_autoptr(Board) board = board_new(100);
    g_autoptr(GArray) path = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(Vec2)),
                                                 (Vec2[]){{0, 0}, {10, 10}, {20, 0}}, 3);
    g_autoptr(GArray) points = g_array_append_vals(
        move_ids_new(), (MoveId[]){point(board, 0, 0), point(board, 10, 10), point(board, 20, 0)},
        3);
    const MoveId curve = board_curve(board, points, path);
    const MoveId line = board_ground(board, (Vec2){0, 4}, (Vec2){1, 4});
    const MoveId crossing = board_cross(board, line, curve, (Vec2){19, 0});
    assert_at(board, crossing, (Vec2){16, 4});
    assert_at(board, board_read(board, curve, (Vec2){10, 12}), (Vec2){10, 10});
    g_assert_true(board_move(board, crossing)->is_read);
    g_assert_false(board_move(board, line)->is_read);
}

static void test_only_what_is_needed_is_made_and_drawn(void)
{
    g_autoptr(Board) board = board_new(100);
    const MoveId ground = board_ground(board, (Vec2){0, 0}, (Vec2){1, 0});
    const MoveId top = point(board, 5, 30);
    const MoveId unused = board_parallel(board, ground, top);
    const MoveId projector = board_perpendicular(board, ground, top);
    const MoveId foot = board_cross(board, ground, projector, ANYWHERE);
    g_assert_cmpuint(board_cross(board, board_perpendicular(board, ground, top), ground, ANYWHERE),
                     ==, foot);

    g_autoptr(GArray) ends = g_array_append_val(move_ids_new(), foot);
    g_autoptr(GArray) made = board_advance(board, ends, STATE_MADE);
    const MoveId expected[] = {ground, top, projector, foot};
    g_assert_cmpmem(made->data, made->len * sizeof(MoveId), expected, sizeof expected);
    g_assert_cmpint(board_move(board, unused)->state, ==, STATE_TRIED);

    g_autoptr(Drawing) drawing = drawing_new();
    board_draw(board, made, made, drawing);
    const Item *line = drawing_item(drawing, drawing->items->len - 1);
    g_assert_cmpint(line->ink.role, ==, ROLE_PROJECTOR);
    assert_near(drawing_points(drawing, line)[0].y, 30, EXACT);
    assert_near(drawing_points(drawing, line)[1].y, 0, EXACT);
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/board/crossings", test_lines_and_circles_cross);
    g_test_add_func("/board/impossible", test_an_impossible_move_spoils_what_follows);
    g_test_add_func("/board/read", test_what_follows_from_a_curve_is_read_off);
    g_test_add_func("/board/ancestry", test_only_what_is_needed_is_made_and_drawn);
    g_test_add_func("/board/turn-and-mirror", test_figures_turn_and_mirror);
    g_test_add_func("/board/carrying", test_a_carried_distance_travels);
    return g_test_run();
}
