/* The lesson of a scene for which there is no construction. */
#include "lesson/construction.h"
#include "lesson/stages.h"

#include <glib/gi18n.h>

static Vec3 prepare(Lesson *lesson, Ball objects, Extent *focus)
{
    return (Vec3){0, 1, 0};
}

static void teach(Builder *builder)
{
    builder_step(builder, "given", _("What is given"), "%s", builder->lesson->summary);
    stage_new_planes(builder, "");
}

const Construction CONSTRUCTION_NONE = {
    .name = "none", .symbol = "R", .prepare = prepare, .teach = teach};

void construction_show_answer(Builder *builder)
{
    builder_step(builder, "given", _("The task"), _("Find where %s meets %s."),
                 builder_name(builder, 0), builder_name(builder, 1));
    builder_say(builder, "%s",
                _("Some of its points cannot be reached with ruler and compass, so only the answer "
                  "is shown."));
    stage_show_objects(builder, "");
    stage_answer(builder);
}
