#include "app/epure-project-private.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"

G_DEFINE_FINAL_TYPE(EpureProject, epure_project, G_TYPE_OBJECT)

void epure_project_close(EpureProject *self)
{
    g_cancellable_cancel(self->work);
    epure_project_drop_draft(self);
    guint count = 0;
    g_autofree guint *signals = g_signal_list_ids(EPURE_TYPE_PROJECT, &count);
    for (guint i = 0; i < count; i++)
        while (g_signal_has_handler_pending(self, signals[i], 0, TRUE))
            g_signal_handler_disconnect(
                self,
                g_signal_handler_find(self, G_SIGNAL_MATCH_ID, signals[i], 0, NULL, NULL, NULL));
}

Element *epure_project_dup_document(EpureProject *self)
{
    Element *document = element_copy(history_current(self->history));
    document_set_step(document, epure_project_get_step(self)->id);
    document_set_view(document, &self->view);
    return document;
}

void epure_project_set_mode(EpureProject *self, Mode mode)
{
    if (mode == self->view.mode || self->history == NULL)
        return;
    self->view = (ViewSettings){1, {0, 0}, mode, self->view.space};
    g_clear_pointer(&self->outcome.notice, g_free);
    epure_project_rebuild(self);
    g_signal_emit_by_name(self, "view-changed");
}

void epure_project_set_space(EpureProject *self, SpaceSettings space)
{
    self->view.space = space;
    if (self->view.mode == MODE_SHEET)
        epure_project_rebuild(self);
    g_signal_emit_by_name(self, "view-changed");
}

const Space *epure_project_get_space(EpureProject *self)
{
    Outcome *outcome = &self->outcome;
    const SpaceSettings *wanted = &self->view.space;
    const SpaceSettings *drawn = &outcome->space_settings;
    if ((fabs(wanted->turn - drawn->turn) + fabs(wanted->tilt - drawn->tilt)) * DEGREE >
            TOLERANCE_VIEW ||
        wanted->is_perspective != drawn->is_perspective) {
        space_free(outcome->space);
        outcome->space = space_new(outcome->lesson, wanted);
        outcome->space_settings = *wanted;
    }
    return outcome->space;
}

const Sheet *epure_project_get_sheet(EpureProject *self)
{
    return self->view.mode == MODE_SHEET ? self->outcome.sheet : NULL;
}

const Page *epure_project_get_page(EpureProject *self)
{
    if (epure_project_get_sheet(self) != NULL)
        return &self->outcome.sheet->page;
    return self->view.mode == MODE_PATTERN && self->outcome.pattern.drawing != NULL
               ? &self->outcome.pattern
               : NULL;
}

const char *epure_project_get_notice(EpureProject *self)
{
    return self->outcome.notice;
}

const Element *epure_project_get_document(EpureProject *self)
{
    return self->history != NULL ? history_current(self->history) : NULL;
}

const Element *epure_project_get_lesson_document(EpureProject *self)
{
    return self->outcome.document;
}

Lesson *epure_project_get_lesson(EpureProject *self)
{
    return self->outcome.lesson;
}

GFile *epure_project_get_file(EpureProject *self)
{
    return self->origin.file;
}

bool epure_project_is_modified(EpureProject *self)
{
    return self->history != NULL &&
           (self->saved == NULL || !element_equal(history_current(self->history), self->saved));
}

bool epure_project_is_busy(EpureProject *self)
{
    return self->work != NULL;
}

Moment epure_project_get_moment(EpureProject *self)
{
    return self->moment;
}

const Step *epure_project_get_step(EpureProject *self)
{
    return lesson_step(self->outcome.lesson, self->moment.step);
}

void epure_project_begin_moment(EpureProject *self, guint step)
{
    g_clear_pointer(&self->practice, practice_free);
    self->practice = self->tools.practises ? practice_new(self->outcome.lesson, step) : NULL;
    self->moment = moment_at(step);
    self->moment.withholds = self->practice != NULL;
}

static void want_step(EpureProject *self, guint step)
{
    g_free(self->wanted_step);
    self->wanted_step = g_strdup(lesson_step(self->outcome.lesson, step)->id);
}

void epure_project_go_to(EpureProject *self, gint64 step)
{
    if (self->outcome.lesson == NULL)
        return;
    step = CLAMP(step, 0, self->outcome.lesson->steps->len - 1);
    want_step(self, (guint)step);
    if (step == self->moment.step && isnan(self->moment.live))
        return;
    epure_project_begin_moment(self, (guint)step);
    g_signal_emit_by_name(self, "moment-changed");
}

