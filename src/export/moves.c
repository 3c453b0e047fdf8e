#include "export/moves.h"

#include "export/json.h"

/* The new views are “new”, “new-2” and so on. */
static Phrase view_name(const Layout *layout, int view)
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

static void json_move_id(GString *json, const char *key, MoveId id)
{
    json_string(json, key, phrase_printf("m%u", id).text);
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

void json_views_and_points(GString *json, const Lesson *lesson)
{
    json_open(json, "views", '{');
    for (int index = 0; index < lesson->overview.count; index++) {
        const View *view = layout_view(&lesson->overview, index);
        json_open(json, view_name(&lesson->overview, index).text, '{');
        json_point(json, "right", view->right);
        json_point(json, "up", view->up);
        json_place(json, "origin", lesson, view_point(view, (Vec3){0, 0, 0}));
        json_close(json, '}');
    }
    json_close(json, '}');
    json_open(json, "points", '[');
    for (guint i = 0; i < lesson->points->len; i++) {
        const LessonPoint *point = &g_array_index(lesson->points, LessonPoint, i);
        json_open(json, NULL, '{');
        json_string(json, "label", point->label);
        json_string(json, "kind", point->reason);
        json_point(json, "point", point->point);
        json_open(json, "pictures", '{');
        for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
            json_move_id(json, view_name(&lesson->overview, view).text, point->pictures[view]);
        json_close(json, '}');
        json_close(json, '}');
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
    json_move_id(json, "id", id);
    json_string(json, "do", move_kind_name(move->kind));
    if (move->kind == MOVE_GIVEN) {
        json_string(json, "object", scene_object(lesson->scene, move->source.object)->id);
        json_string(json, "view", view_name(&lesson->overview, move->source.view).text);
    }
    json_open(json, "of", '[');
    for (guint i = 0; i < count; i++)
        json_move_id(json, NULL, parents[i]);
    json_close(json, ']');
    json_result(json, lesson, move);
    json_close(json, '}');
}

void json_moves(GString *json, const Lesson *lesson, const Step *step)
{
    json_open(json, "moves", '[');
    for (guint i = 0; step->made != NULL && i < step->made->len; i++)
        json_move(json, lesson, g_array_index(step->made, MoveId, i));
    json_close(json, ']');
}
