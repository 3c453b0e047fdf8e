/* Printing: the pages that the export makes, at true size from the corner of the paper. */
#include "app/epure-window-private.h"
#include "export/product.h"

#include <glib/gi18n.h>

static const double MILLIMETRES_PER_INCH = 25.4;

static void draw_page(GtkPrintOperation *operation, GtkPrintContext *context, int index,
                      const GArray *pages)
{
    page_paint(&g_array_index(pages, Page, index), gtk_print_context_get_cairo_context(context),
               gtk_print_context_get_dpi_x(context) / MILLIMETRES_PER_INCH);
}

static GtkPageSetup *page_setup_for(Vec2 size)
{
    static const char *const names[] = {GTK_PAPER_NAME_A4, GTK_PAPER_NAME_A3,    "iso_a2", "iso_a1",
                                        "iso_a0",          GTK_PAPER_NAME_LETTER};
    GtkPageSetup *setup = gtk_page_setup_new();
    for (Paper paper = 0; paper < G_N_ELEMENTS(names); paper++) {
        if (paper_size(paper, false).x != MIN(size.x, size.y))
            continue;
        GtkPaperSize *named = gtk_paper_size_new(names[paper]);
        gtk_page_setup_set_paper_size(setup, named);
        gtk_paper_size_free(named);
    }
    gtk_page_setup_set_orientation(setup, size.x > size.y ? GTK_PAGE_ORIENTATION_LANDSCAPE
                                                          : GTK_PAGE_ORIENTATION_PORTRAIT);
    return setup;
}

static void free_pages(gpointer pages, GClosure *closure)
{
    g_array_unref(pages);
}

GtkPrintOperation *epure_window_new_print_operation(EpureWindow *self)
{
    g_autoptr(Element) document = epure_project_dup_document(self->project);
    g_autoptr(GError) error = NULL;
    const ProductKind kind = epure_project_get_view(self->project)->mode == MODE_PATTERN
                                 ? PRODUCT_PATTERN
                                 : PRODUCT_SHEET;
    GArray *pages = product_pages(&(Product){.kind = kind,
                                             .part = epure_project_get_lesson(self->project)->part,
                                             .lesson = epure_project_get_lesson(self->project),
                                             .document = document},
                                  true, NULL, &error);
    if (pages == NULL) {
        window_complain(GTK_WINDOW(self), _("There is nothing to print"),
                        document_error_cause(error));
        return NULL;
    }
    g_autoptr(GtkPageSetup) setup = page_setup_for(g_array_index(pages, Page, 0).size);
    g_autofree char *name = epure_window_dup_stem(self);
    GtkPrintOperation *operation = gtk_print_operation_new();
    gtk_print_operation_set_job_name(operation, name);
    gtk_print_operation_set_default_page_setup(operation, setup);
    gtk_print_operation_set_use_full_page(operation, TRUE);
    gtk_print_operation_set_n_pages(operation, (int)pages->len);
    g_signal_connect_data(operation, "draw-page", G_CALLBACK(draw_page), pages, free_pages, 0);
    return operation;
}

void epure_window_print(EpureWindow *self)
{
    g_autoptr(GtkPrintOperation) operation = epure_window_new_print_operation(self);
    g_autoptr(GError) error = NULL;
    if (operation != NULL &&
        gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG,
                                GTK_WINDOW(self), &error) == GTK_PRINT_OPERATION_RESULT_ERROR)
        window_complain(GTK_WINDOW(self), _("Printing failed"), error->message);
}
