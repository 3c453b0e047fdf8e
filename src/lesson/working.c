#include "lesson/working.h"

#include "board/ancestry.h"
#include "board/inking.h"
#include "geometry/polyline.h"
#include "lesson/construction.h"

typedef struct {
    Working base;
    const Lesson *lesson;
} LessonWorking;

static void draw_auxiliaries(const Lesson *lesson, Sketch sketch)
{
    double drawn = NAN;
    for (guint i = 0; i < lesson->steps->len; i++) {
        g_autoptr(GArray) points = polyline_new();
        const double measure = lesson_step(lesson, i)->measure;
        if (!isnan(measure) && measure != drawn)
            lesson->construction->draw_auxiliary(lesson, measure, sketch, sketch, points);
        drawn = measure;
    }
}

/* A figure of one of the lesson's views, in the same view of the sheet. */
static void place_figure(const Lesson *lesson, MoveId id, int view, const Layout *placed,
                         Drawing *drawing)
{
    const Board *board = lesson_board(lesson);
    const Move *move = board_move(board, id);
    if (id == NO_MOVE || move->state < STATE_MADE || move->purpose == PURPOSE_HELPER ||
        move->kind == MOVE_MIRROR)
        return;
    const View *from = layout_view(&lesson->overview, view);
    const View *to = layout_view(placed, view);
    const Box2 room =
        box2_widen(placed->panels[view].box, box2_diagonal(placed->panels[view].box) / 10);
    g_autoptr(Drawing) figure = drawing_new();
    board_draw_figure(board, id, board_ink(board, id), figure);
    for (guint i = 0; i < figure->points->len; i++) {
        Vec2 *point = &g_array_index(figure->points, Vec2, i);
        *point = vec2_step(view_point(to, from->origin), vec2_sub(*point, from->offset),
                           to->scale / from->scale);
        if (move->result.kind == RESULT_LINE &&
            move->result.direction.x * move->result.direction.y == 0)
            *point = (Vec2){interval_clamp(room.x, point->x), interval_clamp(room.y, point->y)};
    }
    for (guint i = 0; i < figure->items->len; i++) {
        Item item = *drawing_item(figure, i);
        item.radius *= to->scale / from->scale;
        drawing->view = view;
        drawing_add(drawing, &item, drawing_points(figure, &item));
    }
}

static void place_once(const Lesson *lesson, MoveId id, int view, const Layout *placed,
                       Drawing *drawing, GArray *done)
{
    if (!move_ids_have(done, id))
        place_figure(lesson, id, view, placed, drawing);
    g_array_append_val(done, id);
}

/* The auxiliaries and their sections, as the lesson's moves made them. */
static void draw_moves(const Lesson *lesson, const Layout *placed, Drawing *drawing)
{
    const Solution *solution = lesson->drafting->solution;
    g_autoptr(GArray) done = move_ids_new();
    for (guint i = 0; i < solution->auxiliaries->len; i++) {
        const Auxiliary *auxiliary = solution_auxiliary(solution, i);
        if (auxiliary->view <= VIEW_PLAN && !isnan(auxiliary->measure))
            place_once(lesson, auxiliary->in[auxiliary->view], auxiliary->view, placed, drawing,
                       done);
    }
    for (guint i = 0; i < solution->finds->len; i++) {
        const Find *find = solution_find(solution, i);
        for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
            for (int side = 0; side < 2; side++)
                place_once(lesson, find->lines_in[view][side], view, placed, drawing, done);
        if (find->way == WAY_SPHERE && find->view <= VIEW_PLAN)
            place_once(lesson, find->auxiliary, find->view, placed, drawing, done);
    }
}

/* A construction that needs new projection planes leaves only its projectors on the sheet. */
static void draw(const Working *self, const Layout *placed, Drawing *drawing)
{
    const Lesson *lesson = ((const LessonWorking *)self)->lesson;
    const bool has_new_planes = lesson->overview.count > 2;
    Layout layout = *placed;
    layout.true_view = lesson->overview.true_view;
    layout.edge_view = lesson->overview.edge_view;
    for (guint i = 0; i < lesson->chapters->len; i++)
        if (lesson_chapter(lesson, i)->drafting != NULL)
            draw_moves(lesson_chapter(lesson, i), &layout, drawing);
    if (lesson->drafting != NULL)
        draw_moves(lesson, &layout, drawing);
    else if (!has_new_planes && lesson_has_sweep(lesson))
        draw_auxiliaries(lesson, (Sketch){drawing, &layout, layout.true_view});
    for (guint i = 0; i < lesson->points->len; i++) {
        const LessonPoint *point = &g_array_index(lesson->points, LessonPoint, i);
        if (point->is_key || has_new_planes || lesson_has_moves(lesson))
            sketch_projector((Sketch){drawing, &layout, VIEW_FRONT}, OWNER_NONE, point->point,
                             VIEW_PLAN);
    }
}

Sheet *lesson_sheet_new(const Lesson *lesson, const Element *document, GError **error)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(WorkingPoint));
    for (guint i = 0; i < lesson->points->len; i++) {
        const LessonPoint *point = &g_array_index(lesson->points, LessonPoint, i);
        g_array_append_vals(
            points, &(WorkingPoint){phrase_printf("%s", point->label), point->point, point->is_key},
            1);
    }
    const LessonWorking working = {{points, lesson->layout.notation, lesson->decimals, draw},
                                   lesson};
    return sheet_new(lesson->part, &working.base, document, error);
}
