#include "lesson/topics/method.h"

#include "geometry/polyline.h"

#include <glib/gi18n.h>

bool method_teach_given(Builder *builder, Method method, const char *idea)
{
    const Lesson *lesson = builder->lesson;
    const char *refusal = lesson->objects[0] == NULL ? _("An intersection needs two objects.")
                                                     : survey_refuse(method, lesson->objects,
                                                                     lesson->intersection->overlap);
    if (refusal != NULL) {
        builder_step(builder, "given", _("The method does not apply"), "%s", refusal);
        stage_new_planes(builder, "");
        return false;
    }
    builder_step(builder, "given", _("The idea"), "%s", idea);
    stage_show_objects(builder, "");
    return true;
}

Phrase method_error_phrase(double error)
{
    return error > 0 ? number_phrase(error, MAX(0, 1 - (int)floor(log10(error))))
                     : number_phrase(0, 0);
}

static void say_result(Builder *builder, const Trial *trial)
{
    const guint count = trial->answer->branches->len;
    const Phrase error = method_error_phrase(trial->error);
    const char *unit = scene_unit_name(builder->lesson->scene);
    if (count == 0 || trial->answer->is_incomplete) {
        g_autofree char *answer =
            !intersection_is_empty(trial->answer) || trial->answer->is_incomplete
                ? intersection_describe(trial->answer)
                : g_strdup(_("It finds no curve."));
        builder_say(builder, "%s", answer);
    } else if (trial->missed->len > 0) {
        builder_say(builder,
                    ngettext("Its %u branch (points: %u) keeps within %s %s of the surfaces, but "
                             "the method has missed the dashed part of the curve.",
                             "Its %u branches (points: %u) keep within %s %s of the surfaces, but "
                             "the method has missed the dashed part of the curve.",
                             count),
                    count, trial->points, error.text, unit);
    } else {
        builder_say(builder,
                    ngettext("Its %u branch (points: %u) keeps within %s %s of the surfaces.",
                             "Its %u branches (points: %u) keep within %s %s of the surfaces.",
                             count),
                    count, trial->points, error.text, unit);
    }
}

void method_show_trial(Builder *builder, const Trial *trial)
{
    const Sketch sketch = builder_sketch(builder, LIFE_STAGE);
    for (guint i = 0; i < trial->answer->branches->len; i++)
        topic_polyline(sketch, (Ink){ROLE_CURVE, OWNER_NONE},
                       intersection_branch(trial->answer, i)->points);
    say_result(builder, trial);
    for (guint i = 0; i < trial->missed->len; i++)
        topic_polyline(sketch, (Ink){ROLE_HIDDEN_CURVE, OWNER_AUXILIARY},
                       g_ptr_array_index(trial->missed, i));
    if (trial->missed->len == 0)
        return;
    g_autoptr(GArray) places =
        sketch_places_along(sketch_edge(sketch), g_ptr_array_index(trial->missed, 0));
    g_autofree char *word = g_markup_escape_text(_("missed"), -1);
    if (places->len > 0)
        drawing_add_label(sketch_paper(sketch_edge(sketch)), OWNER_AUXILIARY, word,
                          (Vec2[]){sketch_project(sketch_edge(sketch), polyline_point(places, 0))},
                          1);
}

void method_teach_answer(Builder *builder, Method method, const char *how)
{
    const Lesson *lesson = builder->lesson;
    g_auto(Trial) trial =
        trial_run(method, lesson->objects, lesson->intersection, builder->options);
    builder_end_stage(builder);
    builder_step(builder, "curve", _("The curve that it finds"), "%s", how);
    method_show_trial(builder, &trial);
}
