/* epure export */
#include "cli/command.h"
#include "document/evaluate.h"
#include "export/product.h"
#include "export/step-page.h"
#include "lesson/compose.h"
#include "part/edges.h"

#include <glib/gi18n.h>
#include <stdio.h>

static const int NO_STEP = G_MININT;

typedef struct {
    char *output, *what, *paper, *scale, *surface, *method;
    int step, per_page;
} Request;

static void request_clear(Request *request)
{
    g_free(request->output);
    g_free(request->what);
    g_free(request->paper);
    g_free(request->scale);
    g_free(request->surface);
    g_free(request->method);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Request, request_clear)

static const FieldSpec *paper_field(void)
{
    return &schema_element(ELEMENT_SHEET)->fields[schema_find_field(ELEMENT_SHEET, "paper")];
}

static bool choose_product(const Request *request, ProductKind *kind)
{
    static const char *const names[] = {[PRODUCT_SHEET] = "sheet",
                                        [PRODUCT_PATTERN] = "development",
                                        [PRODUCT_WORKSHEET] = "worksheet",
                                        [PRODUCT_STEP] = "steps",
                                        [PRODUCT_HANDOUT] = "steps"};
    for (*kind = 0; *kind < G_N_ELEMENTS(names); (*kind)++)
        if ((*kind == PRODUCT_STEP) == (request->step != NO_STEP) &&
            (request->what == NULL || g_str_equal(request->what, names[*kind])))
            return true;
    return false;
}

static Status check_request(const Command *command, const Request *request, ProductKind *kind,
                            PictureFormat *format)
{
    const FieldSpec *papers = paper_field();
    double scale = 1;
    if (request->output == NULL || !picture_format_of(request->output, format))
        return command_misuse(command, "%s",
                              _("-o must name a file that ends in .pdf, .svg, .png or .dxf"));
    if (!choose_product(request, kind))
        return command_misuse(command, "%s",
                              _("--what must be “sheet”, “steps”, “worksheet” or “development”, "
                                "and --step goes only with “steps”"));
    if (*kind == PRODUCT_HANDOUT && *format != PICTURE_PDF)
        return command_misuse(command, "%s",
                              _("the whole lesson goes only into a PDF; give --step for one step"));
    if (request->per_page < 1 || request->per_page > MAX_STEPS_PER_PAGE)
        return command_misuse(command, _("--per-page must be from 1 to %d"), MAX_STEPS_PER_PAGE);
    if (request->paper != NULL && schema_find_choice(papers, request->paper) < 0)
        return command_misuse(command, _("--paper must be one of: %s"), papers->choices);
    if (request->scale != NULL && !scale_parse(request->scale, &scale))
        return command_misuse(command, _("the scale “%s” is not written like 1:2 or 5:1"),
                              request->scale);
    if (*kind == PRODUCT_PATTERN && scale != 1)
        return command_misuse(command, "%s", _("a development is always full size"));
    return STATUS_OK;
}

/* The options stand in for what the file says. */
static void apply_request(const Request *request, ProductKind kind, Element *document)
{
    if (request->paper != NULL)
        element_set(
            document_ensure(document, kind == PRODUCT_PATTERN ? ELEMENT_PATTERN : ELEMENT_SHEET),
            "paper", request->paper);
    if (request->scale != NULL)
        element_set(document_ensure(document, ELEMENT_SHEET), "scale", request->scale);
    if (request->surface != NULL)
        element_set(document_ensure(document, ELEMENT_PATTERN), "surface", request->surface);
}

/* A file is refused for the same faults whether its lesson is wanted or not. */
static Part *part_of(const Element *document, GError **error)
{
    g_auto(LessonSettings) settings = {0};
    g_autoptr(Scene) scene = document_evaluate_all(document, &settings, error);
    return scene != NULL ? part_new_with_edges(scene, scene->showing, NULL) : NULL;
}

static Status export(const Command *command, const char *path, const Request *request,
                     ProductKind kind, PictureFormat format)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Element) document = command_read_to_show(path, &error);
    if (document == NULL)
        return command_fail(path, error);
    const bool teaches = product_needs_lesson(kind, document);
    g_autoptr(Lesson) lesson =
        teaches ? command_teach(path, document, request->method, &error) : NULL;
    g_autoptr(Part) own = teaches ? NULL : part_of(document, &error);
    const Part *part = lesson != NULL ? lesson->part : own;
    if (part == NULL)
        return command_fail(path, error);
    if (lesson != NULL && kind == PRODUCT_STEP &&
        (request->step < 1 || (guint)request->step > lesson->steps->len))
        return command_misuse(command, _("--step must be from 1 to %u for this file"),
                              lesson->steps->len);
    apply_request(request, kind, document);

    g_autofree char *warning = NULL;
    g_autoptr(GBytes) contents = product_export(
        &(Product){kind, part, lesson, document,
                   kind == PRODUCT_STEP ? (guint)request->step - 1 : 0,
                   request->paper != NULL ? (Paper)schema_find_choice(paper_field(), request->paper)
                                          : PAPER_A4,
                   (guint)request->per_page},
        format, &warning, &error);
    if (part->warning != NULL)
        fprintf(stderr, "%s: %s\n", path, part->warning);
    if (warning != NULL)
        fprintf(stderr, "%s: %s\n", path, warning);
    return contents != NULL ? command_write(request->output, contents) : command_fail(path, error);
}

Status command_export(const Command *command, char **arguments)
{
    g_auto(Request) request = {.step = NO_STEP, .per_page = 1};
    const GOptionEntry options[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &request.output,
         N_("The file to write: .pdf, .svg, .png or .dxf"), N_("FILE")},
        {"what", 0, 0, G_OPTION_ARG_STRING, &request.what, N_("What to draw; the sheet by default"),
         "sheet|steps|worksheet|development"},
        {"per-page", 0, 0, G_OPTION_ARG_INT, &request.per_page, N_("How many steps share a page"),
         "N"},
        {"step", 0, 0, G_OPTION_ARG_INT, &request.step,
         N_("Draw this step of the lesson, counted from 1"), "N"},
        {"paper", 0, 0, G_OPTION_ARG_STRING, &request.paper, N_("A4 to A0, or Letter"), N_("SIZE")},
        {"scale", 0, 0, G_OPTION_ARG_STRING, &request.scale, N_("The scale of the sheet"), "1:1"},
        {"surface", 0, 0, G_OPTION_ARG_STRING, &request.surface, N_("The surface to lay flat"),
         "ID"},
        {"method", 0, 0, G_OPTION_ARG_STRING, &request.method,
         N_("The construction or further topic to teach"), N_("NAME")},
        G_OPTION_ENTRY_NULL,
    };
    ProductKind kind = PRODUCT_SHEET;
    PictureFormat format = PICTURE_PDF;
    g_autofree char *path = command_parse(command, arguments, options);
    const Status status = path != NULL && command_check_method(command, request.method)
                              ? check_request(command, &request, &kind, &format)
                              : STATUS_USAGE;
    return status == STATUS_OK ? export(command, path, &request, kind, format) : status;
}
