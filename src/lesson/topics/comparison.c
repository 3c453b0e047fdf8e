/* Runs every method on the pair, then and there, and tabulates how each did. */
#include "drawing/table.h"
#include "lesson/topics/method.h"

#include <glib/gi18n.h>

enum {
    N_TRIALS = 1 + N_SURVEY_METHODS,
    COLUMNS = 5
};

static const Construction *const RIVALS[N_SURVEY_METHODS] = {
    &CONSTRUCTION_SUBSTITUTION, &CONSTRUCTION_SUBDIVISION, &CONSTRUCTION_MARCHING,
    &CONSTRUCTION_GRID};

static const char *title_of(int index)
{
    return index == 0 ? _("The drafter’s method") : construction_title(RIVALS[index - 1]);
}

static Phrase found_phrase(const Lesson *lesson, const Trial *trial)
{
    return phrase_printf("%u / %u", trial->found, lesson->intersection->branches->len);
}

static void add_row(GPtrArray *cells, const char *const texts[COLUMNS])
{
    for (int i = 0; i < COLUMNS; i++)
        g_ptr_array_add(cells, g_strdup(texts[i]));
}

static Drawing *table_of(const Lesson *lesson, const Trial trials[N_TRIALS])
{
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    add_row(cells, (const char *[]){
                       _("Method"), _("Branches found"),
                       phrase_printf(_("Largest error, %s"), scene_unit_name(lesson->scene)).text,
                       _("Points"), _("Time, ms")});
    for (int i = 0; i < N_TRIALS; i++) {
        const Trial *trial = &trials[i];
        if (trial->answer->refusal != NULL)
            add_row(cells, (const char *[]){title_of(i), _("does not apply"), "", "", ""});
        else
            add_row(cells, (const char *[]){title_of(i), found_phrase(lesson, trial).text,
                                            method_error_phrase(trial->error).text,
                                            phrase_printf("%u", trial->points).text,
                                            method_error_phrase(trial->milliseconds).text});
    }
    return table_new(cells, COLUMNS);
}

static void teach_trial(Builder *builder, int index, const Trial *trial)
{
    const char *id = index == 0 ? "exact" : RIVALS[index - 1]->name;
    if (trial->answer->refusal != NULL) {
        builder_step(builder, id, title_of(index), "%s", trial->answer->refusal);
        return;
    }
    builder_step(builder, id, title_of(index), _("It takes %s ms; branches found whole: %s."),
                 method_error_phrase(trial->milliseconds).text,
                 found_phrase(builder->lesson, trial).text);
    method_show_trial(builder, trial);
    builder_end_stage(builder);
}

static void teach_table(Builder *builder, const Trial trials[N_TRIALS])
{
    g_autoptr(Drawing) table = table_of(builder->lesson, trials);
    Step *step = builder_step(
        builder, "table", _("The methods compared"),
        _("Each method has just been run on this pair, to a tolerance of %s %s. The error is the "
          "farthest that a point or the middle of a chord is from either surface."),
        method_error_phrase(builder->options->chord_tolerance).text,
        scene_unit_name(builder->lesson->scene));
    step->is_in_space = true;
    step->extent = drawing_box(table);
    drawing_append(builder_sketch(builder, LIFE_STEP).drawing, table, (Vec2){0, 0});
}

static void teach(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    if (lesson->objects[0] == NULL) {
        method_teach_given(builder, FIRST_SURVEY_METHOD, "");
        return;
    }
    Trial trials[N_TRIALS];
    for (int i = 0; i < N_TRIALS; i++)
        trials[i] = trial_run(i == 0 ? METHOD_NONE : FIRST_SURVEY_METHOD + i - 1, lesson->objects,
                              lesson->intersection, builder->options);
    teach_table(builder, trials);
    for (int i = 0; i < N_TRIALS; i++) {
        teach_trial(builder, i, &trials[i]);
        if (i == 0)
            stage_show_objects(builder, "");
        trial_clear(&trials[i]);
    }
}

const Construction CONSTRUCTION_COMPARISON = {
    .name = "comparison",
    .title = N_("The methods compared"),
    .summary = N_("Every method on the same pair."),
    .symbol = "R",
    .prepare = topic_prepare,
    .teach = teach,
};
