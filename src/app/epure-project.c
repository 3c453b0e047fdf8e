#include "app/epure-project.h"

#include "document/read.h"
#include "document/write.h"
#include "geometry/polyline.h"
#include "lesson/pattern.h"

/* The page of a mode other than the construction. */
typedef struct {
    Sheet *sheet;
    Page pattern;
    char *notice;
} Paperwork;

struct _EpureProject {
    GObject parent_instance;
    Element *document;
    Element *saved; /* the document as it was last opened or saved */
    GFile *file;
    Lesson *lesson;
    GCancellable *work;           /* of the lesson being built, if one is */
    bool is_rebuilding, is_stale; /* the document has changed again since that work began */
    char *wanted_step;
    Paperwork paperwork;
    Moment moment;
    ViewSettings view;
    bool lists_curve;
    GArray *selection;
};

G_DEFINE_FINAL_TYPE(EpureProject, epure_project, G_TYPE_OBJECT)

/* What a worker thread is given, and what it adds. It shares nothing with the project. */
typedef struct {
    GFile *file;
    Element *document;
    Element *with_place; /* the document with the step and the view, for saving */
    Lesson *lesson;
    Paperwork paperwork;
} Job;

static void paperwork_clear(Paperwork *paperwork)
{
    g_clear_pointer(&paperwork->sheet, sheet_free);
    g_clear_pointer(&paperwork->notice, g_free);
    page_clear(&paperwork->pattern);
}

static void make_paperwork(Job *job)
{
    Paperwork *paperwork = &job->paperwork;
    g_autoptr(GError) error = NULL;
    ViewSettings view;
    document_get_view(job->document, &view, NULL);
    if (view.mode == MODE_SHEET)
        paperwork->sheet = sheet_new(job->lesson, job->document, &error);
    else if (view.mode == MODE_PATTERN)
        pattern_draw(job->lesson, job->document, &paperwork->pattern, &error);
    paperwork->notice = g_strdup(error != NULL              ? document_error_cause(error)
                                 : paperwork->sheet != NULL ? paperwork->sheet->warning
                                                            : NULL);
}

