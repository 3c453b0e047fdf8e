/* epure steps and epure save */
#include "cli/command.h"
#include "document/write.h"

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
    g_autoptr(Element) document = command_read(path, &error);
    g_autoptr(Lesson) lesson = command_teach(document, method, &error);
    if (lesson == NULL)
        return command_fail(path, error);
    g_autofree char *text = report_steps(lesson, format);
    return command_print(text);
}

Status command_save(const Command *command, char **arguments)
{
    g_autofree char *output = NULL;
    const GOptionEntry options[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_("The file to write"), N_("FILE")},
        G_OPTION_ENTRY_NULL,
    };
    g_autofree char *path = command_parse(command, arguments, options);
    if (path == NULL)
        return STATUS_USAGE;
    if (output == NULL)
        return command_misuse(command, "%s", _("-o must name the file to write"));

    g_autoptr(GError) error = NULL;
    g_autoptr(Element) document = command_read(path, &error);
    g_autoptr(Lesson) lesson = command_teach(document, NULL, &error);
    if (lesson == NULL)
        return command_fail(path, error);
    g_autoptr(GBytes) xml = document_to_xml(document);
    return command_write(output, xml);
}
