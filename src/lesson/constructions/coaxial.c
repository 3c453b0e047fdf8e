/* Surfaces with one axis: the crossings of the meridians sweep circles. */
#include "lesson/constructions/meridians.h"
#include "lesson/telling/ending.h"
#include "lesson/telling/keys.h"
#include "lesson/telling/ordinary.h"
#include "lesson/telling/setting.h"

#include <glib/gi18n.h>

static Fit fit(const Plan *plan)
{
    return plan->method == METHOD_COAXIAL ? FIT_AT_ONCE : FIT_NONE;
}

static void pose(Lesson *lesson, Task *task)
{
    task->needs = NEED_AXES;
    task->finds_contour = task->reflects = task->falls_apart = true;
}

static void say_position(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    if (lesson->has_chosen_axis[0] || lesson->has_chosen_axis[1])
        builder_say(builder, "%s",
                    _("Any line through its centre is an axis of a sphere, so the two can share "
                      "one axis, and they meet only in circles about it."));
    else
        builder_say(builder, "%s",
                    _("They turn about the same axis, so they meet only in circles about it."));
}

static void tell_circles(const Teller *teller)
{
    Builder *builder = teller->builder;
    const GArray *strokes = teller->drafting->strokes;
    const Line axis = surface_axis(&builder->lesson->objects[0]->surface);
    g_autoptr(GString) radii = g_string_new(NULL);
    builder_step(builder, "circles", _("The circles"), "%s",
                 _("As the surfaces turn, each crossing runs round a circle that lies on both."));
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    for (guint i = 0; i < strokes->len; i++) {
        const Vec3 point = arc_at(teller->drafting->arcs, stroke_at(strokes, i)->first)->middle;
        const Circle circle = {line_at(axis, line_height(axis, point)), axis.direction,
                               vec3_length(line_offset(axis, point))};
        sketch_circle(sketch, (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY}, &circle);
        sketch_circle(sketch_edge(sketch), (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY}, &circle);
        g_string_append_printf(radii, "%s%s", i > 0 ? "; " : "",
                               builder_length(builder, circle.radius).text);
    }
    builder_say(builder, ngettext("Its radius is %s.", "Their radii are %s.", strokes->len),
                radii->str);
}

static void teach(Builder *builder)
{
    g_auto(Teller) teller = teller_for(builder);
    setting_state_task(&teller, "position");
    say_position(builder);
    setting_add_views(&teller);
    meridians_tell(&teller);
    meridians_tell_contour(&teller);
    if (teller.drafting->strokes->len > 0)
        tell_circles(&teller);
    keys_tell_all(&teller);
    ordinary_tell_rest(&teller, NULL);
    ending_tell(&teller);
}

const Construction CONSTRUCTION_COAXIAL = {
    .name = "coaxial",
    .title = N_("Circles about the common axis"),
    .summary = N_("One axis: the meridians give circles."),
    .symbol = "R",
    .sphere_axis = SPHERE_RUNS_BESIDE,
    .fit = fit,
    .pose = pose,
    .teach = teach,
};