bool epure_project_can_advance(EpureProject *self, int direction)
{
    return self->outcome.lesson != NULL &&
           lesson_step_beyond(self->outcome.lesson, self->moment.step, direction) !=
               self->moment.step;
}

void epure_project_advance(EpureProject *self, int direction)
{
    if (self->outcome.lesson != NULL)
        epure_project_go_to(self,
                            lesson_step_beyond(self->outcome.lesson, self->moment.step, direction));
}

const Practice *epure_project_get_practice(EpureProject *self)
{
    return isnan(self->moment.live) ? self->practice : NULL;
}

void epure_project_answer(EpureProject *self, Vec2 spot, double reach)
{
    practice_answer(self->practice, spot, reach);
    self->moment.withholds = !practice_is_done(self->practice);
    g_signal_emit_by_name(self, "moment-changed");
}

void epure_project_hint(EpureProject *self)
{
    practice_hint(self->practice);
    g_signal_emit_by_name(self, "moment-changed");
}

Tools epure_project_get_tools(EpureProject *self)
{
    return self->tools;
}

/* A class that starts at the first step starts with the picture planes. */
void epure_project_set_tools(EpureProject *self, Tools tools)
{
    const Tools before = self->tools;
    self->tools = tools;
    if (self->history != NULL && tools.presents != before.presents) {
        if (self->moment.step == 0 ||
            (self->moment.step == 1 && epure_project_get_step(self)->is_in_space)) {
            g_free(self->wanted_step);
            self->wanted_step = g_strdup(FIRST_STEP);
        }
        epure_project_rebuild(self);
    }
    g_signal_emit_by_name(self, "tools-changed");
    if (self->history != NULL && tools.practises != before.practises) {
        epure_project_begin_moment(self, self->moment.step);
        g_signal_emit_by_name(self, "moment-changed");
    }
}

void epure_project_set_live(EpureProject *self, double measure)
{
    self->moment.live = measure;
    g_signal_emit_by_name(self, "moment-changed");
}

ViewSettings *epure_project_get_view(EpureProject *self)
{
    return &self->view;
}

GArray *epure_project_dup_points(EpureProject *self)
{
    if (self->outcome.lesson == NULL)
        return g_array_new(FALSE, FALSE, sizeof(LessonPoint));
    return self->lists_curve && !self->moment.withholds
               ? lesson_curve_points(self->outcome.lesson)
               : picture_points(self->outcome.lesson, &self->moment);
}

bool epure_project_get_lists_curve(EpureProject *self)
{
    return self->lists_curve;
}

void epure_project_set_lists_curve(EpureProject *self, bool lists_curve)
{
    self->lists_curve = lists_curve;
}

const GArray *epure_project_get_selection(EpureProject *self)
{
    return self->selection;
}

void epure_project_select(EpureProject *self, const GArray *points)
{
    g_array_append_vals(g_array_set_size(self->selection, 0), points->data, points->len);
    g_signal_emit_by_name(self, "selection-changed");
}

static void epure_project_finalize(GObject *object)
{
    EpureProject *self = EPURE_PROJECT(object);
    g_clear_pointer(&self->history, history_free);
    g_clear_pointer(&self->practice, practice_free);
    g_clear_pointer(&self->saved, element_free);
    g_clear_pointer(&self->selection, g_array_unref);
    epure_project_drop_draft(self);
    origin_set(&self->origin, NULL, NULL);
    g_clear_object(&self->work);
    g_free(self->wanted_step);
    outcome_clear(&self->outcome);
    G_OBJECT_CLASS(epure_project_parent_class)->finalize(object);
}

static void epure_project_class_init(EpureProjectClass *klass)
{
    static const char *const plain[] = {"document-changed", "tools-changed",     "lesson-changed",
                                        "moment-changed",   "selection-changed", "view-changed",
                                        "status-changed"};
    G_OBJECT_CLASS(klass)->finalize = epure_project_finalize;
    for (size_t i = 0; i < G_N_ELEMENTS(plain); i++)
        g_signal_new(plain[i], EPURE_TYPE_PROJECT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                     G_TYPE_NONE, 0);
    g_signal_new("failed", EPURE_TYPE_PROJECT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 1, G_TYPE_STRING);
}

static void epure_project_init(EpureProject *self)
{
    self->moment = moment_at(0);
    self->view = VIEW_FITTED;
    self->tools.speed = 1;
    self->draft = draft_new();
    self->selection = polyline_new();
}

EpureProject *epure_project_new(void)
{
    return g_object_new(EPURE_TYPE_PROJECT, NULL);
}
