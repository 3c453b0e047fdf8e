#include "export/moves.h"

#include "export/json.h"

/* The new views are “new”, “new-2” and so on. */
static Phrase plain_view_name(const Layout *layout, int view)
{
    if (view <= VIEW_PLAN)
        return phrase_printf("%s", view == VIEW_FRONT ? "front" : "plan");
    if (view_is_from_side(layout_view(layout, view)))
        return phrase_printf("side");
    int number = 1;
    for (int earlier = VIEW_PLAN + 1; earlier < view; earlier++)
        number += !view_is_from_side(layout_view(layout, earlier));
    return number == 1 ? phrase_printf("new") : phrase_printf("new-%d", number);
}

/* The chapters of a lesson share the ground line, the front view and the plan. All else has the
 * number of its pair before it. */
static Phrase prefix_of(const Lesson *lesson)
{
    return lesson->is_chapter ? phrase_printf("p%u.", lesson->pair + 1) : (Phrase){""};
}

static Phrase view_name(const Lesson *lesson, int view)
{
    return phrase_printf("%s%s", view > VIEW_PLAN ? prefix_of(lesson).text : "",
                         plain_view_name(&lesson->overview, view).text);
}

static bool is_ground(const Lesson *lesson, MoveId id)
{
    return board_move(lesson_board(lesson), id)->kind == MOVE_GROUND;
}

static void json_move_id(GString *json, const char *key, const Lesson *lesson, MoveId id)
{
    json_string(
        json, key,
        phrase_printf("%sm%u", is_ground(lesson, id) ? "" : prefix_of(lesson).text, id).text);
}

/* The board is in millimetres, and the file's unit is wanted. */
static void json_coordinates(GString *json, const Lesson *lesson, Vec2 point)
{
    json_number(json, NULL, point.x / lesson->scene->millimetres_per_unit);
    json_number(json, NULL, point.y / lesson->scene->millimetres_per_unit);
}

static void json_place(GString *json, const char *key, const Lesson *lesson, Vec2 point)
{
    json_open(json, key, '[');
    json_coordinates(json, lesson, point);
    json_close(json, ']');
}

static void json_views(GString *json, const Lesson *lesson, int first, int end)
{
    for (int index = first; index < end; index++) {
        const View *view = layout_view(&lesson->overview, index);
        json_open(json, view_name(lesson, index).text, '{');
        json_point(json, "right", view->right);
        json_point(json, "up", view->up);
        json_place(json, "origin", lesson, view_point(view, (Vec3){0, 0, 0}));
        json_close(json, '}');
    }
}

static void json_lesson_point(GString *json, const Lesson *lesson, const LessonPoint *point)
{
    json_open(json, NULL, '{');
    json_string(json, "label", point->label);
    json_string(json, "kind", point->reason);
    json_point(json, "point", point->point);
    json_open(json, "pictures", '{');
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        json_move_id(json, view_name(lesson, view).text, lesson, point->pictures[view]);
    json_close(json, '}');
    json_close(json, '}');
}

void json_views_and_points(GString *json, const Lesson *lesson)
{
    json_open(json, "views", '{');
    json_views(json, lesson, VIEW_FRONT, lesson->overview.count);
    for (guint i = 0; i < lesson->chapters->len; i++)
        if (lesson_chapter(lesson, i)->drafting != NULL)
            json_views(json, lesson_chapter(lesson, i), VIEW_PLAN + 1,
                       lesson_chapter(lesson, i)->overview.count);
    json_close(json, '}');
    json_open(json, "points", '[');
    for (guint i = 0; i < lesson->points->len; i++) {
        const LessonPoint *point = &g_array_index(lesson->points, LessonPoint, i);
        if (lesson_chapter_at(lesson, point->step)->drafting != NULL)
            json_lesson_point(json, lesson_chapter_at(lesson, point->step), point);
    }
    json_close(json, ']');
}

static void json_result(GString *json, const Lesson *lesson, const Move *move)
{
    static const char *const keys[] = {"point", "line", "circle", "curve"};
    const Result *result = &move->result;
    json_open(json, keys[result->kind], '[');
    if (result->kind == RESULT_POINT || result->kind == RESULT_CIRCLE)
        json_coordinates(json, lesson, result->at);
    if (result->kind == RESULT_CIRCLE)
        json_number(json, NULL, result->radius / lesson->scene->millimetres_per_unit);
    Interval drawn = move->kind == MOVE_GIVEN ? result->span : move->drawn;
    /* A line of which nothing is needed still has a direction. */
    if (interval_width(drawn) < 1 && move->kind != MOVE_GIVEN)
        drawn = interval_widen(drawn, 1);
    for (int end = 0; end < 2 && result->kind == RESULT_LINE; end++)
        json_place(json, NULL, lesson, result_point(result, interval_at(drawn, end)));
    for (guint i = 0; result->kind == RESULT_CURVE && i < result->path->len; i++)
        json_place(json, NULL, lesson, g_array_index(result->path, Vec2, i));
    json_close(json, ']');
}

static void json_move(GString *json, const Lesson *lesson, MoveId id)
{
    const Move *move = board_move(lesson_board(lesson), id);
    guint count = 0;
    const MoveId *parents = move_parents(move, &count);
    json_open(json, NULL, '{');
    json_move_id(json, "id", lesson, id);
    json_string(json, "do", move_kind_name(move->kind));
    if (move->kind == MOVE_GIVEN) {
        json_string(json, "object", scene_object(lesson->scene, move->source.object)->id);
        json_string(json, "view", view_name(lesson, move->source.view).text);
    }
    json_open(json, "of", '[');
    for (guint i = 0; i < count; i++)
        json_move_id(json, NULL, lesson, parents[i]);
    json_close(json, ']');
    json_result(json, lesson, move);
    json_close(json, '}');
}

static bool draws_ground_first(const Lesson *lesson, const Lesson *chapter)
{
    for (guint i = 0; i < lesson->chapters->len; i++)
        if (lesson_chapter(lesson, i)->drafting != NULL)
            return lesson_chapter(lesson, i) == chapter;
    return true;
}

void json_moves(GString *json, const Lesson *lesson, const Step *step)
{
    const Lesson *chapter = step->chapter != NULL ? step->chapter : lesson;
    json_open(json, "moves", '[');
    for (guint i = 0; step->made != NULL && i < step->made->len; i++) {
        const MoveId id = g_array_index(step->made, MoveId, i);
        if (!is_ground(chapter, id) || draws_ground_first(lesson, chapter))
            json_move(json, chapter, id);
    }
    json_close(json, ']');
}
