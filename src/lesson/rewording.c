#include "lesson/rewording.h"

#include "document/wording.h"

#include <glib/gi18n.h>

/* Steps of version 1 that a lesson on the board has only at times, and which step does their work
 * otherwise. NULL stands for the first that finds a point. */
static const struct {
    const char *id, *successor;
} SUCCESSORS[] = {
    {"position", "given"}, {"working-views", "true-view"}, {"key-points", NULL},
    {"extremes", "curve"}, {"changes", "visibility"},      {"whole", "buried"},
};

static void replace_text(char **text, const char *by)
{
    if (*by == '\0')
        return;
    g_free(*text);
    *text = g_strdup(by);
}

static Step *successor_of(const Lesson *lesson, const char *id)
{
    for (size_t i = 0; i < G_N_ELEMENTS(SUCCESSORS) && lesson->drafting != NULL; i++) {
        const char *successor = SUCCESSORS[i].successor;
        if (!g_str_equal(SUCCESSORS[i].id, id))
            continue;
        if (successor == NULL && lesson->points->len > 0)
            return &g_array_index(lesson->steps, Step,
                                  g_array_index(lesson->points, LessonPoint, 0).step);
        if (successor != NULL && lesson_has_step(lesson, successor))
            return &g_array_index(lesson->steps, Step, lesson_find_step(lesson, successor, 0));
    }
    return NULL;
}

static void add_to_note(Step *step, const char *words)
{
    if (*words == '\0')
        return;
    g_autofree char *earlier = step->note;
    step->note = earlier != NULL ? g_strconcat(earlier, "\n", words, NULL) : g_strdup(words);
}

static void place_orphans(Lesson *lesson, const Element *settings)
{
    g_autoptr(GString) unplaced = g_string_new(NULL);
    for (guint i = 0; i < element_count(settings); i++) {
        if (element_child(settings, i)->kind != ELEMENT_CAPTION)
            continue;
        const char *id = element_get(element_child(settings, i), "step");
        const Wording wording = wording_of(settings, id);
        const char *const words[] = {wording.title, wording.text, wording.note};
        if (lesson_has_step(lesson, id) ||
            (*words[0] == '\0' && *words[1] == '\0' && *words[2] == '\0'))
            continue;
        Step *successor = successor_of(lesson, id);
        for (size_t k = 0; k < G_N_ELEMENTS(words) && successor != NULL; k++)
            add_to_note(successor, words[k]);
        if (successor == NULL)
            g_string_append_printf(unplaced, "%s%s", unplaced->len > 0 ? ", " : "", id);
    }
    if (unplaced->len > 0)
        lesson->warning = g_strdup_printf(
            _("The file keeps your words for steps that this lesson does not have: %s."),
            unplaced->str);
}

void rewording_apply(Lesson *lesson, const Element *settings)
{
    for (guint i = 0; i < lesson->steps->len; i++) {
        Step *step = &g_array_index(lesson->steps, Step, i);
        const Wording wording = wording_of(settings, step->id);
        replace_text(&step->title, wording.title);
        replace_text(&step->text, wording.text);
        replace_text(&step->note, wording.note);
        step->is_skipped = wording.is_skipped;
    }
    place_orphans(lesson, settings);
    if (lesson->warning != NULL) {
        g_autofree char *summary = lesson->summary;
        lesson->summary = g_strconcat(summary, "\n", lesson->warning, NULL);
    }
}

void lesson_pin_construction(const Lesson *lesson, Element *document)
{
    if (lesson->topic == NULL && lesson->n_choices > 0 && lesson->construction != lesson->earliest)
        document_pin_construction(document, construction_name(lesson->construction));
}