static void job_free(Job *job)
{
    g_clear_object(&job->file);
    g_clear_pointer(&job->document, element_free);
    g_clear_pointer(&job->with_place, element_free);
    g_clear_pointer(&job->lesson, lesson_unref);
    paperwork_clear(&job->paperwork);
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

static void build_in_thread(GTask *task, gpointer project, gpointer data, GCancellable *cancellable)
{
    Job *job = data;
    GError *error = NULL;
    if (job->document == NULL)
        job->document = document_read(job->file, cancellable, &error);
    if (job->document != NULL)
        job->lesson = lesson_for_document(job->document, cancellable, &error);
    if (job->lesson != NULL)
        make_paperwork(job);
    finish_in_thread(task, error);
}

static void save_in_thread(GTask *task, gpointer project, gpointer data, GCancellable *cancellable)
{
    const Job *job = data;
    GError *error = NULL;
    document_write(job->with_place, job->file, &error);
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

static void adopt_lesson(EpureProject *self, Job *job, guint step)
{
    paperwork_clear(&self->paperwork);
    self->paperwork = job->paperwork;
    job->paperwork = (Paperwork){0};
    g_clear_pointer(&self->lesson, lesson_unref);
    self->lesson = lesson_ref(job->lesson);
    self->moment = moment_at(step);
    g_array_set_size(self->selection, 0);
    g_signal_emit_by_name(self, "lesson-changed");
    g_signal_emit_by_name(self, "moment-changed");
    g_signal_emit_by_name(self, "status-changed");
}

static void replace_element(Element **slot, const Element *value)
{
    Element *copy = element_copy(value);
    g_clear_pointer(slot, element_free);
    *slot = copy;
}

void epure_project_close(EpureProject *self)
{
    g_cancellable_cancel(self->work);
    guint count = 0;
    g_autofree guint *signals = g_signal_list_ids(EPURE_TYPE_PROJECT, &count);
    for (guint i = 0; i < count; i++)
        while (g_signal_has_handler_pending(self, signals[i], 0, TRUE))
            g_signal_handler_disconnect(
                self,
                g_signal_handler_find(self, G_SIGNAL_MATCH_ID, signals[i], 0, NULL, NULL, NULL));
}

void epure_project_open_async(EpureProject *self, GFile *file, GAsyncReadyCallback callback,
                              gpointer user_data)
{
    start_building(self, &(Job){.file = g_object_ref(file)}, callback, user_data);
}

bool epure_project_open_finish(EpureProject *self, GAsyncResult *result, GError **error)
{
    Job *job = finish_building(self, result, error);
    if (job == NULL)
        return false;
    g_auto(LessonSettings) settings = {0};
    document_get_lesson(job->document, &settings, NULL);
    document_get_view(job->document, &self->view, NULL);
    replace_element(&self->document, job->document);
    replace_element(&self->saved, job->document);
    GFile *file = g_file_has_uri_scheme(job->file, "resource") ? NULL : job->file;
    g_set_object(&self->file, file);
    adopt_lesson(self, job, lesson_find_step(job->lesson, settings.step, 0));
    g_signal_emit_by_name(self, "view-changed");
    return true;
}

void epure_project_save_async(EpureProject *self, GFile *file, GAsyncReadyCallback callback,
                              gpointer user_data)
{
    g_return_if_fail(self->document != NULL);
    const Job job = {.file = g_object_ref(file),
                     .document = element_copy(self->document),
                     .with_place = epure_project_dup_document(self)};
    run_job(self, &job, save_in_thread, NULL, callback, user_data);
}

bool epure_project_save_finish(EpureProject *self, GAsyncResult *result, GError **error)
{
    const Job *job = g_task_get_task_data(G_TASK(result));
    if (!g_task_propagate_boolean(G_TASK(result), error))
        return false;
    replace_element(&self->saved, job->document);
    g_set_object(&self->file, job->file);
    g_signal_emit_by_name(self, "status-changed");
    return true;
}

static void rebuild(EpureProject *self);

static void on_rebuilt(GObject *source, GAsyncResult *result, gpointer unused)
{
    EpureProject *self = EPURE_PROJECT(source);
    g_autoptr(GError) error = NULL;
    Job *job = finish_building(self, result, &error);
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    if (job != NULL) {
        g_autofree char *wanted = self->is_stale ? NULL : g_steal_pointer(&self->wanted_step);
        const char *id = wanted != NULL ? wanted : epure_project_get_step(self)->id;
        adopt_lesson(self, job,
                     lesson_find_step(job->lesson, id, wanted != NULL ? 0 : self->moment.step));
    } else {
        g_signal_emit_by_name(self, "failed", document_error_cause(error));
    }
    if (self->is_stale)
        rebuild(self);
}

/* During a drag, each build runs to its end and the next takes up the latest document. */
static void rebuild(EpureProject *self)
{
    if (self->work != NULL && self->is_rebuilding)
        self->is_stale = true;
    else if (self->lesson != NULL)
        start_building(self, &(Job){.document = epure_project_dup_document(self)}, on_rebuilt,
                       NULL);
}

void epure_project_commit(EpureProject *self, const Element *document, const char *step_id)
{
    g_return_if_fail(self->document != NULL);
    replace_element(&self->document, document);
    if (step_id != NULL) {
        g_free(self->wanted_step);
        self->wanted_step = g_strdup(step_id);
    }
    rebuild(self);
}

Element *epure_project_dup_document(EpureProject *self)
{
    Element *document = element_copy(self->document);
    document_set_step(document, epure_project_get_step(self)->id);
    document_set_view(document, &self->view);
    return document;
}

void epure_project_set_mode(EpureProject *self, Mode mode)
{
    if (mode == self->view.mode)
        return;
    self->view = (ViewSettings){1, {0, 0}, mode, self->view.space};
    paperwork_clear(&self->paperwork);
    rebuild(self);
    g_signal_emit_by_name(self, "view-changed");
}

void epure_project_set_space(EpureProject *self, SpaceSettings space)
{
    self->view.space = space;
    if (self->view.mode == MODE_SHEET)
        rebuild(self);
    g_signal_emit_by_name(self, "view-changed");
}

const Sheet *epure_project_get_sheet(EpureProject *self)
{
    return self->view.mode == MODE_SHEET ? self->paperwork.sheet : NULL;
}

const Page *epure_project_get_page(EpureProject *self)
{
    if (epure_project_get_sheet(self) != NULL)
        return &self->paperwork.sheet->page;
    return self->view.mode == MODE_PATTERN && self->paperwork.pattern.drawing != NULL
               ? &self->paperwork.pattern
               : NULL;
}

const char *epure_project_get_notice(EpureProject *self)
{
    return self->paperwork.notice;
}

const Element *epure_project_get_document(EpureProject *self)
{
    return self->document;
}

Lesson *epure_project_get_lesson(EpureProject *self)
{
    return self->lesson;
}

GFile *epure_project_get_file(EpureProject *self)
{
    return self->file;
}

bool epure_project_is_modified(EpureProject *self)
{
    return self->document != NULL && !element_equal(self->document, self->saved);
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
    return lesson_step(self->lesson, self->moment.step);
}

void epure_project_go_to(EpureProject *self, gint64 step)
{
    if (self->lesson == NULL)
        return;
    step = CLAMP(step, 0, self->lesson->steps->len - 1);
    if (step == self->moment.step && isnan(self->moment.live))
        return;
    self->moment = moment_at((guint)step);
    g_signal_emit_by_name(self, "moment-changed");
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
    if (self->lesson == NULL)
        return g_array_new(FALSE, FALSE, sizeof(LessonPoint));
    return self->lists_curve ? lesson_curve_points(self->lesson)
                             : picture_points(self->lesson, &self->moment);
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
    g_clear_pointer(&self->document, element_free);
    g_clear_pointer(&self->saved, element_free);
    g_clear_pointer(&self->lesson, lesson_unref);
    g_clear_pointer(&self->selection, g_array_unref);
    g_clear_object(&self->file);
    g_clear_object(&self->work);
    g_free(self->wanted_step);
    paperwork_clear(&self->paperwork);
    G_OBJECT_CLASS(epure_project_parent_class)->finalize(object);
}

static void epure_project_class_init(EpureProjectClass *klass)
{
    static const char *const plain[] = {"lesson-changed", "moment-changed", "selection-changed",
                                        "view-changed", "status-changed"};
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
    self->selection = polyline_new();
}

EpureProject *epure_project_new(void)
{
    return g_object_new(EPURE_TYPE_PROJECT, NULL);
}
