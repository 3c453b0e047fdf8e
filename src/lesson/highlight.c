#include "lesson/highlight.h"

#include "board/ancestry.h"
#include "board/inking.h"
#include "geometry/polyline.h"
#include "lesson/picture.h"

/* The moves of more points than this would fill the picture. */
enum {
    MOST_RETRACED = 4
};

/* Draws again the moves that gave a point, if it has been found by then. */
static void retrace(const Lesson *lesson, guint step, Vec3 point, Drawing *picture)
{
    for (guint i = 0; i < lesson->points->len; i++) {
        const LessonPoint *listed = &g_array_index(lesson->points, LessonPoint, i);
        if (listed->step >= step || vec3_distance(listed->point, point) > 0)
            continue;
        g_autoptr(GArray) ends =
            g_array_append_vals(move_ids_new(), listed->pictures, G_N_ELEMENTS(listed->pictures));
        g_autoptr(GArray) moves = board_retrace(lesson_board(lesson), ends);
        board_draw(lesson_board(lesson), moves, moves, picture);
    }
}

void highlight_points(const Lesson *lesson, guint step, const GArray *points, Drawing *picture)
{
    const Lesson *chapter = lesson_chapter_at(lesson, step);
    for (guint i = 0; chapter->drafting != NULL && points->len <= MOST_RETRACED && i < points->len;
         i++)
        retrace(chapter, step - chapter->first_step, polyline_point(points, i), picture);
    const Step *shown = lesson_step(lesson, step);
    for (int view = 0; view < shown->layout->count; view++)
        for (guint i = 0; i < points->len && (shown->views & VIEW_BIT(view)); i++)
            sketch_point((Sketch){picture, shown->layout, view}, OWNER_NONE, MARK_SELECTED,
                         polyline_point(points, i), NULL);
}

double highlight_distance(const Lesson *lesson, guint step, Vec3 point, Vec2 spot)
{
    double distance = INFINITY;
    for (int view = 0; view < lesson_step(lesson, step)->layout->count; view++)
        if (lesson_step(lesson, step)->views & VIEW_BIT(view))
            distance = MIN(
                distance,
                vec2_distance(
                    view_point(layout_view(lesson_step(lesson, step)->layout, view), point), spot));
    return distance;
}

static double distance_to_item(const Drawing *drawing, const Item *item, Vec2 spot)
{
    const Vec2 *points = drawing_points(drawing, item);
    if (item->kind == ITEM_ARC) {
        const Vec2 arm = vec2_sub(spot, points[0]);
        const double middle = interval_middle(item->angles);
        const double angle = middle + remainder(atan2(arm.y, arm.x) - middle, 2 * G_PI);
        return vec2_distance(
            spot,
            vec2_step(points[0], vec2_polar(interval_clamp(item->angles, angle)), item->radius));
    }
    double distance = vec2_distance(spot, points[0]);
    for (guint i = 1; i < item->count; i++)
        distance = fmin(distance, vec2_distance_to_segment(spot, points[i - 1], points[i]));
    return distance;
}

MoveId highlight_pick(const Lesson *lesson, guint step, Vec2 spot, double reach)
{
    g_autoptr(Drawing) picture = picture_draw(lesson, (Moment[]){moment_at(step)});
    MoveId picked = NO_MOVE;
    double nearest = reach;
    for (guint i = 0; i < picture->items->len; i++) {
        const Item *item = drawing_item(picture, i);
        if (item->tag == NO_MOVE)
            continue;
        const double distance =
            distance_to_item(picture, item, spot) - (item->kind == ITEM_MARK ? reach / 2 : 0);
        if (distance <= nearest) {
            picked = item->tag;
            nearest = distance;
        }
    }
    return picked;
}

static void light_up(const Board *board, MoveId id, Ink ink, Drawing *picture)
{
    if (board_is_a(board, id, RESULT_POINT))
        drawing_add_mark(picture, ink.owner, MARK_SELECTED, board_point(board, id));
    else
        board_draw_figure(board, id, ink, picture);
}

void highlight_figure(const Lesson *lesson, guint step, MoveId figure, Drawing *picture)
{
    const Board *board = lesson_board(lesson_chapter_at(lesson, step));
    if (board == NULL || figure == NO_MOVE || figure >= board->moves->len)
        return;
    g_autoptr(GArray) ends = g_array_append_val(move_ids_new(), figure);
    g_autoptr(GArray) moves = board_retrace(board, ends);
    board_draw(board, moves, moves, picture);
    guint count = 0;
    const MoveId *parents = move_parents(board_move(board, figure), &count);
    for (guint i = 0; i < count; i++)
        light_up(board, parents[i], (Ink){ROLE_CURVE, OWNER_AUXILIARY}, picture);
    light_up(board, figure, (Ink){ROLE_CURVE, OWNER_NONE}, picture);
}
