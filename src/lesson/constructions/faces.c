/* The method of edges and faces, widened to curved bodies: edges, outlines, rulings and parallels
 * of each object pierce the other. Every point is constructed by moves on the board. */
#include "lesson/construction.h"
#include "lesson/drafting/names.h"
#include "lesson/drafting/solve.h"
#include "lesson/drafting/telling.h"
#include "lesson/stages.h"

#include <glib/gi18n.h>

/* Whether ruler and compass can draw its meridian, if it has one. */
static bool is_elementary(const Object *object)
{
    for (guint i = 0; object->meridian != NULL && i < meridian_length(object->meridian); i++)
        if (!piece_is_elementary(meridian_piece(object->meridian, i)))
            return false;
    return object->meridian == NULL || !surface_is_partial(&object->surface);
}

static bool applies(const Plan *plan)
{
    return plan->method == METHOD_FACES ||
           ((plan->method == METHOD_SKEW || plan->method == METHOD_PIERCING) &&
            is_elementary(plan->objects[0]) && is_elementary(plan->objects[1]));
}

static Vec3 prepare(Lesson *lesson, Ball objects, Extent *focus)
{
    lesson->shows_whole = true;
    lesson->is_on_ground = true;
    return (Vec3){0, 1, 0};
}

static const char *approach_to(const Lesson *lesson)
{
    const bool has_line = object_is_line(lesson->objects[0]) || object_is_line(lesson->objects[1]);
    if (object_is_body(lesson->objects[0]) || object_is_body(lesson->objects[1]))
        return has_line
                   ? _("The line is tried against each face in turn.")
                   : _("Each face of one is cut with each face of the other, and the pieces are "
                       "joined where they cross an edge.");
    return has_line ? _("A line meets a plane in one point, unless it is parallel to it.")
                    : _("Two planes meet in a straight line, unless they are parallel.");
}

/* For a pair that has a point which the board cannot construct. */
static void show_answer(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    builder_step(builder, "given", _("What is given"), _("Find where %s meets %s."),
                 builder_name(builder, 0), builder_name(builder, 1));
    builder_say(builder, "%s", approach_to(lesson));
    stage_show_objects(builder, "");
    if (intersection_count_special(lesson->intersection, SPECIAL_PIERCING) > 0) {
        builder_step(builder, "points", _("The piercing points"), "%s",
                     _("The line meets the surface at each of these points."));
        stage_mark_special(builder, SPECIAL_PIERCING);
    }
    stage_other_special(builder);
    stage_answer(builder);
}

static const char *method_for(const Solution *solution)
{
    int curved = 0;
    for (int side = 0; side < 2; side++) {
        if (solution->models[side]->facets->len == 0)
            return _("A plane through the line cuts the body in simple lines, and the line meets "
                     "those.");
        curved += solution->objects[side]->meridian != NULL;
    }
    if (curved == 0)
        return _("Flat faces meet in straight lines, which turn only where an edge of one object "
                 "pierces the other.");
    return curved == 1 ? _("Each flat face cuts the curved surface in a plane arc, and the arcs "
                           "meet where an edge pierces it.")
                       : _("The curve is found where straight lines and circles of one surface "
                           "pierce the other.");
}

static void teach(Builder *builder)
{
    Lesson *lesson = builder->lesson;
    g_autoptr(Solution) solution =
        drafting_solve(lesson, &lesson->overview, builder->settings->count);
    if (solution == NULL) {
        show_answer(builder);
        return;
    }
    const guint first_step = lesson->steps->len;
    finds_label(solution);
    lesson->board = solution->monge.board;
    lesson->overview = lesson->layout = solution->layout;
    builder->views = layout_all_views(&lesson->overview);
    builder_step(builder, "given", _("What is given"), _("Find where %s meets %s."),
                 builder_name(builder, 0), builder_name(builder, 1));
    builder_say(builder, "%s", method_for(solution));
    telling_find_points(builder, solution);
    telling_finish(builder, solution);
    stage_finish(builder);
    builder_hold_camera(builder, first_step);
    solution->monge.board = NULL;
}

const Construction CONSTRUCTION_FACES = {
    .name = "faces",
    .title = N_("Edges, rulings and faces"),
    .summary = N_("Lines of each object pierce the faces of the other."),
    .symbol = "R",
    .applies = applies,
    .prepare = prepare,
    .teach = teach,
};
