/* The project's work on other threads: reading, building the lesson, and writing. */
#include "app/epure-project-private.h"
#include "app/examples.h"
#include "document/limits.h"
#include "document/read.h"
#include "document/write.h"
#include "intersect/solve.h"
#include "lesson/compose.h"
#include "lesson/working.h"
#include "sheet/pattern.h"

#include <glib/gi18n.h>

/* What a worker thread is given, and what it adds. It shares nothing with the project. */
typedef struct {
    GFile *file;
    Element *with_view; /* the document with the step and the view, for saving */
    Outcome outcome;
    char *fingerprint; /* of the file: as it is expected, and then as it was read or written */
} Job;

void outcome_clear(Outcome *outcome)
{
    g_clear_pointer(&outcome->document, element_free);
    g_clear_pointer(&outcome->lesson, lesson_unref);
    g_clear_pointer(&outcome->space, space_free);
    g_clear_pointer(&outcome->sheet, sheet_free);
    g_clear_pointer(&outcome->notice, g_free);
    page_clear(&outcome->pattern);
}

static void draw_outcome(Outcome *outcome)
{
    g_autoptr(GError) error = NULL;
    ViewSettings view;
    document_get_view(outcome->document, &view, NULL);
    outcome->space = space_new(outcome->lesson, &view.space);
    outcome->space_settings = view.space;
    if (view.mode == MODE_SHEET)
        outcome->sheet = lesson_sheet_new(outcome->lesson, outcome->document, &error);
    else if (view.mode == MODE_PATTERN)
        pattern_draw(outcome->lesson->part, outcome->document, &outcome->pattern, &error);
    if (error != NULL || outcome->sheet != NULL)
        outcome->notice =
            g_strdup(error != NULL ? document_error_cause(error) : outcome->sheet->warning);
    if (outcome->notice == NULL)
        outcome->notice = pairs_dup_warning(outcome->lesson->pairs);
}

static void job_free(Job *job)
{
    g_clear_object(&job->file);
    g_clear_pointer(&job->with_view, element_free);
    outcome_clear(&job->outcome);
    g_free(job->fingerprint);
    g_free(job);
}

static void run_job(EpureProject *self, const Job *job, GTaskThreadFunc work,
                    GCancellable *cancellable, GAsyncReadyCallback callback, gpointer user_data)
{
    g_autoptr(GTask) task = g_task_new(self, cancellable, callback, user_data);
    g_task_set_task_data(task, g_memdup2(job, sizeof *job), (GDestroyNotify)job_free);
    g_task_run_in_thread(task, work);
}

static void finish_in_thread(GTask *task, GError *error)
{
    if (error != NULL)
        g_task_return_error(task, error);
    else
        g_task_return_boolean(task, TRUE);
}

static bool is_example(GFile *file)
{
    return g_file_has_uri_scheme(file, "resource");
}

static void read_document(Job *job, GCancellable *cancellable, GError **error)
{
    g_autoptr(GBytes) xml = file_load(job->file, cancellable, error);
    if (xml == NULL)
        return;
    job->fingerprint = file_fingerprint(xml);
    job->outcome.document =
        document_parse(g_bytes_get_data(xml, NULL), g_bytes_get_size(xml), error);
    if (job->outcome.document != NULL && is_example(job->file))
        example_translate(job->outcome.document);
}

static void build_in_thread(GTask *task, gpointer project, gpointer data, GCancellable *cancellable)
{
    Job *job = data;
    GError *error = NULL;
    if (job->outcome.document == NULL)
        read_document(job, cancellable, &error);
    if (job->outcome.document != NULL)
        job->outcome.lesson = lesson_for_document(job->outcome.document, cancellable, &error);
    if (job->outcome.lesson != NULL)
        draw_outcome(&job->outcome);
    finish_in_thread(task, error);
}

static void save_in_thread(GTask *task, gpointer project, gpointer data, GCancellable *cancellable)
{
    Job *job = data;
    GError *error = NULL;
    g_autoptr(GBytes) xml = document_to_xml(job->with_view);
    g_autofree char *expected = job->fingerprint;
    job->fingerprint = file_fingerprint(xml);
    if (limits_check_size(g_bytes_get_size(xml), &error))
        file_replace_known(job->file, expected, xml, &error);
    finish_in_thread(task, error);
}

/* A newer request makes the one before it pointless. */
static void start_building(EpureProject *self, const Job *job, GAsyncReadyCallback callback,
                           gpointer user_data)
{
    g_cancellable_cancel(self->work);
    g_clear_object(&self->work);
    self->work = g_cancellable_new();
    self->is_rebuilding = job->file == NULL;
    self->is_stale = false;
    run_job(self, job, build_in_thread, self->work, callback, user_data);
    g_signal_emit_by_name(self, "status-changed");
}

