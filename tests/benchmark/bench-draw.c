/* For each example: a frame from the parsed document, against Cairo alone on the same display list;
 * the whole lesson; and an A3 sheet as PDF. */
#include "benchmark/timing.h"
#include "drawing/figures.h"
#include "export/paint.h"
#include "export/product.h"
#include "lesson/compose.h"
#include "lesson/picture.h"
#include "part/edges.h"
#include "projection/lines.h"
#include "support/support.h"

#include <stdio.h>

typedef struct {
    const Element *document;
    const Lesson *lesson;
    cairo_t *cr;
    Viewport viewport;
    const Drawing *unlabelled;
} Subject;

/* Solves, decides visibility in both views, and names the special points. */
static Drawing *finished_drawing(const Subject *subject)
{
    g_autoptr(Scene) scene = document_evaluate(subject->document, NULL);
    g_autoptr(Part) part = part_new(scene, scene->showing);
    g_autoptr(GPtrArray) pairs =
        solve_scene(scene, &(SolveOptions){.chord_tolerance = part->chord_tolerance});
    const Intersection *pair = g_ptr_array_index(pairs, subject->lesson->pair);
    part_find_edges(part, pairs, NULL);
    Drawing *drawing = drawing_new();
    LinesWanted wanted[2];
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        wanted[view] = (LinesWanted){part, layout_view(&subject->lesson->overview, view),
                                     WITH_OUTLINES | WITH_CURVES, NULL, NULL};
    view_lines_fill(wanted, G_N_ELEMENTS(wanted));
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        const Sketch sketch = {drawing, &subject->lesson->overview, view};
        g_autoptr(GArray) lines = wanted[view].lines;
        figure_lines(sketch, lesson_foreground(subject->lesson), lines, FIGURE_ALL);
        for (guint i = 0; i < pair->special->len; i++)
            sketch_point(sketch, OWNER_NONE, MARK_POINT, intersection_special(pair, i)->point,
                         intersection_special(pair, i)->label);
    }
    drawing_merge_labels(drawing, part->chord_tolerance);
    return drawing;
}

static void paint(const Subject *subject, const Drawing *drawing)
{
    paint_paper(subject->cr, style_for(THEME_LIGHT));
    paint_drawing(subject->cr, drawing, &subject->viewport, style_for(THEME_LIGHT));
}

static void whole_frame(gconstpointer subject)
{
    g_autoptr(Drawing) drawing = finished_drawing(subject);
    paint(subject, drawing);
}

static void cairo_alone(gconstpointer subject)
{
    paint(subject, ((const Subject *)subject)->unlabelled);
}

static void whole_lesson(gconstpointer subject)
{
    lesson_unref(lesson_for_document(((const Subject *)subject)->document, NULL, NULL));
}

static void sheet_pdf(gconstpointer data)
{
    const Subject *subject = data;
    g_autoptr(Lesson) lesson = lesson_for_document(subject->document, NULL, NULL);
    g_bytes_unref(product_export(&(Product){.kind = PRODUCT_SHEET,
                                            .part = lesson->part,
                                            .lesson = lesson,
                                            .document = subject->document},
                                 PICTURE_PDF, NULL, NULL));
}

static void time_example(const char *path, cairo_t *cr)
{
    g_autofree char *name = g_path_get_basename(path);
    g_autoptr(Element) document = document_from_file(path);
    g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
    if (lesson->topic != NULL)
        return;
    Subject subject = {document, lesson, cr,
                       viewport_fitting(layout_box(&lesson->overview, PRINCIPAL_VIEWS),
                                        (Box2){{0, 1920}, {0, 1080}}, 4),
                       NULL};
    g_autoptr(Drawing) unlabelled = finished_drawing(&subject);
    for (guint i = unlabelled->items->len; i > 0; i--)
        if (drawing_item(unlabelled, i - 1)->kind == ITEM_LABEL)
            g_array_remove_index(unlabelled->items, i - 1);
    subject.unlabelled = unlabelled;
    const double frame = median_ms(whole_frame, &subject);
    const double alone = median_ms(cairo_alone, &subject);
    printf("%-24s %8.2f %8.2f %8.2f %8.2f %8.2f\n", name, frame, alone,
           median_ratio(whole_frame, cairo_alone, &subject), median_ms(whole_lesson, &subject),
           median_ms(sheet_pdf, &subject));
}

int main(void)
{
    g_autoptr(GPtrArray) paths = source_files("data/examples");
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 1920, 1080);
    cairo_t *cr = cairo_create(surface);
    printf("%-24s %8s %8s %8s %8s %8s\n", "milliseconds", "frame", "Cairo", "ratio", "lesson",
           "A3 PDF");
    for (guint i = 0; i < paths->len; i++)
        time_example(paths->pdata[i], cr);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return 0;
}
