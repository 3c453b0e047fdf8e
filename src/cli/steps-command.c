/* epure steps */
#include "cli/command.h"

#include <glib/gi18n.h>

Status command_steps(const Command *command, char **arguments)
{
    g_autofree char *format_name = NULL;
    g_autofree char *method = NULL;
    const GOptionEntry options[] = {
        {"format", 0, 0, G_OPTION_ARG_STRING, &format_name, N_("How to print the steps"),
         "text|json"},
        {"method", 0, 0, G_OPTION_ARG_STRING, &method,
         N_("The construction or further topic to teach"), N_("NAME")},
        G_OPTION_ENTRY_NULL,
    };
    ReportFormat format = REPORT_TEXT;
    g_autofree char *path = command_parse(command, arguments, options);
    if (path == NULL || !command_parse_format(command, format_name, REPORT_JSON, &format) ||
        !command_check_method(command, method))
        return STATUS_USAGE;

    g_autoptr(GError) error = NULL;
    g_autoptr(Element) document = command_read_to_show(path, &error);
    g_autoptr(Lesson) lesson = command_teach(path, document, method, &error);
    if (lesson == NULL)
        return command_fail(path, error);
    g_autofree char *text = report_steps(lesson, format);
    return command_print(text);
}
