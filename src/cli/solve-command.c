/* epure solve */
#include "cli/command.h"
#include "document/evaluate.h"
#include "geometry/order.h"
#include "intersect/solve.h"
#include "survey/survey.h"

#include <glib/gi18n.h>
#include <time.h>

enum {
    MAX_REPEATS = 1000000
};

/* Finer than this share of the model, a curve would have millions of points. */
static const double FINEST_TOLERANCE = 1e-10;

typedef struct {
    ReportFormat format;
    SolveOptions options;
    double sphere;
    int repeats;
    gboolean with_visibility;
    Method method; /* one of the survey's, or METHOD_NONE for the exact one */
} Request;

static double now_ms(void)
{
    const double thousand = 1e3;
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * thousand + (double)time.tv_nsec / thousand / thousand;
}

static GPtrArray *solve_as_asked(const Scene *scene, const Request *request)
{
    return request->method == METHOD_NONE
               ? solve_scene(scene, &request->options)
               : survey_solve_scene(request->method, scene, &request->options);
}

/* NULL unless the method applies to none of the pairs. */
static const char *refusal_of(const GPtrArray *intersections)
{
    const char *refusal = NULL;
    for (guint i = 0; i < intersections->len && (i == 0 || refusal != NULL); i++)
        refusal = ((const Intersection *)g_ptr_array_index(intersections, i))->refusal;
    return refusal;
}

/* Each run starts again from the parsed document. */
static double median_time(const Element *document, const Request *request)
{
    g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof(double));
    for (int i = 0; i < request->repeats; i++) {
        const double start = now_ms();
        g_autoptr(Scene) scene = document_evaluate(document, NULL);
        g_ptr_array_unref(solve_as_asked(scene, request));
        const double time = now_ms() - start;
        g_array_append_val(times, time);
    }
    g_array_sort(times, compare_doubles);
    return (g_array_index(times, double, (times->len - 1) / 2) +
            g_array_index(times, double, times->len / 2)) /
           2;
}

static double finest_tolerance(const Scene *scene)
{
    double size = 0;
    for (guint i = 0; i < scene_length(scene); i++)
        size = fmax(size, scene_object(scene, i)->meridian != NULL
                              ? box2_diagonal(scene_object(scene, i)->meridian->box)
                              : object_ball(scene_object(scene, i)).radius);
    return FINEST_TOLERANCE * size;
}

static Status solve(const Command *command, const char *path, const Request *request)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Element) document = command_read(path, &error);
    g_autoptr(Scene) scene = document != NULL ? document_evaluate(document, &error) : NULL;
    if (scene == NULL)
        return command_fail(path, error);
    if (request->options.chord_tolerance < finest_tolerance(scene))
        return command_misuse(command,
                              _("objects of this size need a --tolerance of at least %.2g"),
                              finest_tolerance(scene));

    g_autoptr(GPtrArray) intersections = solve_as_asked(scene, request);
    if (refusal_of(intersections) != NULL) {
        error =
            g_error_new_literal(G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED, refusal_of(intersections));
        return command_fail(path, error);
    }
    if (request->format == REPORT_CSV)
        command_warn(path, intersections);
    g_autoptr(Part) whole = request->with_visibility ? part_new(scene, SHOWING_WHOLE) : NULL;
    const Report report = {scene, intersections, request->sphere,
                           request->format == REPORT_JSON ? median_time(document, request) : NAN,
                           whole};
    g_autofree char *text = report_answers(&report, request->format);
    return command_print(text);
}

Status command_solve(const Command *command, char **arguments)
{
    Request request = {REPORT_TEXT, {.chord_tolerance = DEFAULT_CHORD_TOLERANCE}, NAN, 1, FALSE,
                       METHOD_NONE};
    g_autofree char *format = NULL;
    g_autofree char *tolerance = NULL;
    g_autofree char *sphere = NULL;
    g_autofree char *method = NULL;
    const GOptionEntry options[] = {
        {"format", 0, 0, G_OPTION_ARG_STRING, &format, N_("How to print the answer"),
         "text|json|csv"},
        {"tolerance", 0, 0, G_OPTION_ARG_STRING, &tolerance,
         N_("How far a chord may stray from the curve (0.01)"), "T"},
        {"method", 0, 0, G_OPTION_ARG_STRING, &method,
         N_("auto, substitution, subdivision, marching or grid"), N_("NAME")},
        {"visibility", 0, 0, G_OPTION_ARG_NONE, &request.with_visibility,
         N_("In JSON, say in which views each point is seen"), NULL},
        {"sphere", 0, 0, G_OPTION_ARG_STRING, &sphere,
         N_("Also give the points on the sphere of this radius"), "R"},
        {"repeat", 0, 0, G_OPTION_ARG_INT, &request.repeats,
         N_("Time this many solves and give the median"), "N"},
        G_OPTION_ENTRY_NULL,
    };
    g_autofree char *path = command_parse(command, arguments, options);
    if (path == NULL || !command_parse_format(command, format, REPORT_CSV, &request.format) ||
        !command_parse_size(command, "--tolerance", tolerance, &request.options.chord_tolerance) ||
        !command_parse_size(command, "--sphere", sphere, &request.sphere))
        return STATUS_USAGE;
    if (method != NULL && !g_str_equal(method, "auto") && !method_is_named(method))
        return command_misuse(command, _("there is no method “%s”"), method);
    if (method == NULL || !survey_find(method, &request.method))
        request.method = METHOD_NONE;
    if (request.repeats < 1 || request.repeats > MAX_REPEATS)
        return command_misuse(command, _("--repeat must be from 1 to %d"), MAX_REPEATS);
    return solve(command, path, &request);
}
