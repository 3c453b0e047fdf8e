/* The lesson for a pair that is solved face by face, and for a plane with a plane or a line. */
#include "lesson/construction.h"
#include "lesson/stages.h"

#include <glib/gi18n.h>

static bool applies(const Plan *plan)
{
    return plan->method == METHOD_FACES;
}

static Vec3 prepare(Lesson *lesson, Ball objects, Extent *focus)
{
    lesson->shows_whole = true;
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

static void teach(Builder *builder)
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

const Construction CONSTRUCTION_FACES = {
    .name = "faces",
    .title = N_("Face by face"),
    .summary = N_("Face by face."),
    .symbol = "R",
    .applies = applies,
    .prepare = prepare,
    .teach = teach,
};
