#include "cli/command.h"

#include "document/bundled.h"

#include "document/read.h"
#include "document/write.h"
#include "intersect/solve.h"
#include "lesson/choice.h"
#include "lesson/compose.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

/* Output is UTF-8 whatever the locale, like the files. */
static void complain(const char *message)
{
    fprintf(stderr, "%s\n", message);
}

Status command_misuse(const Command *command, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *advice = g_strdup_printf(_("Try “epure %s --help”."), command->name);
    g_autofree char *message = g_strdup_printf("epure %s: %s\n%s", command->name, cause, advice);
    complain(message);
    return STATUS_USAGE;
}

Status command_fail(const char *path, const GError *error)
{
    g_autofree char *message =
        g_strconcat(path, error->domain == DOCUMENT_ERROR ? ":" : ": ", error->message, NULL);
    complain(message);
    return STATUS_FAILED;
}

char *command_parse(const Command *command, char **arguments, const GOptionEntry *options)
{
    g_autofree char *usage = g_strconcat(command->name, " ", _("FILE"), NULL);
    g_autoptr(GOptionContext) context = g_option_context_new(usage);
    g_auto(GStrv) rest = g_strdupv(arguments);
    g_autoptr(GError) error = NULL;
    g_option_context_set_summary(context, _(command->summary));
    g_option_context_add_main_entries(context, options, GETTEXT_PACKAGE);
    if (!g_option_context_parse_strv(context, &rest, &error)) {
        command_misuse(command, "%s", error->message);
        return NULL;
    }
    const guint first = g_strcmp0(rest[1], "--") == 0 ? 2 : 1;
    if (g_strv_length(rest) != first + 1) {
        command_misuse(command, "%s", _("exactly one file is needed"));
        return NULL;
    }
    return g_strdup(rest[first]);
}

bool command_parse_format(const Command *command, const char *name, ReportFormat last,
                          ReportFormat *format)
{
    static const char *const names[] = {
        [REPORT_TEXT] = "text", [REPORT_JSON] = "json", [REPORT_CSV] = "csv"};
    for (*format = REPORT_TEXT; *format <= last && *format < G_N_ELEMENTS(names); (*format)++)
        if (name == NULL || g_str_equal(name, names[*format]))
            return true;
    command_misuse(command, _("there is no format “%s”"), name);
    return false;
}

bool command_parse_size(const Command *command, const char *option, const char *text, double *value)
{
    if (text == NULL || (formula_number(text, &(FormulaScope){0}, value, NULL) && *value > 0))
        return true;
    command_misuse(command, _("%s needs a number greater than zero, not “%s”"), option, text);
    return false;
}

Element *command_read(const char *path, GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    return document_read(file, NULL, error);
}

Element *command_read_to_show(const char *path, GError **error)
{
    Element *document = command_read(path, error);
    if (document != NULL && example_is_bundled(path))
        example_translate(document);
    return document;
}

bool command_check_method(const Command *command, const char *method)
{
    if (method == NULL || g_str_equal(method, "auto") || choice_is_named(method))
        return true;
    command_misuse(command, _("there is no method “%s”"), method);
    return false;
}

/* Says how the objects lie, which is why, and what would do. */
static void warn_of_method(const char *path, const Lesson *lesson, const char *method)
{
    g_autoptr(GString) names = g_string_new(construction_name(lesson->construction));
    for (guint i = 1; i < lesson->n_choices; i++)
        g_string_append_printf(names, ", %s", construction_name(lesson->choices[i]));
    g_autofree char *warning =
        lesson->n_choices > 0
            ? g_strdup_printf(
                  _("The construction “%s” does not apply here. %s Those that apply are: %s."),
                  method, _(lesson->construction->summary), names->str)
            : g_strdup_printf(_("The construction “%s” does not apply here. %s"), method,
                              lesson->answer);
    fprintf(stderr, "%s: %s\n", path, warning);
}

Lesson *command_teach(const char *path, Element *document, const char *method, GError **error)
{
    if (document == NULL)
        return NULL;
    if (method != NULL)
        document_set_construction(document, method);
    Lesson *lesson = lesson_for_document(document, NULL, error);
    if (lesson != NULL && method != NULL && lesson->topic == NULL && choice_is_named(method) &&
        !g_str_equal(method, construction_name(lesson->construction)))
        warn_of_method(path, lesson, method);
    if (lesson != NULL && lesson->warning != NULL)
        fprintf(stderr, "%s: %s\n", path, lesson->warning);
    return lesson;
}

void command_warn(const char *path, const GPtrArray *pairs)
{
    g_autofree char *warning = pairs_dup_warning(pairs);
    if (warning != NULL)
        fprintf(stderr, "%s: %s\n", path, warning);
}

Status command_print(const char *text)
{
    if (fputs(text, stdout) != EOF && fflush(stdout) == 0)
        return STATUS_OK;
    g_autoptr(GError) error = g_error_new_literal(G_IO_ERROR, G_IO_ERROR_FAILED, g_strerror(errno));
    return command_fail(_("standard output"), error);
}

Status command_write(const char *path, GBytes *contents)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GError) error = NULL;
    return file_replace(file, contents, &error) ? STATUS_OK : command_fail(path, error);
}
