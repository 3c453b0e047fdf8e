/* Exports from the window. Files are made and written on a worker thread. */
#include "app/epure-window-private.h"
#include "document/write.h"
#include "export/csv.h"
#include "export/product.h"

#include <glib/gi18n.h>

typedef struct Export Export;
struct Export {
    GBytes *(*render)(const Export *export, GError **error);
    GFile *file;
    Lesson *lesson;
    Element *document;
    guint step, per_page;
    GArray *points;
};

static void export_free(Export *export)
{
    g_object_unref(export->file);
    lesson_unref(export->lesson);
    element_free(export->document);
    g_array_unref(export->points);
    g_free(export);
}

static void export_in_thread(GTask *task, gpointer window, gpointer data, GCancellable *cancellable)
{
    const Export *export = data;
    GError *error = NULL;
    g_autoptr(GBytes) contents = export->render(export, &error);
    if (contents != NULL && !g_cancellable_set_error_if_cancelled(cancellable, &error) &&
        file_replace(export->file, contents, &error))
        g_task_return_boolean(task, TRUE);
    else
        g_task_return_error(task, error);
}

static void on_exported(GObject *window, GAsyncResult *result, gpointer unused)
{
    const Export *export = g_task_get_task_data(G_TASK(result));
    g_autoptr(GError) error = NULL;
    g_application_release(g_application_get_default());
    EPURE_WINDOW(window)->exports--;
    if (gtk_widget_get_realized(GTK_WIDGET(window)))
        epure_window_show_progress(EPURE_WINDOW(window));
    if (g_task_propagate_boolean(G_TASK(result), &error) ||
        g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    g_autofree char *name = g_file_get_parse_name(export->file);
    g_autofree char *heading = g_strdup_printf(_("“%s” cannot be written"), name);
    window_complain(GTK_WINDOW(window), heading, document_error_cause(error));
}

static void start_export(EpureWindow *self, GFile *file,
                         GBytes *(*render)(const Export *, GError **))
{
    if (file == NULL)
        return;
    const Export export = {render,
                           g_object_ref(file),
                           lesson_ref(epure_project_get_lesson(self->project)),
                           epure_project_dup_document(self->project),
                           epure_project_get_moment(self->project).step,
                           self->per_page,
                           epure_point_table_dup_points(self->point_table)};
    g_autoptr(GTask) task = g_task_new(self, self->exporting, on_exported, NULL);
    g_task_set_return_on_cancel(task, TRUE);
    g_task_set_task_data(task, g_memdup2(&export, sizeof export), (GDestroyNotify)export_free);
    g_application_hold(g_application_get_default());
    g_task_run_in_thread(task, export_in_thread);
    self->exports++;
    epure_window_show_progress(self);
}

static Paper usual_paper(void)
{
    return g_str_equal(gtk_paper_size_get_default(), GTK_PAPER_NAME_LETTER) ? PAPER_LETTER
                                                                            : PAPER_A4;
}

static GBytes *render_product(const Export *export, ProductKind kind, GError **error)
{
    g_autofree char *name = g_file_get_basename(export->file);
    PictureFormat format = PICTURE_PDF;
    if (picture_format_of(name, &format))
        return product_export(&(Product){kind, export->lesson->part, export->lesson,
                                         export->document, export->step, usual_paper(),
                                         export->per_page},
                              format, NULL, error);
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_INVALID_FILENAME,
                        _("The name must end in .pdf, .svg, .png or .dxf."));
    return NULL;
}

static GBytes *render_step(const Export *export, GError **error)
{
    return render_product(export, PRODUCT_STEP, error);
}

static GBytes *render_sheet(const Export *export, GError **error)
{
    return render_product(export, PRODUCT_SHEET, error);
}

static GBytes *render_pattern(const Export *export, GError **error)
{
    return render_product(export, PRODUCT_PATTERN, error);
}

static GBytes *render_worksheet(const Export *export, GError **error)
{
    return render_product(export, PRODUCT_WORKSHEET, error);
}

static GBytes *render_handout(const Export *export, GError **error)
{
    return render_product(export, PRODUCT_HANDOUT, error);
}

static void on_worksheet_file_chosen(EpureWindow *self, GFile *file)
{
    start_export(self, file, render_worksheet);
}

static void on_handout_file_chosen(EpureWindow *self, GFile *file)
{
    start_export(self, file, render_handout);
}

static void on_sheet_file_chosen(EpureWindow *self, GFile *file)
{
    start_export(self, file, render_sheet);
}

static void on_pattern_file_chosen(EpureWindow *self, GFile *file)
{
    start_export(self, file, render_pattern);
}

static GBytes *render_points(const Export *export, GError **error)
{
    return csv_of_points(export->points, export->lesson->symbol);
}

static void on_step_file_chosen(EpureWindow *self, GFile *file)
{
    start_export(self, file, render_step);
}

static void on_points_file_chosen(EpureWindow *self, GFile *file)
{
    start_export(self, file, render_points);
}

static void choose_picture_file(EpureWindow *self, const char *title, const char *suffix,
                                FileChosen chosen)
{
    const FileKind kinds[] = {
        {"PDF", "pdf"}, {"SVG", "svg"}, {"PNG", "png"}, {"DXF", "dxf"}, {NULL, NULL}};
    g_autofree char *stem = epure_window_dup_stem(self);
    g_autofree char *name = g_strconcat(stem, *suffix != '\0' ? "-" : "", suffix, NULL);
    epure_window_choose_file(self, title, kinds, name, chosen);
}

void epure_window_export_step(EpureWindow *self)
{
    choose_picture_file(self, _("Export This Step"),
                        phrase_printf("%u", epure_project_get_moment(self->project).step + 1).text,
                        on_step_file_chosen);
}

void epure_window_export_sheet(EpureWindow *self)
{
    choose_picture_file(self, _("Export the Sheet"), "", on_sheet_file_chosen);
}

void epure_window_export_worksheet(EpureWindow *self)
{
    choose_picture_file(self, _("Export a Worksheet"), C_("in a file name", "worksheet"),
                        on_worksheet_file_chosen);
}

void epure_window_export_handout(EpureWindow *self, guint per_page)
{
    const FileKind kinds[] = {{"PDF", "pdf"}, {NULL, NULL}};
    g_autofree char *stem = epure_window_dup_stem(self);
    g_autofree char *name = g_strconcat(stem, "-", C_("in a file name", "lesson"), NULL);
    self->per_page = per_page;
    epure_window_choose_file(self, _("Export the Lesson"), kinds, name, on_handout_file_chosen);
}

void epure_window_export_pattern(EpureWindow *self)
{
    choose_picture_file(self, _("Export the Flat Pattern"), C_("in a file name", "pattern"),
                        on_pattern_file_chosen);
}

void epure_window_export_points(EpureWindow *self)
{
    const FileKind kinds[] = {{"CSV", "csv"}, {NULL, NULL}};
    g_autofree char *stem = epure_window_dup_stem(self);
    epure_window_choose_file(self, _("Export the Points"), kinds, stem, on_points_file_chosen);
}