static Job *finish_building(EpureProject *self, GAsyncResult *result, GError **error)
{
    if (g_task_get_cancellable(G_TASK(result)) == self->work) {
        g_clear_object(&self->work);
        g_signal_emit_by_name(self, "status-changed");
    }
    return g_task_propagate_boolean(G_TASK(result), error) ? g_task_get_task_data(G_TASK(result))
                                                           : NULL;
}

static guint find_wanted_step(EpureProject *self, const Lesson *lesson)
{
    if (g_str_equal(self->wanted_step, LAST_STEP))
        return lesson->steps->len - 1;
    return lesson_find_step(lesson, self->wanted_step,
                            g_str_equal(self->wanted_step, FIRST_STEP) ? 0 : self->moment.step);
}

static void adopt_outcome(EpureProject *self, Job *job)
{
    outcome_clear(&self->outcome);
    self->outcome = job->outcome;
    job->outcome = (Outcome){0};
    epure_project_begin_moment(self, find_wanted_step(self, self->outcome.lesson));
    g_array_set_size(self->selection, 0);
    g_signal_emit_by_name(self, "lesson-changed");
    g_signal_emit_by_name(self, "moment-changed");
    g_signal_emit_by_name(self, "status-changed");
}

void epure_project_open_async(EpureProject *self, GFile *file, GAsyncReadyCallback callback,
                              gpointer user_data)
{
    start_building(self, &(Job){.file = g_object_ref(file)}, callback, user_data);
}

static void take_as_saved(EpureProject *self, const Job *job)
{
    g_clear_pointer(&self->saved, element_free);
    self->saved = element_copy(job->outcome.document);
    origin_set(&self->origin, is_example(job->file) ? NULL : job->file, job->fingerprint);
    epure_project_follow_draft(self);
}

bool epure_project_open_finish(EpureProject *self, GAsyncResult *result, GError **error)
{
    Job *job = finish_building(self, result, error);
    if (job == NULL)
        return false;
    const Element *document = job->outcome.document;
    g_auto(LessonSettings) settings = {0};
    document_get_lesson(document, &settings, NULL);
    document_get_view(document, &self->view, NULL);
    g_clear_pointer(&self->history, history_free);
    self->history = history_new(document);
    take_as_saved(self, job);
    g_free(self->wanted_step);
    self->wanted_step = g_steal_pointer(&settings.step);
    self->moment.step = 0;
    self->tools = (Tools){.is_editing = self->tools.is_editing,
                          .presents = self->tools.presents,
                          .speed = self->tools.speed};
    adopt_outcome(self, job);
    g_signal_emit_by_name(self, "document-changed");
    g_signal_emit_by_name(self, "tools-changed");
    g_signal_emit_by_name(self, "view-changed");
    return true;
}

void epure_project_save_async(EpureProject *self, GFile *file, bool overwrites,
                              GAsyncReadyCallback callback, gpointer user_data)
{
    g_return_if_fail(self->history != NULL);
    const bool is_checked =
        !overwrites && self->origin.file != NULL && g_file_equal(file, self->origin.file);
    const Job job = {g_object_ref(file),
                     epure_project_dup_document(self),
                     {.document = element_copy(history_current(self->history))},
                     g_strdup(is_checked ? self->origin.fingerprint : NULL)};
    run_job(self, &job, save_in_thread, NULL, callback, user_data);
}

bool epure_project_save_finish(EpureProject *self, GAsyncResult *result, GError **error)
{
    const Job *job = g_task_get_task_data(G_TASK(result));
    if (!g_task_propagate_boolean(G_TASK(result), error))
        return false;
    take_as_saved(self, job);
    g_signal_emit_by_name(self, "status-changed");
    return true;
}

static void on_rebuilt(GObject *source, GAsyncResult *result, gpointer unused)
{
    EpureProject *self = EPURE_PROJECT(source);
    g_autoptr(GError) error = NULL;
    Job *job = finish_building(self, result, &error);
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    if (self->is_stale)
        epure_project_rebuild(self);
    if (job != NULL)
        adopt_outcome(self, job);
    else
        g_signal_emit_by_name(self, "failed", document_error_cause(error));
}

/* During a drag, each build runs to its end and the next takes up the latest document. */
void epure_project_rebuild(EpureProject *self)
{
    if (self->work != NULL) {
        self->is_stale = self->is_rebuilding;
        return;
    }
    Element *document = epure_project_dup_document(self);
    if (self->tools.presents)
        document_set_opening(document, true);
    start_building(self, &(Job){.outcome.document = document}, on_rebuilt, NULL);
}

void epure_project_cancel(EpureProject *self)
{
    if (self->work == NULL)
        return;
    g_cancellable_cancel(self->work);
    g_clear_object(&self->work);
    if (self->is_rebuilding) {
        g_free(self->outcome.notice);
        self->outcome.notice =
            g_strdup(_("The work was cancelled, so the drawing does not show the last change."));
    }
    g_signal_emit_by_name(self, "status-changed");
}
